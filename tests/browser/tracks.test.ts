import { expect, test } from 'vitest';
import { range } from '../support/simulate.ts';
import { browse, drop, eventually } from './page.ts';

const { open } = await browse();

/** Twenty fish, in pixels, that circle for a minute. The first is lost for a while. */
const RING = [
  'Seconds;Fish;X;Y',
  ...range(600).flatMap((frame) =>
    range(20).map((fish) => {
      const position = [Math.cos, Math.sin].map((part) =>
        (900 + 200 * part(fish / 3.18 + frame / 20)).toFixed(2),
      );
      return [frame / 10, fish, ...(fish === 0 && frame >= 300 && frame < 400 ? ['NA', 'NA'] : position)]
        .join(';')
        .replaceAll('.', ',');
    }),
  ),
].join('\r\n');

test('dropped tracks play as fish to fly among, with a time slider and the charts', async () => {
  const { page, status, get, press, fishPixels, lab, download } = await open();
  await drop(page, ['<b>ring.csv', RING]);
  await eventually(status).toMatchObject({ count: 20, pattern: 'mill' });
  expect(await page.locator('#tracks').textContent()).toMatch(/^<b>ring\.csv.*semicolons.*decimal commas/);
  expect(await page.getByRole('button', { name: 'Release a shark' }).count()).toBe(0);
  await eventually(fishPixels).toBeGreaterThan(300);
  await press('Pause');
  const slider = page.getByRole('slider', { name: 'Time' });
  await slider.fill('350');
  await eventually(status).toMatchObject({ time: 35, count: 19 });
  const { camera } = await status();
  await page.keyboard.press('KeyW', { delay: 400 });
  await eventually(get('camera')).not.toEqual(camera);

  await lab('Measures');
  await eventually(() => page.locator('#lab .keys').first().textContent()).toMatch(/Rotation0\.99/);
  await lab('Share');
  expect(
    String((await download('Save metrics')).bytes)
      .trim()
      .split('\n')
      .at(-1),
  ).toMatch(/^59\.9,20,/);
  await page.keyboard.press('KeyL');

  await slider.fill('395');
  await press('Play');
  await eventually(get('count')).toBe(20);
  await slider.fill('595');
  await eventually(() => page.evaluate('[baitball.status().time, app.session.isPaused]')).toEqual([
    59.9,
    true,
  ]);
  await page.locator('#tracks').getByRole('button', { name: 'Play' }).click({ force: true });
  await eventually(get('time')).toBeLessThan(30);
  await page.locator('#tracks').getByRole('button', { name: 'Close' }).click({ force: true });
  await eventually(get('count')).toBe(300);
  await eventually(() => page.getByRole('button', { name: 'Release a shark' }).count()).toBe(1);
});

test('tracks that cannot be read are explained, and the school swims on', async () => {
  const { page, get } = await open();
  await drop(page, ['two.csv', 't,id,track,x,y\n0,1,1,1,1']);
  await eventually(() => page.locator('#toast').textContent()).toMatch(
    /two\.csv cannot be opened.*could each be the identity/,
  );
  await eventually(get('time')).toBeGreaterThan(await get('time')());
  expect(await get('count')()).toBe(300);
});

test('advice that names a flag says where flags are given, and one animal plays alone', async () => {
  const { page, status } = await open();
  await drop(page, ['two.csv', 'frame,arena,x,y\n0,A,1,1\n0,B,5,5']);
  await eventually(() => page.locator('#toast').textContent()).toMatch(/--arena "A".*“baitball analyse”/);
  await drop(page, [
    'one.csv',
    ['frame,x,y', ...range(99).map((frame) => [frame, frame === 9 ? [-1, -1] : [frame + 50, 70]])].join('\n'),
  ]);
  await eventually(status).toMatchObject({ count: 1, pattern: 'transitional' });
  expect(await page.locator('#tracks').textContent()).toMatch(/placeholder -1.*“baitball analyse”/);
});
