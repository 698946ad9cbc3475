import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../src/models/models.ts';
import { workspace } from '../support/command.ts';
import { range } from '../support/simulate.ts';

function analyse({ baitball }, ...args) {
  const { status, stdout, stderr } = baitball('analyse', ...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test.for(MODEL_NAMES)('our own tracks of %s give our own metrics back', (model) => {
  const folder = workspace();
  const { count } = folder.run(
    model,
    '--steps',
    20,
    '--every',
    4,
    '--tracks',
    'tracks.csv',
    '--metrics',
    'run.csv',
  );
  const summary = analyse(folder, 'tracks.csv', '--model', model, '--metrics', 'again.csv');
  const [ran, again] = [folder.table('run.csv'), folder.table('again.csv')];
  expect(summary).toMatchObject({ frames: 6, individuals: count, dimensions: 3 });
  expect(again).toEqual(
    ran.map((row) =>
      Object.fromEntries(
        Object.entries(row).map(([name, value]) => [name, expect.closeTo(value, name === 'tilt' ? 3 : 5)]),
      ),
    ),
  );
  expect(summary.metrics.radius).toBeCloseTo(ran.reduce((sum, { radius }) => sum + radius, 0) / 6, 5);
});

test.for([
  ['counter-rotation', 'three-zone', 4000, 'counter-rotation'],
  ['vicsek', 'vicsek', 900, 'merge'],
] as const)('the tracks of %s give its events back', ([source, model, steps, event]) => {
  const folder = workspace();
  const { events } = folder.run(source, '--steps', steps, '--tracks', 'tracks.csv', '--events', 'run.csv');
  const summary = analyse(folder, 'tracks.csv', '--model', model, '--events', 'again.csv');
  expect(folder.read('run.csv')).toContain(event);
  expect(folder.read('again.csv')).toBe(folder.read('run.csv'));
  expect(summary.events).toMatchObject({
    millingSteps: events.millingSteps,
    merges: events.merges,
    pushed: null,
  });
});

/** Twelve fish on a ring. The first swims against the rest for a while. */
const ring = (frames) =>
  range(frames).flatMap((frame) =>
    range(12).map((fish) => {
      const angle =
        fish / 1.91 + 0.05 * (fish === 0 ? frame - 2 * Math.max(0, Math.min(50, frame - 100)) : frame);
      return [frame, fish === 0 ? '=first' : fish, 500 + 100 * Math.cos(angle), 400 + 100 * Math.sin(angle)];
    }),
  );
const csv = (rows) => `frame,id,x,y\n${rows.map((row) => row.join()).join('\n')}`;

test('it says how it read the file, names a mill, and keeps an identity as text', () => {
  const folder = workspace();
  folder.write('ring.csv', csv(ring(300)));
  const { stdout, stderr } = folder.baitball('analyse', 'ring.csv', '--fps', 25, '--events', 'events.csv');
  expect(stderr).toMatch(
    /commas.*\n.*identity in "id".*\n.*"x", "y".*\nVelocities come from.*\nFrames are "frame", at 25 a second/,
  );
  expect(stdout).toMatch(/^mill: 12 fish in 300 frames, in 2 dimensions/);
  expect(folder.read('events.csv')).toMatch(/\n4\.0\d?,counter-rotation,[56][.\d]*,"'=first"\n$/);
});

test('a frame with no fish has empty measures, and counts in no mean', () => {
  const folder = workspace();
  folder.write(
    'ring.csv',
    csv(ring(10).map(([frame, id, ...place]) => [frame, id, ...(frame === 4 ? ['NA', 'NA'] : place)])),
  );
  const { frames, metrics } = analyse(folder, 'ring.csv', '--metrics', 'metrics.csv');
  expect([frames, metrics.rotation]).toEqual([10, expect.closeTo(1, 3)]);
  expect(folder.read('metrics.csv')).toContain(`\n4,0${','.repeat(Object.keys(metrics).length)}\n`);
});

test('bad input is refused by its cause, and no output takes the place of the tracks', () => {
  const { write, refusal, read } = workspace();
  write('ring.csv', csv(ring(3)));
  expect(refusal('analyse', 'gone.csv')).toContain('no file "gone.csv"');
  expect(refusal('analyse', 'ring.csv', '--fps', '0')).toContain('--fps must be');
  expect(refusal('analyse', 'ring.csv', '--model', 'vortx')).toContain('"vortex"');
  expect(refusal('analyse', 'ring.csv', '--id', 'fish')).toMatch(/ring\.csv: --id names "fish"/);
  expect(refusal('analyse', 'ring.csv', '--tracks', 'ring.csv')).toContain('the same file');
  expect(read('ring.csv')).toBe(csv(ring(3)));
});
