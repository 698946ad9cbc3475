import { expect, test } from 'vitest';
import { minus, norm } from '../support/simulate.ts';
import { browse, eventually } from './page.ts';
import { OCEAN, SCHOOLS, openSmall, titlePixels } from './small-ocean.ts';

const { open } = await browse();

test('an address that chooses nothing opens the ocean, with as many sardines as the machine can carry', async () => {
  const { page, status } = await open('?lang=en', { viewport: { width: 320, height: 240 } });
  const counts = (scenario) => scenario.schools.map(({ count }) => count);
  const { scenario } = await page.evaluate('baitball.record()');
  // The tests draw in software.
  expect(counts(scenario)).toEqual([expect.toBeOneOf([3000, 4000]), ...counts(OCEAN).slice(1)]);
  expect(await status()).toMatchObject({ model: 'pelagic', count: counts(scenario).reduce((a, b) => a + b) });
  expect(await page.evaluate('app.session.preset')).toBe('ocean');
});

test('the toolbar flies over the ground to each school, which is then in view and labelled, or cuts with reduced motion', async () => {
  const { page, pass, path, pressButton, status, label } = await openSmall(open);
  await eventually(async () => (await pass(0.5), titlePixels(page))).toBeGreaterThan(40);
  expect(await label()).toMatch(/^Sardine · \w+\. Each fish .+ The rule is ours.+pairing/);
  for (const { species } of SCHOOLS.slice(1)) {
    const from = (await status()).camera;
    await pressButton('school');
    const points = [from, ...(await path(5))];
    const strides = points.slice(1).map((point, n) => norm(minus(point, points[n])));
    expect(Math.max(...strides)).toBeLessThan(0.4 * norm(minus(points.at(-1), from)));
    expect((await status()).inView).toBeGreaterThan(0.5);
    expect(await label()).toMatch(new RegExp(`^${species} · .+Rule: .+20\\d\\d`, 'i'));
  }

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await pressButton('school');
  const { camera, inView } = await status();
  await pass(1);
  expect(norm(minus((await status()).camera, camera))).toBeLessThan(1e-9);
  expect(inView).toBeGreaterThan(0.5);
  expect(await label()).toMatch(/^Sardine/);
});
