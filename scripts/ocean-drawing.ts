// Counts what a frame of the ocean asks of the graphics card, for the benchmark and for the test of its budgets.
import type { Page } from 'playwright-core';
import type { App } from '../src/app/app.ts';
import { checkScenario } from '../src/scenario/check.ts';
import { presetFile } from '../src/scenario/presets.ts';
import { KIND_NAMES } from '../systems/predation/kinds.ts';

export interface Drawn {
  calls: number;
  triangles: number;
}

export interface OceanView extends Drawn {
  readonly fish: number;
  readonly kinds: number;
}

/** Runs in the page. From then on `window.drawn` adds up every call that reaches WebGL, and no pixel is filled. */
export function countDraws(): void {
  const { engine } = (Reflect.get(window, Symbol.for('baitball.app')) as App).renderer;
  const gl = engine.getRenderingCanvas()!.getContext('webgl2')!;
  const drawn: Drawn = { calls: 0, triangles: 0 };
  Object.assign(window, { drawn });
  engine.stopRenderLoop();
  // Without a graphics card filling takes minutes, and none of it is the main thread's work.
  gl.enable(gl.RASTERIZER_DISCARD);
  // Which arguments are the numbers of vertices and of instances.
  const draws = {
    drawArrays: [2],
    drawElements: [1],
    drawArraysInstanced: [2, 3],
    drawElementsInstanced: [1, 4],
  };
  for (const [name, counts] of Object.entries(draws)) {
    const draw = Reflect.get(gl, name) as (...values: number[]) => void;
    Reflect.set(gl, name, (...values: number[]) => {
      drawn.calls++;
      if (values[0] === gl.TRIANGLES) drawn.triangles += counts.reduce((all, at) => all * values[at], 1) / 3;
      draw.apply(gl, values);
    });
  }
}

/** Runs in the page. It looks toward each school's middle from near it, and then from far enough to see others too. */
async function lookAround(json: string): Promise<OceanView[]> {
  const app = Reflect.get(window, Symbol.for('baitball.app')) as App;
  const { session, renderer, viewController } = app;
  const { client } = session;
  const { flight } = viewController.cameras;
  const drawn = Reflect.get(window, 'drawn') as Drawn;
  const until = async (isDone: () => boolean): Promise<void> => {
    while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 20));
  };
  const draw = (): void => {
    const frame = client.playback.at(Infinity)!.after;
    renderer.draw({ before: frame, after: frame, blend: 1 }, session.sceneInfo(), flight, frame.time);
  };
  session.togglePause();
  session.choose('', JSON.parse(json));
  await until(() => (app.draw(), !session.isPlaceholder && client.playback.latest!.count > 0));
  const views: OceanView[] = [];
  for (const { focus } of client.playback.latest!.schools)
    for (const back of [focus.radius / 2, focus.radius + 20]) {
      const [x, y, z] = focus.centre;
      const yaw = Math.atan2(-y, -x);
      flight.position.set(x - back * Math.cos(yaw), y - back * Math.sin(yaw), z);
      flight.setPose({ position: flight.position.clone(), yaw, pitch: -0.2 });
      const viewOptions = {
        colouring: 'natural',
        hasTrails: false,
        showsMind: false,
        reducesMotion: false,
      } as const;
      client.send({
        type: 'view-options',
        viewOptions: { ...viewOptions, viewer: renderer.viewer(flight) },
        quiet: true,
      });
      const { step } = client.playback.latest!;
      session.stepOnce();
      await client.ask('flush');
      await until(() => client.playback.latest!.step > step);
      await until(() => (draw(), renderer.scene.isReady()));
      Object.assign(drawn, { calls: 0, triangles: 0 });
      draw();
      const { count, predators } = client.playback.latest!;
      views.push({ ...drawn, fish: count, kinds: new Set(predators.map(({ kind }) => kind)).size });
    }
  return views;
}

/** Twelve views of the ocean, with three hunters or packs of every kind but the whale, and one whale. The page must have no fish. */
export async function viewOcean(page: Page): Promise<OceanView[]> {
  const predators = KIND_NAMES.flatMap((kind) =>
    Array.from({ length: kind === 'whale' ? 1 : 3 }, () => ({ kind, at: 0, school: 0 })),
  );
  await page.evaluate(countDraws);
  return page.evaluate(
    lookAround,
    JSON.stringify(checkScenario({ ...(presetFile('ocean') as object), predators })),
  );
}
