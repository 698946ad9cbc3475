import { expect, test } from 'vitest';
import { ROOT, host } from '../support/command.ts';
import { bytesOf, schoolText } from '../unit/analysis/tracks/binary/school.ts';
import { browse, eventually } from './page.ts';

const { navigate } = await browse();

test('tracks that are dropped on an embedded ocean play in it, and leave its host alone', async () => {
  const page = await navigate('examples/embed.html', { base: (await host(ROOT)).url });
  const narrator = () => page.locator('.narrator').textContent();
  await eventually(narrator).toContain('200 fish');
  const drop = (name, bytes) =>
    page.locator('canvas').evaluate(
      (canvas, file) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
        canvas.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      { name, bytes: [...bytes] },
    );
  for (const name of ['sleap.h5', 'ethovision.xlsx', 'school.csv']) {
    await drop(name, name.endsWith('csv') ? Buffer.from(schoolText()) : bytesOf(name));
    await eventually(() => page.locator('#tracks').textContent()).toMatch(new RegExp(`^${name}.*3 fish`));
  }
  expect(await page.evaluate('document.body.className')).toBe('');
  await drop('project.slp', bytesOf('project.slp'));
  await eventually(() => page.getByRole('alert').textContent()).toMatch(
    /^project\.slp cannot be opened: .*SLEAP/,
  );
  await page.locator('#tracks').getByRole('button', { name: 'Close' }).click({ force: true });
  await eventually(narrator).toContain('200 fish');
  await page.getByRole('button', { name: 'Scenes' }).waitFor();
});
