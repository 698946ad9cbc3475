import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { LESSONS, MISTAKES } from '../support/lessons.ts';
import { LESSON, MARKUP, STEP } from '../support/site-content.ts';
import { phaseHeading, setControls } from './lesson-sheet.ts';
import { browse, eventually } from './page.ts';

const { open, navigate, openServed } = await browse();

// tests/slow/lessons.test.ts tries this on every step, without a browser.
test('neither waiting nor a wrong setting passes a step, and a wrong prediction is put right', async () => {
  const [step] = LESSONS.get('noise')!.steps;
  const { page, press, get } = await open('?lesson=noise&quality=low');
  const waitAWhile = async () => {
    await eventually(get('time')).toBeGreaterThan((await get('time')()) + 400);
    expect(await phaseHeading(page)).toBe('Try it');
    expect(await page.getByRole('button', { name: 'Next' }).count()).toBe(0);
  };
  await press(step.choices[step.answer % 3].en);
  await waitAWhile();
  await setControls(page, step, MISTAKES.noise[0]);
  await waitAWhile();
  await setControls(page, step, [step.controls[0].solution]);
  await page.getByText(`A surprise! The answer: ${step.choices[step.answer - 1].en}`).waitFor();
});

test('every lesson has a teacher’s page with age, time, aims, answers and limits', async () => {
  const page = await navigate('teacher.html');
  for (const [n, [name, lesson]] of [...LESSONS].entries()) {
    await page.getByRole('link', { name: 'Teacher’s page' }).nth(n).click();
    await page.getByRole('heading', { name: 'Aims' }).waitFor();
    const text = await page.locator('main').textContent();
    const answers = lesson.steps.map(({ choices, answer }) => choices[answer - 1]);
    for (const { en } of [...lesson.aims, ...answers, lesson.limits]) expect(text).toContain(en);
    expect(text).toContain(`Age ${lesson.age} and up · ${lesson.minutes} minutes`);
    const start = await page.getByRole('link', { name: 'Start the lesson' }).getAttribute('href');
    expect(start).toContain(`?lesson=${name}`);
    await page.goBack();
  }
});

test('a teacher’s own lesson is served under its file’s name, and its text stays text', async () => {
  const { write, path } = workspace();
  write('Year 7.json', { ...LESSON, title: MARKUP, steps: [{ ...STEP, question: { fr: MARKUP } }] });
  const { page, server } = await openServed(['--lesson', path('Year 7.json')], '?lesson=year+7&lang=de');
  expect(await page.locator('#lesson').getByText(MARKUP).count()).toBe(2);
  await page.goto(`${server.url}teacher.html`);
  await page.getByRole('heading', { name: MARKUP }).waitFor();
  await page.goto(`${server.url}teacher.html?lesson=year+7`);
  await eventually(() => page.locator('main').getByText(MARKUP).count()).toBe(2);
});

test('a count of several schools can be set to none, and then to another', async () => {
  const { write, path } = workspace();
  const scenario = { version: 1, schools: [30, 10].map((count) => ({ model: 'vicsek', count })) };
  const controls = [{ kind: 'count', choices: [0, 1, 80], solution: 80 }];
  const goals = [{ measure: 'attacks', least: 1 }];
  write('two.json', { ...LESSON, scenario, steps: [{ ...STEP, controls, goals }] });
  const { press, get } = await openServed(['--lesson', path('two.json')], '?lesson=two&lang=de&quality=low');
  await press('Nothing');
  for (const name of ['0 Fische', '80 Fische', '1 Fisch']) {
    await press(name);
    await eventually(get('count')).toBe(parseInt(name));
  }
});

test('in a step that restarts, each setting has a run of its own', async () => {
  const { write, path } = workspace();
  write('again.json', { ...LESSON, steps: [{ ...STEP, restarts: true, hold: 600 }] });
  const { page, press, get } = await openServed(
    ['--lesson', path('again.json')],
    '?lesson=again&quality=low',
  );
  await press('Nothing');
  await eventually(get('time')).toBeGreaterThan(120);
  await page.getByRole('slider').fill('1.5');
  await page.waitForFunction('app.session.client.isCurrent');
  const { scenario } = await page.evaluate('baitball.record()');
  expect(scenario).toMatchObject({ params: { noise: 1.5 }, commands: [] });
});

test('a link to a lesson that is not there names the nearest', async () => {
  const page = await navigate('?lesson=nois');
  await eventually(() => page.locator('#notice').textContent()).toMatch(/no lesson "nois".*noise/);
});
