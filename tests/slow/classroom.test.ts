// What a teacher and a class need of a lesson, beside its steps.
import { networkInterfaces } from 'node:os';
import { encode } from 'uqr';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { COLOURINGS } from '../../src/content/display-options.ts';
import { serve, workspace } from '../support/command.ts';
import { LESSONS, PATIENCE, solutionOf } from '../support/lessons.ts';
import { LESSON, STEP } from '../support/site-content.ts';
import { phaseHeading, setControls } from '../browser/lesson-sheet.ts';
import { FRAME, browse, eventually } from '../browser/page.ts';

const { open, navigate, openServed } = await browse();

const stepAndPhase = async (page) =>
  `${await page.locator('#lesson > header small').textContent()}: ${await phaseHeading(page)}`;

async function reload(page) {
  await page.reload();
  await page.waitForFunction('window.baitball');
}

async function pass({ page, press }, step) {
  await press(step.choices[step.answer - 1].en);
  await setControls(page, step, solutionOf(step));
  await eventually(() => phaseHeading(page)).toBe('Why');
}

test('back and skip move through a lesson, and a reload keeps the place', async () => {
  const { page, press } = await open('?lesson=noise&quality=low');
  const places: string[] = [];
  const { choices } = LESSONS.get('noise')!.steps[1];
  for (const move of [
    'Skip',
    choices[0].en,
    reload,
    'Back',
    'Back',
    'Skip',
    'Skip',
    'Skip',
    reload,
    'Back',
  ]) {
    await (typeof move === 'string' ? press(move) : move!(page));
    places.push(await stepAndPhase(page));
  }
  expect(places).toEqual([
    'Step 2 of 3: Predict',
    'Step 2 of 3: Try it',
    'Step 2 of 3: Try it',
    'Step 2 of 3: Predict',
    'Step 1 of 3: Predict',
    'Step 2 of 3: Try it',
    'Step 3 of 3: Predict',
    'Step 3 of 3: You have finished the lesson',
    'Step 3 of 3: You have finished the lesson',
    'Step 3 of 3: Predict',
  ]);
});

test('after a pass the controls still work, and a reload keeps the pass and the settings', async () => {
  const tab = await open('?lesson=noise&quality=low');
  const { page } = tab;
  const [step] = LESSONS.get('noise')!.steps;
  await pass(tab, step);
  const verdict = await page.locator('.verdict').textContent();
  await setControls(page, step, [0.1]);
  await eventually(async () => parseFloat(await page.locator('.gauge output').textContent())).toBeGreaterThan(
    0.5,
  );
  await reload(page);
  expect(await page.locator('.verdict').textContent()).toBe(verdict);
  expect(await page.getByRole('slider').inputValue()).toBe('0.1');
});

test.for([
  ['Leave the lesson', []],
  ['Explore on your own', ['Skip']],
] as const)('“%s” keeps the school, with its rules, where it is', async ([way, before]) => {
  const { page, press, status, pause } = await open('?lesson=noise&step=3&quality=low');
  const step = LESSONS.get('noise')!.steps[2];
  await press(step.choices[0].en);
  await setControls(page, step, [0.75]);
  for (const name of before) await press(name);
  await press('Pause');
  const { time, count } = await status();
  await press(way);
  await page.waitForFunction('window.baitball && !document.querySelector("#lesson")');
  await pause();
  expect(await status()).toMatchObject({ model: 'vicsek', count });
  const { params, start } = await page.evaluate('app.session.scenario');
  expect(params.radius).toBe(0.75);
  expect(await page.locator('.legend b').textContent()).toBe('Heading');
  expect(start.clock.time).toBeGreaterThanOrEqual(time);
});

test('the last step of “safety” passes in time, and its reading goes on agreeing with the verdict', async () => {
  const tab = await open('?lesson=safety&step=3&quality=low');
  const { page, get, press } = tab;
  const step = LESSONS.get('safety')!.steps[2];
  await press(step.choices[step.answer - 1].en);
  expect(await page.locator('.legend').textContent()).toContain('Calm');
  await setControls(page, step, solutionOf(step));
  const acted = await get('time')();
  await page.getByText('You predicted it.').waitFor({ timeout: 150_000 });
  expect(((await get('time')()) - acted) / step.speed).toBeLessThan(PATIENCE);
  const least = 100 * step.goals[0].least!;
  await page.waitForFunction(`${FRAME}.schools[0].alarm < ${least / 200}`, undefined, { timeout: 150_000 });
  await tab.frames();
  for (const place of ['.verdict', '.gauge output']) {
    const [, percent] = /([\d.]+)%/.exec(await page.locator(place).textContent())!;
    expect(Number(percent)).toBeGreaterThanOrEqual(least);
  }
});

