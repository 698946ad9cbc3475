import { cpSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';

/** A folder with the trackers' files. A name that ends in a slash stands for all the files in it. */
function withFiles() {
  const folder = workspace();
  cpSync(new URL('../unit/analysis/tracks/files', import.meta.url), folder.folder, { recursive: true });
  const filesOf = (name) =>
    name.endsWith('/') ? readdirSync(folder.path(name)).map((file) => name + file) : [name];
  return {
    ...folder,
    analyse(name, ...flags) {
      const { status, stdout, stderr } = folder.baitball('analyse', ...filesOf(name), ...flags, '--json');
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
  };
}

/** The flags, with their values, that a piece of advice names. */
const flagsIn = (advice: string) =>
  [...advice.matchAll(/(--[\w-]+) "?(\w+)/g)].flatMap((flag) => flag.slice(1));

const school = (radius = 20 / 3, more = {}) => ({
  individuals: 3,
  frames: 6,
  dimensions: 2,
  metrics: { polarization: expect.closeTo(1, 5), radius: expect.closeTo(radius, 3) },
  ...more,
});

test.for([
  ['fasttrack.txt'],
  ['trackmate.csv'],
  ['ethovision/'],
  ['trackr-decoy-id.csv'],
  ['annolid-bbox.csv'],
  ['tidy-keypoints.csv'],
  ['tidy-keypoints.csv', '--part', 'tail'],
  ['trex-dup-frame/', '--fps', '1'],
  ['headerless-toxtrac.txt', '--frame', '1', '--id', '3', '--x', '4', '--y', '5'],
  ['headerless-wide.csv'],
  ['headerless-wide.csv', '--frame', '1', '--x', '2,4,6', '--y', '3,5,...'],
  ['dlc-first-part-all-empty.csv'],
])('%s %s is three fish abreast', ([name, ...flags]) => {
  expect(withFiles().analyse(name, ...flags)).toMatchObject(school());
});

test('3D-ZeF’s own position wins over its cameras’', () => {
  expect(withFiles().analyse('zef-cameras.csv')).toMatchObject(school(20 / 3, { dimensions: 3 }));
});

// While the middle fish is a gap, the other two have a radius of 10.
test.for([
  ['minus-one-3d.csv', /2 positions with the placeholder -1/, school(70 / 9, { dimensions: 3 })],
  ['trex-jump/', /3 wild points/, school(25 / 3)],
  ['dlc-low-likelihood.csv', /2 points with a score under 0.1/, school(70 / 9)],
  ['cut.csv', /line, 13, seems to be cut off/, school((2 * Math.sqrt(10)) / 3, { frames: 4 })],
] as const)('%s has gaps, and its note says how to overrule that', ([name, pattern, expected]) => {
  const { analyse } = withFiles();
  const summary = analyse(name);
  expect(summary).toMatchObject(expected);
  const note = summary.notes.find((text) => pattern.test(text));
  const literal = analyse(name, ...flagsIn(note).slice(-2));
  expect(literal.notes.join()).not.toContain('gaps');
  expect(literal.metrics.radius).toBeGreaterThan(25);
});

test('--missing and --min-score take their values from the command line', () => {
  const { analyse, refusal } = withFiles();
  expect(
    analyse('minus-one-3d.csv', '--missing', '-1', '--missing', 'none').metrics.polarization,
  ).toBeCloseTo(1, 5);
  expect(refusal('analyse', 'dlc-low-likelihood.csv', '--min-score', '0.995')).toContain(
    'every score is under 0.995',
  );
  expect(refusal('analyse', 'dlc-low-likelihood.csv', '--min-score', 'high')).toContain(
    '--min-score must be',
  );
});

test('two arenas are refused with their names, and the advice reads one', () => {
  const { analyse, refusal } = withFiles();
  const message = refusal('analyse', 'animalta-two-arenas.csv');
  expect(message).toContain('2 arenas: "Arena0", "Arena1"');
  const flags = flagsIn(message);
  expect(analyse('animalta-two-arenas.csv', ...flags.slice(0, 2))).toMatchObject(
    school(5, { individuals: 2 }),
  );
  expect(analyse('animalta-two-arenas.csv', ...flags.slice(2))).toMatchObject({
    individuals: 4,
    metrics: { polarization: 0 },
  });
});

test('the advice for a file with no header reads it', () => {
  const { analyse, refusal } = withFiles();
  const flags = flagsIn(refusal('analyse', 'headerless-toxtrac.txt'));
  expect(analyse('headerless-toxtrac.txt', ...flags)).toMatchObject(school());
});

test('a table on standard output has the summary on standard error', () => {
  const { baitball, refusal } = withFiles();
  const { stdout, stderr } = baitball('analyse', 'fasttrack.txt', '--metrics', '-');
  expect(stdout).toMatch(/^t,count,.*\n(\d,3,1,.*\n){6}$/);
  expect(stderr).toContain('school: 3 fish');
  expect(refusal('analyse', 'fasttrack.txt', '--metrics', '--json')).toContain('--json');
});

test('a refusal names its cause', () => {
  const { refusal } = withFiles();
  expect(refusal('analyse', 'sleap-no-tracks.csv')).toContain(
    'no identities, as its column "track" is empty',
  );
  expect(refusal('analyse', 'dlc-first-part-all-empty.csv', '--part', 'snout')).toContain(
    'empty for this part',
  );
  expect(refusal('analyse', 'one-fish.csv', '--part', 'head')).toContain('no parts');
});

test.for(['one-fish.csv', 'dlc-single-numbered-parts.csv'])(
  '%s is one animal, which has a speed and no other measure',
  (name) => {
    const { analyse, baitball, read } = withFiles();
    const { individuals, metrics, pattern, patterns } = analyse(
      name,
      '--fps',
      10,
      '--metrics',
      'm.csv',
      '--events',
      'e.csv',
    );
    expect([individuals, pattern, patterns, metrics.polarization]).toEqual([1, null, {}, null]);
    expect(Object.entries(metrics).filter(([, value]) => value !== null)).toEqual([
      ['speed', expect.closeTo(20, 4)],
    ]);
    expect(read('m.csv')).toMatch(/\n0\.1,1,,+20[.\d]*,+\n/);
    expect(baitball('analyse', name).stdout).toMatch(/^no group: 1 fish in 6 frames/);
  },
);

test('frame numbers win over rounded times, unless --time asks for those', () => {
  const { analyse } = withFiles();
  const { frames, metrics, notes } = analyse('rounded-time-75.csv');
  expect([frames, metrics.speed]).toEqual([12, expect.closeTo(150, 3)]);
  expect(analyse('rounded-time-75.csv', ...flagsIn(notes.at(-1)).slice(-2)).metrics.speed).toBeCloseTo(
    200,
    3,
  );
});

test.for([
  ['vicsek', 'Lattice="24 0 0 0 24 0 0 0 24" Origin="0 0 0" ', 12],
  ['three-zone', '', 0],
] as const)(
  'extended XYZ of %s has the CSV’s numbers, as OVITO and ASE read them',
  ([model, cell, shift]) => {
    const { run, read, table } = workspace();
    for (const file of ['a.csv', 'a.xyz']) run(model, '--set', 'count=3', '--steps', 0, '--tracks', file);
    const [count, comment, ...lines] = read('a.xyz').trimEnd().split('\n');
    expect([count, comment]).toEqual([
      '3',
      `${cell}pbc="F F F" Properties=species:S:1:pos:R:3:velo:R:3:id:I:1:momenta:R:3 Time=0 Shift=${shift}`,
    ]);
    expect(lines.map((line) => line.split(' ').map((word, n) => (n > 0 ? Number(word) : word)))).toEqual(
      table('a.csv').map(({ id, x, y, z, vx, vy, vz }) => [
        'X',
        ...[x, y, z].map((value) => expect.closeTo(value + shift, 6)),
        vx,
        vy,
        vz,
        id,
        vx,
        vy,
        vz,
      ]),
    );
  },
);
