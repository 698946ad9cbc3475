// What a frame asks of the graphics card and of the main thread, at each quality.
import { Matrix, Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { withPage } from '../scripts/page.ts';
import type { App } from '../src/app/app.ts';
import { QUALITIES } from '../src/content/display-options.ts';
import { median } from '../src/experiments/reproduce/statistics.ts';
import { scenarioOf } from './subjects.ts';
import { figure, printTable } from './table.ts';

const COUNTS = [10_000, 100_000];
const SCREEN = { width: 1920, height: 1080 };

interface Cost {
  readonly calls: number;
  readonly triangles: number;
  readonly milliseconds: number;
}

/** Runs in the page, so it can use nothing else in this file. Every frame has new poses to send. */
async function drawFrames(json: string): Promise<Cost[]> {
  const app = Reflect.get(window, Symbol.for('baitball.app')) as App;
  const { session, renderer } = app;
  const gl = renderer.engine.getRenderingCanvas()!.getContext('webgl2')!;
  renderer.engine.stopRenderLoop();
  // No pixel is filled: without a graphics card that takes minutes, and none of it is the main thread's work.
  gl.enable(gl.RASTERIZER_DISCARD);
  session.togglePause();
  session.choose('', JSON.parse(json));
  const costs: Cost[] = [];
  for (let n = 0; n < 40; n++) {
    session.stepOnce();
    await session.client.ask('flush');
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    const { _drawCalls: calls } = renderer.engine;
    calls.fetchNewFrame();
    const started = performance.now();
    app.draw();
    const milliseconds = performance.now() - started;
    const triangles = renderer.scene.meshes
      .filter((mesh) => mesh.isEnabled())
      .reduce(
        (sum, mesh) => sum + (mesh.getTotalIndices() / 3) * (Reflect.get(mesh, 'forcedInstanceCount') || 1),
        0,
      );
    costs.push({ calls: calls.current, triangles, milliseconds });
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

export async function benchDrawing(): Promise<void> {
  const rows: string[][] = [];
  await withPage(async (open) => {
    for (const count of COUNTS) {
      const peer = timeMatrices(count);
      for (const quality of QUALITIES) {
        console.error(`Drawing ${count} at ${quality}`);
        const page = await open(`?count=0&quality=${quality}`, SCREEN);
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
}
