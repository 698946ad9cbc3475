import { gzipSync } from 'node:zlib';
import { ALL_FORMATS, BufferSource, EncodedPacketSink, Input } from 'mediabunny';
import { expect, test } from 'vitest';
import { toFragment } from '../../src/scenario/link.ts';
import { workspace } from '../support/command.ts';
import { range, simulate } from '../support/simulate.ts';
import { FEW, FRAME, browse, drop, eventually } from './page.ts';

const { open } = await browse();

const scenarioOf = (page) => page.evaluate('app.session.shown');
const alertOf = (page) => () => page.locator('#toast[role=alert]:visible').textContent();
const SMALL = { version: 1, model: 'three-zone', count: 40 };

test('a link gives the same scenario in a new browser context, with the rules as they were set', async () => {
  const { page, lab, press, flip } = await open('?preset=counter-rotation&seed=7&quality=low');
  await lab('Rules');
  await flip('Alignment');
  await page.getByRole('slider', { name: 'Noise' }).fill('5');
  await lab('Share');
  await press('Copy a link');
  const link = await page.evaluate('baitball.link()');
  await eventually(() => page.getByLabel('The link').inputValue()).toBe(link);
  expect(new URL(link).search).toBe('?quality=low');
  const scenario = await scenarioOf(page);
  expect(scenario).toMatchObject({ seed: 7, without: ['alignment'], params: { noise: 5 } });

  const other = await open('', { base: link });
  expect(await scenarioOf(other.page)).toEqual(scenario);
});

test('a bad link or file gets a message, and the school swims on', async () => {
  const { page, status, get } = await open();
  const good = await toFragment(SMALL);
  const bomb = `#scenario=1.${gzipSync(Buffer.alloc(50_000_000, ' ')).toString('base64url')}`;
  const follow = (hash) => () => page.evaluate((to) => (location.hash = to), hash);
  const faults = [
    [follow(good.slice(0, -9)), 'cut off or altered'],
    [follow(bomb), 'more than 1024 KiB'],
    [follow(await toFragment({ ...SMALL, model: 'vortx' })), 'Did you mean "vortex"?'],
    [() => drop(page, ['fish.png', new Uint8Array([137, 80, 78, 71, 0, 255])]), 'fish.png cannot be opened'],
    [() => drop(page, ['<b>list.json', '[1, 2]']), '<b>list.json cannot be opened'],
    [
      () => drop(page, ['big.json', JSON.stringify({ ...SMALL, model: 'vortex', count: 300_000 })]),
      "the page's limit",
    ],
    [() => drop(page, ['a.json', '{}'], ['b.json', '{}']), 'Drop one'],
  ] as const;
  for (const [commit, words] of faults) {
    const { time } = await status();
    await commit();
    await eventually(alertOf(page)).toContain(words);
    await eventually(get('time')).toBeGreaterThan(time);
    expect(await status()).toMatchObject({ model: 'vortex', count: 300 });
  }
  await follow(good)();
  await eventually(status).toMatchObject({ model: 'three-zone', count: 40 });
});

test('a damaged link still opens on a school', async () => {
  const { page, status } = await open(`${FEW}#scenario=1.H4sIAAAA`);
  expect(await alertOf(page)()).toContain('cut off or altered');
  expect(await status()).toMatchObject({ count: 300 });
});

test('a title from a file is shown as text, and the file may be UTF-16', async () => {
  const { page, get, lab } = await open();
  const title = '<img src=x onerror="window.hacked=1">';
  await lab('Rules');
  await drop(page, [
    'mine.txt',
    Buffer.from(`\uFEFF${JSON.stringify({ ...SMALL, title, description: title })}`, 'utf16le'),
  ]);
  await eventually(get('count')).toBe(40);
  await eventually(() => page.locator('.scene h2').textContent()).toBe(title);
  expect(await page.evaluate('[document.images.length, window.hacked]')).toEqual([0, undefined]);
});

