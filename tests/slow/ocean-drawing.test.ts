import { expect, test } from 'vitest';
import { viewOcean } from '../../scripts/ocean-drawing.ts';
import { browse } from '../browser/page.ts';

const { open } = await browse();

test.for([
  ['low', 1_000_000],
  ['high', 3_000_000],
] as const)(
  'at %s and 1080p, the ocean with every hunter takes at most 40 calls and %d triangles',
  async ([quality, most]) => {
    const { page } = await open(`?count=0&quality=${quality}`, { viewport: { width: 1920, height: 1080 } });
    const views = await viewOcean(page);
    expect(views).toHaveLength(12);
    for (const { fish, kinds, calls, triangles } of views) {
      expect(fish).toBeGreaterThan(29_900);
      expect(kinds).toBe(5);
      expect(calls).toBeLessThanOrEqual(40);
      expect(triangles).toBeLessThanOrEqual(most);
    }
    // The sardines alone take more than this, so a count that missed instances would show.
    expect(views[0].triangles).toBeGreaterThan(300_000);
  },
);
