// A visitor, and a clock that the test turns itself, so that nothing depends on the machine's speed.
import { expect } from 'vitest';
import { range } from '../support/simulate.ts';
import { FRAME, eventually } from './page.ts';
import { type Point, fingersOn } from './touch.ts';

/** Stops the page's own loops, and returns a function that lets some seconds pass for the run and the camera alike. */
export async function takeClock(page, tick = 0.1) {
  await page.evaluate(`{
    app.renderer.engine.stopRenderLoop();
    app.session.client.send({ type: 'pace', speed: 0 });
  }`);
  return (seconds: number): Promise<void> =>
    page.evaluate(`(async () => {
      const { session } = app;
      const flush = () => session.client.ask('flush');
      // A run that is loading has yet to send its first frame.
      do await flush(); while (!session.client.isCurrent);
      for (let n = 0; n < ${Math.round(seconds / tick)}; n++) {
        const until = ${FRAME}.time + ${tick} * session.sceneInfo().timePerSecond;
        if (!session.isPaused) session.client.send({ type: 'step', until });
        await flush();
        app.drawnAt = performance.timeOrigin + performance.now() - ${1000 * tick};
        app.draw();
      }
    })()`);
}

export async function visit(page, tick?: number) {
  const [pass, fingers] = [await takeClock(page, tick), await fingersOn(page)];
  const pressButton = async (action: string) => {
    await fingers.tapOn(page.locator(`[data-action="${action}"]`));
    await pass(tick ?? 0.1);
  };
  return { page, pass, fingers, pressButton, status: () => page.evaluate('baitball.status()') };
}

export type Visit = Awaited<ReturnType<typeof visit>>;

/** Numbers from 0 to 1, by the generator of Park and Miller. */
export function seeded(seed: number) {
  let state = 1_234_567 * seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Makes one random gesture on an exhibit, and returns its name. Fingers land on the water, and may end anywhere. */
export async function gesture({ page, pass, fingers, pressButton }: Visit, random: () => number) {
  const { width, height } = page.viewportSize();
  const buttons = (await page.locator('#booth .keys').boundingBox()).y;
  const point = (bottom = height) => ({ x: random() * width, y: random() * bottom });
  const strokes = (count: number) => range(count).map((): [Point, Point] => [point(buttons - 10), point()]);
  const some = (most: number) => 1 + Math.floor(random() * most);
  const gestures = {
    swipe: () => fingers.drag(strokes(1)),
    fingers: () => fingers.drag(strokes(1 + some(9)), 2),
    pinch() {
      const [{ x, y }, reach] = [point(buttons - 10), 0.45 * Math.min(width, height)];
      const [from, to] = random() < 0.7 ? [10, reach] : [Math.min(reach, 200), 10];
      const at = (gap: number) => ({ x: Math.max(0, Math.min(width - 1, x + gap)), y });
      return fingers.drag([-1, 1].map((side) => [at(side * from), at(side * to)]));
    },
    async taps() {
      for (const _ of range(some(4))) await fingers.tap(point(buttons - 10));
    },
    async play() {
      await pressButton('play');
      await fingers.drag(strokes(1), 2, () => pass(2 * random()));
    },
  };
  const [name, make] = Object.entries(gestures)[some(5) - 1];
  await make();
  if (fingers.down.size > 0) await (random() < 0.2 ? fingers.cancel() : fingers.liftAll());
  return name;
}

/** Goes once round the exhibit's playlist, and returns `inView` five seconds after each of some gestures in each scene. */
export async function maul(visitor: Visit, seed: number, gesturesPerScene: number) {
  const { page, pass, pressButton, status } = visitor;
  const random = seeded(seed);
  const seen: { scene: string; gesture: string; inView: number }[] = [];
  for (const _ of await page.evaluate('app.mode.exhibit.playlist.map(({ preset }) => preset)')) {
    const scene = await page.evaluate('app.session.preset');
    for (let n = 0; n < gesturesPerScene; n++) {
      const name = await gesture(visitor, random);
      await pass(5);
      seen.push({ scene, gesture: name, inView: (await status()).inView });
    }
    await pressButton('next');
  }
  return seen;
}

/** Touches each of the default exhibit's buttons, while another finger rests on the water. */
export async function expectButtonsToWork({ page, pass, fingers, pressButton, status }: Visit) {
  await fingers.press(0, { x: 20, y: page.viewportSize().height / 2 });
  const scene = await page.evaluate('app.session.preset');
  await pressButton('next');
  expect(await page.evaluate('app.session.preset')).not.toBe(scene);
  await pressButton('release');
  expect((await status()).predators).toBe(1);
  await pressButton('play');
  expect(await page.evaluate('app.player.isPlaying')).toBe(true);
  await pressButton('dash');
  expect(await page.evaluate(`${FRAME}.predators.find(({ isPlayed }) => isPlayed).isStriking`)).toBe(true);
  await pressButton('play');
  expect(await page.evaluate('app.player.isPlaying')).toBe(false);
  for (const [name, language] of Object.entries({
    Español: 'es',
    Français: 'fr',
    Deutsch: 'de',
    English: 'en',
  })) {
    await fingers.tapOn(page.getByRole('button', { name }));
    await eventually(() => page.evaluate('document.documentElement.lang')).toBe(language);
    await pass(0.3);
  }
  await fingers.liftAll();
}
