// `npm run pictures` takes the docs' screenshots from the built page. Name some after `--` to take only those.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { App } from '../src/app/app.ts';
import { shapeOf } from '../src/measure/shape.ts';
import { checkScenario } from '../src/scenario/check.ts';
import { presetFile } from '../src/scenario/presets.ts';
import { Simulation } from '../src/simulation/simulation.ts';
import { launchChromium } from './chromium.ts';
import { SHOWINGS } from './preset-showings.ts';

interface Shot {
  readonly preset: string;
  readonly steps: number;
  readonly changes?: object;
  readonly isLarge?: true;
  readonly hasPanel?: true;
  /** Radians to the left of the opening view, and above it. Left out, a mill is seen from near its axis. */
  readonly turn?: readonly [number, number];
  /** Left out, the camera stands where the page would put it. */
  readonly from?: readonly [number, number, number];
}

const giant = { preset: 'giant-vortex', steps: 1000, isLarge: true } as const;
const shark = { at: 18, position: [-18, -8.5, 1.5], heading: [1, 0, 0], speed: 3, tactic: 'straight' };

const SHOTS: Record<string, Shot> = {
  ...Object.fromEntries(Object.entries(SHOWINGS).map(([preset, [, steps]]) => [preset, { preset, steps }])),
  'giant-vortex': { ...giant, hasPanel: true, turn: [0, 0] },
  inside: { ...giant, turn: [0.35, 0.62], from: [1.3, -5.2, -2.4] },
  shark: {
    ...giant,
    steps: 1130,
    changes: { predators: [shark] },
    turn: [-0.75, -0.02],
    from: [-9.4, -12.2, 2.2],
  },
};

/** The turn that looks down on a rotating school from 50° off its axis. */
function turnToFace(simulation: Simulation): [number, number] {
  const school = simulation.fish();
  const { axis, rotation } = shapeOf({ school, members: school.id.map((_, n) => n), period: 0 });
  if (rotation < 0.5 || simulation.scale.isPlanar || simulation.measure().measures.largestGroup < 0.9)
    return [0, 0];
  if (axis.z > 0) axis.scale(-1);
  return [Math.atan2(axis.y, axis.x) - Math.PI / 2, Math.min(0, Math.asin(axis.z) + 0.9)];
}

const server = spawn(process.execPath, ['dist/cli/baitball.js', 'serve', '--port', '0']);
const url = String((await once(server.stdout, 'data'))[0]).trim();
const browser = await launchChromium();

async function take(
  name: string,
  { preset, steps, changes, isLarge, hasPanel, turn, from }: Shot,
): Promise<void> {
  const simulation = new Simulation(checkScenario({ ...(presetFile(preset) as object), ...changes }));
  for (let n = 0; n < steps; n++) simulation.step();
  const page = await browser.newPage({
    viewport: isLarge ? { width: 1440, height: 810 } : { width: 640, height: 400 },
  });
  await page.goto(`${url}?count=0`);
  await page.waitForFunction(() => window.baitball);
  const view = { preset, saved: simulation.save(), hasPanel, from, turn: turn ?? turnToFace(simulation) };
  await page.evaluate(async (json) => {
    const shot = JSON.parse(json) as typeof view;
    const app = Reflect.get(window, Symbol.for('baitball.app')) as App;
    app.ocean.engine.stopRenderLoop();
    app.remote.setPaused(true);
    app.choose(shot.preset, shot.saved);
    while (app.shown !== shot.saved) await new Promise(requestAnimationFrame);
    app.panel.texture.rootContainer.isVisible = shot.hasPanel ?? false;
    app.flight.look(...shot.turn);
    if (shot.from) app.flight.position.set(...shot.from);
    else app.flight.takeStation();
    // Shaders compile when they are first drawn.
    do {
      app.draw();
      await new Promise(requestAnimationFrame);
    } while (!app.ocean.scene.isReady());
    app.draw();
  }, JSON.stringify(view));
  await page.screenshot({ path: `docs/pictures/${name}.jpg`, quality: 86, timeout: 0 });
  await page.close();
  console.log(`${name}: ${simulation.measure().pattern}`);
}

try {
  const names = process.argv.slice(2);
  for (const name of names.length > 0 ? names : Object.keys(SHOTS)) await take(name, SHOTS[name]);
} finally {
  await browser.close();
  server.kill();
}
