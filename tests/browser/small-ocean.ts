// The ocean with few fish, for the tests of its cameras and labels.
import { expect } from 'vitest';
import { solidHeight } from '../../src/render/environment/ground-height.ts';
import { checkScenario } from '../../src/scenario/check.ts';
import { toFragment } from '../../src/scenario/link.ts';
import { withValues } from '../../src/scenario/override.ts';
import { presetFile } from '../../src/scenario/presets.ts';
import { range } from '../support/simulate.ts';
import { visit } from './visitor.ts';

export const OCEAN = checkScenario(presetFile('ocean'));
export const SCHOOLS = OCEAN.schools!;
/** A link's fragment. It has no hunters of its own. */
export const SMALL = await toFragment(
  checkScenario(
    withValues(presetFile('ocean'), {
      ...Object.fromEntries(SCHOOLS.map((_, n) => [`schools.${n}.count`, n === 0 ? 400 : 30])),
      predators: [],
    }),
  ),
);
const WIDE = { width: 640, height: 400 };

export async function openSmall(open, query = '', options = {}) {
  const tab = await open(`?quality=low${query}${SMALL}`, { viewport: WIDE, hasTouch: true, ...options });
  const visitor = await visit(tab.page, 0.25);
  const { page, pass, status } = visitor;
  /** Lets time pass, checks that the camera is in the water throughout, and returns its path. */
  async function path(seconds: number) {
    const points: number[][] = [];
    for (const _ of range(2 * seconds)) {
      await pass(0.5);
      points.push((await status()).camera);
    }
    expect(points.filter(([x, y, z]) => !(z < 0 && z > solidHeight(OCEAN.terrain, x, y)))).toEqual([]);
    return points;
  }
  return { ...tab, ...visitor, path, label: () => page.locator('.school-label').textContent() };
}

/** How many pixels of the page's picture have the colour of a label's title. */
export const titlePixels = (page) =>
  page.evaluate(`(async () => {
    window.paints = true;
    app.draw();
    window.paints = false;
    const pixels = await app.renderer.engine.readPixels(0, 0, app.canvas.width, app.canvas.height);
    return pixels.filter((red, n) => n % 4 === 0 && red > pixels[n + 2] + 50 && pixels[n + 1] > pixels[n + 2] + 30).length;
  })()`);
