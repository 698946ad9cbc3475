// `npm run pictures` takes the docs' screenshots from the built page, and makes the picker's from them. Name some after
// `--` to take only those.
import { shapeOf } from '../src/analysis/measures/shape.ts';
import type { App } from '../src/app/app.ts';
import { checkScenario } from '../src/scenario/check.ts';
import { presetFile } from '../src/scenario/presets.ts';
import type { Scenario } from '../src/scenario/scenario.ts';
import { loadRapier } from '../src/simulation/rapier.ts';
import { Simulation } from '../src/simulation/simulation.ts';
import { Vector } from '../systems/core/vector.ts';
import { PAGE_SHOTS, takePage } from './page-shots.ts';
import { type Open, withPage } from './page.ts';
import { makeScenePictures } from './scene-pictures.ts';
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

/** The camera rotation that looks down on a rotating school from 50° off its axis. */
function turnToFace(simulation: Simulation): [number, number] {
  const school = simulation.fish();
  const { axis, rotation } = shapeOf({ school, members: school.id.map((_, n) => n), period: 0 });
  if (rotation < 0.5 || simulation.scale.isPlanar || simulation.measure().measures.largestGroup < 0.9)
    return [0, 0];
  if (axis.z > 0) axis.scale(-1);
  return [Math.atan2(axis.y, axis.x) - Math.PI / 2, Math.min(0, Math.asin(axis.z) + 0.9)];
}

await loadRapier(() => import('@dimforge/rapier3d-compat'));

type ShotSetup = Shot & Standpoint & { readonly saved: Scenario; readonly live: number };

/** Runs in the page, so it can use nothing else in this file. */
async function setUpShot(json: string): Promise<void> {
  const shot = JSON.parse(json) as ShotSetup;
  const app = Reflect.get(window, Symbol.for('baitball.app')) as App;
  const { session, viewController } = app;
  const { flight } = viewController.cameras;
  const wait = (milliseconds: number): Promise<void> =>
    new Promise((resolve) => setTimeout(resolve, milliseconds));
  /** Draws once the worker has answered, and the camera has had time to get there. */
  const settle = async (): Promise<void> => {
    await session.client.ask('flush');
    await wait(1250);
    app.draw();
  };
  app.renderer.engine.stopRenderLoop();
  // Only the last frame is drawn, because software rendering would slow the simulation.
  const { render } = app.renderer.scene;
  app.renderer.scene.render = () => {};
  session.choose(shot.preset, shot.saved);
  session.client.load(shot.saved, shot.live);
  while (session.shown !== shot.saved || session.client.playback.latest?.step !== shot.steps) {
    await wait(20);
    app.draw();
  }
  session.togglePause();
  viewController.changeSettings(shot.settings ?? {});
  if (shot.shows === 'lab') document.querySelector<HTMLElement>('[data-action=lab]')!.click();
  await settle();

  const hidden =
    shot.shows === undefined ? '.layout' : shot.shows === 'banner' ? '.top, .foot, .hint' : '.hint';
  document.head.append(
    Object.assign(document.createElement('style'), { textContent: `${hidden} { display: none !important }` }),
  );
  document.querySelector<HTMLElement>('#toast')!.remove();
  if (!app.player.isPlaying) flight.look(...shot.turn);
  if (shot.from) flight.position.set(...shot.from);
  else flight.jumpToFollowPosition(session.sceneInfo());
  viewController.collider.cut();
  if (shot.follows === 'mind') viewController.toggleMind();
  if (shot.follows === 'fish') viewController.setCameraMode('follow');
  if (shot.follows) viewController.cameras.rig?.approach?.(-Math.log(shot.back ?? 1));
  else flight.shift(flight.position.clone().set((1 - (shot.back ?? 1)) * flight.standoff, 0, 0));
  await settle();
  await settle();
  app.renderer.scene.render = render;
  // Shaders compile when they are first drawn.
  do await settle();
  while (!app.renderer.scene.isReady());
  await settle();
  // This leaves out the label.
  if (!shot.shows) app.drawWithoutControls(0);
}

async function take(open: Open, name: string, shot: Shot): Promise<void> {
  const { preset, steps, changes, live = 0, width = 640 } = shot;
  const simulation = new Simulation(checkScenario(Object.assign({}, preset && presetFile(preset), changes)));
  for (let n = live; n < steps; n++) simulation.step();
  const saved = simulation.save();
  for (let n = 0; n < live; n++) simulation.step();
  const page = await open('?count=0&quality=high', {
    width,
    height: width * (width < 1440 ? 5 / 8 : 9 / 16),
  });
  await page.evaluate(setUpShot, JSON.stringify({ ...shot, ...standpointOf(shot, simulation), saved, live }));
  await page.screenshot({ path: `docs/pictures/${name}.jpg`, quality: 86, timeout: 0 });
  await page.close();
  console.log(`${name}: ${simulation.measure().pattern}`);
}

const names = process.argv.slice(2);
await withPage(async (open) => {
  for (const name of names.length > 0 ? names : Object.keys({ ...SHOTS, ...PAGE_SHOTS }))
    await (name in PAGE_SHOTS ? takePage(open, name) : take(open, name, SHOTS[name]));
});
await makeScenePictures(names);
