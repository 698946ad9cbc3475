import { expect, test } from 'vitest';
import type { LessonStep } from '../../src/content/lesson.ts';
import { workspace } from '../support/command.ts';
import { LESSONS, MISTAKES } from '../support/lessons.ts';
import { LESSON, MARKUP, STEP } from '../support/site-content.ts';
import { browse, eventually } from './page.ts';

const { open, navigate, openServed } = await browse();

async function setControls(page, { controls }: LessonStep, values) {
  for (const [n, { kind }] of controls.entries()) {
    const control = page.locator('#lesson').locator('input, .choice').nth(n);
    if (kind === 'switch') await control.setChecked(values[n], { force: true });
    else if (kind === 'slider') await control.fill(String(values[n]));
    else await control.getByRole('button', { name: `${values[n]} fish`, exact: true }).click({ force: true });
  }
}

const phaseHeading = (page) => page.locator('#lesson h2').first().textContent();

test.for([...LESSONS.keys()])('the lesson %s can be played to its end', async (name) => {
  const { steps, limits } = LESSONS.get(name)!;
  const { page, press } = await open(`?lesson=${name}&quality=low`);
  for (const step of steps) {
    await press(step.choices[step.answer - 1].en);
    await page.waitForFunction('app.mode.gauges');
    await page.getByRole('heading', { name: 'Try it' }).waitFor();
    expect(await page.getByText(step.explanation.en!).count()).toBe(0);
    await setControls(
      page,
      step,
      step.controls.map(({ solution }) => solution),
    );
    await page.getByText(step.explanation.en!).waitFor({ timeout: 150_000 });
    await press('Next');
  }
  await page.getByText(`Predictions that held: ${steps.length} of ${steps.length}.`).waitFor();
  await page.getByText(limits.en!).waitFor();
});

// tests/unit/content/lessons.test.ts tries this on every step, without a browser.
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
    expect(text).toContain(`?lesson=${name}`);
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
});

test('a link to a lesson that is not there names the nearest', async () => {
  const page = await navigate('?lesson=nois');
  await eventually(() => page.locator('#notice').textContent()).toMatch(/no lesson "nois".*noise/);
});
