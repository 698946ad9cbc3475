// `npm run pictures` takes the docs' screenshots from the built page. Name some after `--` to take only those.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { App } from '../src/app/app.ts';
import { shapeOf } from '../src/measure/shape.ts';
import { checkScenario } from '../src/scenario/check.ts';
import { presetFile } from '../src/scenario/presets.ts';
import { loadRapier } from '../src/simulation/rapier.ts';
import { Simulation } from '../src/simulation/simulation.ts';
import { Vector } from '../systems/world/vector.ts';
import { launchChromium } from './chromium.ts';
import { SHOTS, type Shot } from './shots.ts';

type Standpoint = Pick<Shot, 'from'> & Required<Pick<Shot, 'turn'>>;

function standpointOf({ turn, from, byPredator }: Shot, simulation: Simulation): Standpoint {
  if (!byPredator) return { from, turn: turn ?? turnToFace(simulation) };
  const { position, heading } = simulation.predators();
  const [ahead, left, up] = byPredator;
  const level = new Vector().set(heading[0], heading[1], 0);
  level.normalise();
  const [x, y] = [ahead * level.x - left * level.y, ahead * level.y + left * level.x];
  return {
    from: [position[0] + x, position[1] + y, position[2] + up],
    turn: [Math.atan2(-y, -x) - Math.PI / 2, 0.16 - Math.atan2(up, Math.hypot(x, y))],
  };
}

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

await loadRapier(() => import('@dimforge/rapier3d-compat'));

async function take(name: string, shot: Shot): Promise<void> {
  const { preset, steps, changes, live = 0, width = 640, shows, back = 1 } = shot;
  const simulation = new Simulation(checkScenario({ ...(presetFile(preset) as object), ...changes }));
  for (let n = live; n < steps; n++) simulation.step();
  const saved = simulation.save();
  for (let n = 0; n < live; n++) simulation.step();
  const page = await browser.newPage({
    viewport: { width, height: width * (width < 1440 ? 5 / 8 : 9 / 16) },
  });
  await page.goto(`${url}?count=0`);
  await page.waitForFunction(() => window.baitball);
  const view = { preset, saved, live, steps, shows, back, ...standpointOf(shot, simulation) };
  await page.evaluate(async (json) => {
    const wanted = JSON.parse(json) as typeof view;
    const app = Reflect.get(window, Symbol.for('baitball.app')) as App;
    app.ocean.engine.stopRenderLoop();
    app.choose(wanted.preset, wanted.saved);
    app.remote.load(wanted.saved, wanted.live);
    while (app.shown !== wanted.saved || app.remote.playback.latest?.step !== wanted.steps) {
      await new Promise(requestAnimationFrame);
    }
    // The picture lags behind the last frame, and the chase camera behind that.
    await new Promise((resolve) => setTimeout(resolve, 1500));
    app.draw();
    const [bar, , panel] = app.panel.texture.rootContainer.children;
    bar.isVisible = panel.isVisible = wanted.shows === 'controls';
    app.panel.texture.rootContainer.isVisible = wanted.shows !== undefined;
    if (wanted.shows === 'banner') app.panel.texture.rootContainer.top = '56px';
    app.barrier.cut();
    if (!app.hunter.isPlaying) app.flight.look(...wanted.turn);
    app.flight.standoff *= wanted.back;
    if (wanted.from) app.flight.position.set(...wanted.from);
    else app.flight.takeStation();
    // It stays there.
    app.flight.look(0, 0);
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