test('a state saved in the page goes on to the same bits on the command line, and back in the page', async () => {
  const { page, get, pause, lab, download, press } = await open();
  await page.keyboard.press('KeyP');
  await eventually(get('predators')).toBe(1);
  await pause();
  await lab('Share');
  const state = await download('Save state');
  expect(state.name).toBe('giant-vortex-state.json');
  const { run, write, path } = workspace();
  const { hash } = run(write(state.name, state.bytes), '--steps', 25);
  const stepOn = async () => {
    for (const _ of range(25)) await page.keyboard.press('Period');
    return (await page.evaluate('baitball.record()')).hash;
  };
  expect(await stepOn()).toBe(hash);

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Open')]);
  await chooser.setFiles(path(state.name));
  await eventually(async () => (await scenarioOf(page)).start.kind).toBe('saved');
  expect(await stepOn()).toBe(hash);
});

test('the scenario, the picture and the metrics are saved', async () => {
  const { page, get, pause, lab, download } = await open();
  await eventually(get('time')).toBeGreaterThan(1.5);
  await pause();
  await lab('Share');
  expect(JSON.parse(String((await download('Save scenario')).bytes))).toEqual(await scenarioOf(page));

  const { bytes: png } = await download('Save picture');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    'PNG',
    await page.evaluate('app.canvas.clientWidth'),
    600,
  ]);
  // A blank picture would pack into almost nothing.
  expect(png.length).toBeGreaterThan(50_000);

  const { write, table, run } = workspace();
  const rows = table(write('page.csv', (await download('Save metrics')).bytes));
  const steps = await page.evaluate(`${FRAME}.step`);
  run('giant-vortex', '--set', 'count=300', '--steps', steps, '--metrics', 'command.csv');
  const expected = table('command.csv');
  expect(rows.length).toBeGreaterThan(2);
  for (const row of rows)
    expect(expected[Math.round(row.t / 0.02)]).toEqual(
      Object.fromEntries(Object.entries(row).map(([name, value]) => [name, expect.closeTo(value, 9)])),
    );
});

test('a video has thirty frames for each second of the run, and they all decode', async () => {
  const { page, status, pause, lab, download } = await open('?count=100&quality=low', {
    viewport: { width: 600, height: 241 },
  });
  await pause();
  await lab('Share');
  const { time } = await status();
  const { name, bytes } = await download('3 seconds');
  expect(name).toMatch(/^giant-vortex-video\.(mp4|webm)$/);
  expect((await status()).time - time).toBeCloseTo(89 / 30, 1);

  const track = (await new Input({
    source: new BufferSource(bytes),
    formats: ALL_FORMATS,
  }).getPrimaryVideoTrack())!;
  const { description = [], ...config } = (await track.getDecoderConfig())!;
  const chunks: object[] = [];
  for await (const { type, timestamp, data } of new EncodedPacketSink(track).packets())
    chunks.push({ type, timestamp: Math.round(1e6 * timestamp), data: [...data] });
  const decoded = await page.evaluate(
    async (video) => {
      const frames: { time: number; width: number; picture: string }[] = [];
      const context = new OffscreenCanvas(32, 32).getContext('2d', { willReadFrequently: true })!;
      const decoder = new VideoDecoder({
        output(frame) {
          context.drawImage(frame, 0, 0, 32, 32);
          frames.push({
            time: frame.timestamp / 1e6,
            width: frame.displayWidth,
            picture: context.getImageData(0, 0, 32, 32).data.join(),
          });
          frame.close();
        },
        error: reportError,
      });
      decoder.configure({
        ...video.config,
        ...(video.description.length > 0 && { description: new Uint8Array(video.description) }),
      });
      for (const chunk of video.chunks)
        decoder.decode(new EncodedVideoChunk({ ...chunk, data: new Uint8Array(chunk.data) }));
      await decoder.flush();
      return frames;
    },
    { config, chunks, description: [...new Uint8Array(Object(description))] },
  );
  expect(decoded.map((frame) => frame.time)).toEqual(range(90).map((n) => expect.closeTo(n / 30, 2)));
  expect(decoded[0].width).toBe(await page.evaluate('app.canvas.clientWidth'));
  expect(new Set(decoded.map(({ picture }) => picture)).size).toBe(90);
  const { steps, hash } = await page.evaluate('baitball.record()');
  expect(hash).toBe(simulate(await scenarioOf(page), steps).hash());
});
