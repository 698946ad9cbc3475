// The docs' pictures of the exhibit, a lesson, a dome and a panorama, each as its URL opens it.
import type { App } from '../src/app/app.ts';
import type { Open } from './page.ts';

interface PageShot {
  readonly query: string;
  readonly size: readonly [width: number, height: number];
  /** The model time at which it is taken. */
  readonly time: number;
  readonly clicks?: string;
}

export const PAGE_SHOTS: Record<string, PageShot> = {
  exhibit: { query: 'kiosk=1', size: [1280, 720], time: 8 },
  lesson: { query: 'lesson=giant-vortex', size: [1280, 720], time: 12, clicks: '.guess' },
  dome: { query: 'projection=dome&tilt=15&preset=ocean&count=30000', size: [800, 800], time: 12 },
  panorama: { query: 'projection=panorama&preset=ocean&count=30000', size: [1600, 800], time: 12 },
};

/** Runs in the page. Only the last frame is drawn, because software rendering would slow the simulation. */
async function setUpShot({ time, clicks }: PageShot): Promise<void> {
  const app = Reflect.get(window, Symbol.for('baitball.app')) as App;
  const { scene, engine } = app.renderer;
  const { render } = scene;
  const draw = (): Promise<void> => new Promise((resolve) => setTimeout(() => resolve(app.draw()), 100));
  engine.stopRenderLoop();
  scene.render = () => {};
  while (window.baitball!.status().time < time) await draw();
  if (clicks) document.querySelector<HTMLElement>(clicks)!.click();
  app.session.togglePause();
  for (const node of document.querySelectorAll('.corner, #toast')) node.remove();
  scene.render = render;
  do await draw();
  while (!scene.isReady());
  await draw();
}

export async function takePage(open: Open, name: string): Promise<void> {
  const shot = PAGE_SHOTS[name];
  const [width, height] = shot.size;
  const page = await open(`?${shot.query}&quality=high`, { width, height });
  await page.evaluate(setUpShot, shot);
  await page.screenshot({ path: `docs/pictures/${name}.jpg`, quality: 86, timeout: 0 });
  await page.close();
}
