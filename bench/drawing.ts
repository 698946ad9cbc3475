// What a frame asks of the graphics card and of the main thread, at each quality.
import { Matrix, Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { type Drawn, countDraws, viewOcean } from '../scripts/ocean-drawing.ts';
import { type Open, withPage } from '../scripts/page.ts';
import type { App } from '../src/app/app.ts';
import { QUALITIES } from '../src/content/display-options.ts';
import { median } from '../src/experiments/reproduce/statistics.ts';
import { scenarioOf } from './subjects.ts';
import { figure, printTable } from './table.ts';

const COUNTS = [10_000, 100_000];
const SCREEN = { width: 1920, height: 1080 };

interface Cost extends Drawn {
  readonly milliseconds: number;
}

/** Runs in the page, so it can use nothing else in this file. Every frame has new poses to send. */
async function drawFrames(json: string): Promise<Cost[]> {
  const app = Reflect.get(window, Symbol.for('baitball.app')) as App;
  const { session, renderer } = app;
  const gl = renderer.engine.getRenderingCanvas()!.getContext('webgl2')!;
  const drawn = Reflect.get(window, 'drawn') as Drawn;
  session.togglePause();
  session.choose('', JSON.parse(json));
  const costs: Cost[] = [];
  for (let n = 0; n < 40; n++) {
    session.stepOnce();
    await session.client.ask('flush');
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    Object.assign(drawn, { calls: 0, triangles: 0 });
    const started = performance.now();
    app.draw();
    costs.push({ milliseconds: performance.now() - started, ...drawn });
  }
  return costs.slice(20);
}

/** The peer is the least that Babylon's thin instances ask of the main thread: a matrix for each fish. */
function timeMatrices(count: number): number {
  const poses = Float32Array.from({ length: 7 * count }, Math.random);
  const matrices = new Float32Array(16 * count);
  const [size, turn, position, matrix] = [Vector3.One(), new Quaternion(), new Vector3(), new Matrix()];
  const times = Array.from({ length: 40 }, () => {
    const started = performance.now();
    for (let n = 0; n < count; n++) {
      Vector3.FromArrayToRef(poses, 7 * n, position);
      Quaternion.FromArrayToRef(poses, 7 * n + 3, turn);
      Matrix.ComposeToRef(size, turn, position, matrix).copyToArray(matrices, 16 * n);
    }
    return performance.now() - started;
  });
  return median(times);
}

/** The most that any of the views takes. */
async function benchOcean(open: Open): Promise<void> {
  const rows: string[][] = [];
  for (const quality of QUALITIES) {
    console.error(`Drawing the ocean at ${quality}`);
    const page = await open(`?count=0&quality=${quality}`, SCREEN);
    const views = await viewOcean(page);
    await page.close();
    const most = (key: keyof Drawn): string => figure(Math.max(...views.map((view) => view[key])));
    rows.push([quality, most('calls'), most('triangles')]);
  }
  printTable(['Quality of the ocean', 'Most draw calls', 'Most triangles'], rows);
}

export async function benchDrawing(): Promise<void> {
  const rows: string[][] = [];
  await withPage(async (open) => {
    for (const count of COUNTS) {
      const peer = timeMatrices(count);
      for (const quality of QUALITIES) {
        console.error(`Drawing ${count} at ${quality}`);
        const page = await open(`?count=0&quality=${quality}`, SCREEN);
        await page.evaluate(countDraws);
        const costs = await page.evaluate(drawFrames, JSON.stringify(scenarioOf('giant-vortex', count)));
        await page.close();
        const [calls, triangles, milliseconds] = (['calls', 'triangles', 'milliseconds'] as const).map(
          (key) => median(costs.map((cost) => cost[key])),
        );
        rows.push([
          figure(count),
          quality,
          ...[calls, triangles, milliseconds, milliseconds / peer].map(figure),
        ]);
      }
    }
  });
  printTable(
    [
      'Fish',
      'Quality',
      'Draw calls',
      'Triangles',
      'Main-thread milliseconds',
      'That, over a matrix for each fish',
    ],
    rows,
  );
  await withPage(benchOcean);
}
