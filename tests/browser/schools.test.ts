import { expect, test } from 'vitest';
import { range, simulate } from '../support/simulate.ts';
import { FRAME, browse, eventually } from './page.ts';

const { open } = await browse();

const SCHOOLS = [
  { name: 'run', model: 'vortex', count: 300 },
  { name: '<b>jacks', model: 'three-zone', species: 'jack', count: 20, centre: [5, 0, 0] },
  { model: 'vicsek', count: 30, centre: [-4, 0, 0] },
  { model: 'voronoi', count: 20, centre: [0, 0, 3] },
  { model: 'optic-flow', species: 'jack', count: 10, centre: [0, 0, -3] },
];
const WORLD = { version: 1, schools: SCHOOLS };

/** Opens the page, paused at the start of a world. */
async function openWorld(file, query = '', options = {}) {
  const tab = await open(`?count=1&quality=low${query}`, options);
  await tab.pause();
  await tab.load(file);
  return tab;
}

test.for([1, 2])(
  'five models and two players give Node’s bits on %d threads, and in a replay',
  async (threads) => {
    const commands = [
      ...range(2).flatMap((player) => [
        { step: 2, kind: 'release', player, predator: { school: player, position: [4 * player, -1.5, 0] } },
        { step: 2, kind: 'play', player },
      ]),
      ...range(2).map((player) => ({
        step: 9,
        kind: 'steer',
        player,
        turn: 0.5 - player,
        climb: 0.25,
        pace: 1,
      })),
      ...range(2).map((player) => ({ step: 14 + player, kind: 'dash', player })),
    ];
    const tiny = { viewport: { width: 200, height: 150 } };
    const { page } = await openWorld({ ...WORLD, commands }, `&threads=${threads}`, tiny);
    await page.evaluate('app.renderer.engine.stopRenderLoop()');
    await eventually(() => page.evaluate(`app.session.client.ask('threads')`)).toBe(threads);
    await page.evaluate(`app.session.client.send({ type: 'step', until: 0.6 })`);
    const end = { steps: 30, hash: simulate({ ...WORLD, commands }, 30).hash() };
    expect(await page.evaluate('baitball.record()')).toMatchObject(end);
    expect(await page.evaluate(`${FRAME}.predators.map(({ isPlayed }) => isPlayed)`)).toEqual([true, false]);

    await page.evaluate('app.session.replay()');
    await eventually(() => page.evaluate('app.session.replaying')).toBe('replayed');
    expect(await page.evaluate('baitball.record()')).toMatchObject(end);
  },
);

test('every school is drawn, 32 can be chosen from, and their meshes go with them', async () => {
  const { page, load, lab, status, frames } = await openWorld(WORLD);
  // How many pixels change when each school's meshes are hidden.
  const pixels = await page.evaluate(`(async () => {
    const frameBlend = app.session.client.playback.at(performance.timeOrigin + performance.now());
    const [all, ...without] = await Promise.all([undefined, ...app.renderer.schools].map((hidden) => {
      for (const school of app.renderer.schools)
        for (const { drawn } of school.fish.meshes) drawn.mesh.isVisible = school !== hidden;
      const { width, height } = app.drawWithoutControls(0, frameBlend);
      return app.renderer.engine.readPixels(0, 0, width, height);
    }));
    return without.map((picture) => all.filter((level, n) => level !== picture[n]).length);
  })()`);
  expect(pixels.map((count) => count > 0)).toEqual(SCHOOLS.map(() => true));

  const resources = () =>
    page.evaluate('[app.renderer.scene.meshes.length, app.renderer.scene.materials.length]');
  const before = await resources();
  await load({
    schools: range(32).map((n) => ({ model: 'vortex', count: n === 31 ? 0 : 5, centre: [n, 0, 0] })),
  });
  await page.getByRole('button', { name: 'Previous school' }).press('Enter');
  await frames();
  expect(await page.evaluate('app.session.school')).toBe(31);
  expect((await status()).camera.every(Number.isFinite)).toBe(true);
  await lab('Measures');
  await eventually(() => page.locator('#lab .keys').first().textContent()).toBe('Polarization0Rotation0');
  await load(WORLD);
  expect(await resources()).toEqual(before);
  await load({ model: 'vortex', count: 5 });
  await eventually(() => page.getByRole('button', { name: 'Previous school' }).count()).toBe(0);
});

test('the controls, the mind and a link follow the chosen school', async () => {
  const { page, lab, status, project } = await openWorld(WORLD);
  const fish = await page.evaluate(
    `(({ poses, schools: [, { start }] }) => [...poses.slice(start, start + 3)])(${FRAME})`,
  );
  const [x, y] = await project(fish);
  await page.mouse.click(x, y);
  await page.getByText('<b>jacks · 2 of 5').waitFor();
  expect(await status()).toMatchObject({ model: 'vortex', count: 380, predators: 0 });

  await page.keyboard.press('KeyP');
  await page.keyboard.press('KeyI');
  const senses = () => page.evaluate(`${FRAME}.selected?.mind?.senses.kind`);
  await eventually(senses).toBe('zones');
  await lab('Rules');
  await page.getByRole('slider', { name: 'Orientation radius' }).fill('7', { force: true });
  expect((await page.evaluate('baitball.record()')).scenario.commands).toMatchObject([
    { kind: 'release', predator: { school: 1 } },
    { kind: 'rules', school: 1, params: { orientationRadius: 7 } },
  ]);
  await page.getByRole('combobox', { name: 'School' }).selectOption({ index: 3 }, { force: true });
  await eventually(senses).toBe('cells');
  expect(await page.getByRole('slider', { name: 'Orientation radius' }).count()).toBe(0);

  // A replay that is cut short has yet to reach the change, so taking it over must make it.
  const state = await page.evaluate(`(async () => {
    await app.session.replay();
    app.session.sendCommand({ kind: 'dismiss' });
    return app.session.client.ask('state');
  })()`);
  expect(state.schools[1].params.orientationRadius).toBe(7);

  const scenario = await page.evaluate('app.session.shown');
  const other = await open('', { base: await page.evaluate('baitball.link()') });
  expect(await other.page.evaluate('app.session.shown')).toEqual(scenario);
  expect(scenario.schools[1].params.orientationRadius).toBe(7);
});
