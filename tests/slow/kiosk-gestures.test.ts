import { expect, test } from 'vitest';
import { browse } from '../browser/page.ts';
import { expectButtonsToWork, maul, visit } from '../browser/visitor.ts';

const { open } = await browse();

test.for([
  [11, { width: 1920, height: 1080 }],
  [12, { width: 1080, height: 1920 }],
  [13, { width: 844, height: 390 }],
  [14, { width: 360, height: 640 }],
] as const)(
  'with every fish, the kiosk shows them five seconds after each random gesture (seed %d, %o)',
  { timeout: 900_000 },
  async ([seed, viewport], { annotate }) => {
    const { page } = await open('?kiosk=1&seed=1&quality=low&idle=3600', { viewport, hasTouch: true });
    const visitor = await visit(page, 0.25);
    const seen = await maul(visitor, seed, 6);
    const least = Math.min(...seen.map(({ inView }) => inView));
    const faults = await page.evaluate('app.mode.healthMonitor.faultLog.faults.map(({ kind }) => kind)');
    await annotate(`Least inView of ${seen.length}: ${least}. Restarts: ${faults.join() || 'none'}.`);
    expect(faults.filter((kind) => kind !== 'scattered')).toEqual([]);
    expect(seen.filter(({ inView }) => !(inView >= 0.5))).toEqual([]);
    await expectButtonsToWork(visitor);
  },
);