test('a goal that is ticked at its end reads “at least”', async () => {
  const { write, path } = workspace();
  write('one.json', { ...LESSON, steps: [{ ...STEP, goals: [{ measure: 'attacks', least: 0 }] }] });
  const { page, press } = await openServed(['--lesson', path('one.json')], '?lesson=one&quality=low');
  await press('Nothing');
  await eventually(() => page.locator('.gauge').innerText()).toMatch(/0 ✓\s+goal: at least 0/);
});

test('every colouring has a legend', async () => {
  const { write, path } = workspace();
  const colourings = COLOURINGS.filter((colouring) => colouring !== 'natural');
  write('all.json', { ...LESSON, steps: colourings.map((colouring) => ({ ...STEP, colouring })) });
  const { page, press } = await openServed(['--lesson', path('all.json')], '?lesson=all&quality=low');
  for (const colouring of colourings) {
    await eventually(async () => (await page.locator('.legend b').textContent()).toLowerCase()).toBe(
      colouring,
    );
    await press('Skip');
  }
});

test.for([...LESSONS])(
  'every step of %s opens on fish that are large enough to have a shape',
  async ([name, { steps }]) => {
    const { page, press, project, frames } = await open(`?lesson=${name}&quality=low`, {
      viewport: { width: 960, height: 540 },
    });
    for (const n of steps.keys()) {
      await page.waitForFunction('app.mode.gauges');
      await frames();
      const [[x, y, z], length] = await page.evaluate(
        `[${FRAME}.focus.centre, app.session.sceneInfo().bodyLength]`,
      );
      const [[tail], [head]] = [await project([x, y, z]), await project([x + length, y, z])];
      expect(Math.abs(head - tail), `pixels to a fish in step ${n + 1}`).toBeGreaterThan(16);
      await press('Skip');
    }
  },
);

/** Checks the QR code's squares, as the browser fills them, against those that stand for the link beside it. */
async function classLinkOn(page): Promise<string> {
  const link = await page.locator('.class-link h2 + a').textContent();
  const drawn = await page.locator('.class-link > .qr').evaluate((svg) => {
    const cells = [...Array(svg.viewBox.baseVal.width).keys()];
    const path = svg.querySelector('path');
    return cells.map((y) => cells.map((x) => path.isPointInFill(new DOMPoint(x + 0.5, y + 0.5))));
  });
  expect(drawn).toEqual(encode(link, { border: 4, ecc: 'M' }).data);
  return link;
}

test('on a server for this computer alone, the teacher gets no link but is told what to do', async () => {
  const page = await navigate('teacher.html?lesson=mill');
  expect(await page.getByRole('note').textContent()).toMatch(/cannot open.*--host 0\.0\.0\.0/);
  expect(await page.locator('.class-link').textContent()).not.toContain('127.0.0.1');
  expect(await page.locator('.qr').count()).toBe(0);
});

test('on a server for the network, the link has this computer’s address there', async () => {
  const server = await serve('--host', '0.0.0.0');
  onTestFinished(() => void server.stop());
  const { port } = new URL(server.url);
  const page = await navigate('teacher.html?lesson=mill', { base: `http://127.0.0.1:${port}/` });
  const links = Object.values(networkInterfaces())
    .flat()
    .filter((each) => !each!.internal && each!.family === 'IPv4' && !each!.address.startsWith('169.254.'))
    .map((each) => `http://${each!.address}:${port}/?lesson=mill&lang=en`);
  if (links.length > 0) expect(links).toContain(await classLinkOn(page));
  else expect(await page.getByRole('note').textContent()).toContain('on no network');
});

test('the class’s link works over plain HTTP, where a browser withholds its secure features', async () => {
  const [browser, server] = await Promise.all([
    launchChromium(['--host-resolver-rules=MAP classroom.test 127.0.0.1', '--no-proxy-server']),
    serve(),
  ]);
  onTestFinished(() => (server.stop(), browser.close()));
  const page = await browser.newPage({ viewport: { width: 360, height: 640 } });
  const faults: Error[] = [];
  page.on('pageerror', (error) => faults.push(error));
  const base = server.url.replace('127.0.0.1', 'classroom.test');
  await page.goto(`${base}teacher.html?lesson=noise`);
  const link = await classLinkOn(page);
  expect(link).toBe(`${base}?lesson=noise&lang=en`);
  await page.getByRole('button', { name: 'Show it to the class' }).click();
  expect(await page.getByRole('dialog').boundingBox()).toEqual({ x: 0, y: 0, width: 360, height: 640 });
  expect(await page.getByRole('dialog').innerText()).toBe(link);
  await page.goto(`${link}&quality=low`);
  expect(await page.evaluate('isSecureContext')).toBe(false);
  const press = (name) => page.getByRole('button', { name }).click({ force: true });
  await pass({ page, press }, LESSONS.get('noise')!.steps[0]);
  await press('Leave the lesson');
  await page.waitForFunction('window.baitball && !document.querySelector("#lesson")');
  expect(faults).toEqual([]);
});
