// The command on a machine that limits its memory.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, workspace } from '../support/command.ts';

const isLinux = process.platform === 'linux';

test.skipIf(!isLinux).for([8, 16, 64])(
  'it works under ulimit -v of %i GB, and gives the same bits',
  (gigabytes) => {
    const { shell, run, table } = workspace();
    const reef =
      'reef --set count=300 --set predators.0.at=0 --steps 20 --threads 8 --events e.csv --tracks t.csv';
    const { status, stdout, stderr } = shell(`set -e; ulimit -v ${gigabytes * 2 ** 20}
    baitball presets >&2
    baitball run ${reef} --json
    baitball analyse /dev/fd/7 --events e.csv --metrics m.csv >&2 7< t.csv
    baitball sweep three-zone --vary count=5:60:12 --steps 5 --cores 3 --out out >&2`);
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      threads: 8,
      hash: run(...reef.split(' '), '--threads=1').hash,
    });
    expect([table('m.csv').length, table('out/runs.csv').filter(({ radius }) => radius > 0).length]).toEqual([
      21, 12,
    ]);
  },
);

test.skipIf(!isLinux).for(['SIGTERM', 'SIGKILL'] as const)(
  'under ulimit -v, %s ends all of it',
  async (signal) => {
    const { folder, path } = workspace();
    const run = 'run three-zone --steps=1e9 --every=1000 --metrics=m.csv --checkpoint=run.ckpt';
    const child = spawn('sh', ['-c', `ulimit -v 8000000; exec "$0" "$1" ${run}`, process.execPath, BIN], {
      cwd: folder,
    });
    await expect.poll(() => existsSync(path('m.csv.partial')), { timeout: 60_000 }).toBe(true);
    child.kill(signal);
    child.stdout.resume();
    child.stderr.resume();
    // Its pipes close only when no process holds them.
    expect(await once(child, 'close')).toEqual([null, signal]);
    expect(existsSync(path('run.ckpt'))).toBe(signal === 'SIGTERM');
  },
);

test.for([
  ['commands', '{},', /commands has over 1000000 entries\. The limit is 200000/],
  ['other', `[${'{},'.repeat(999)}{}],`, /too many lists and objects/],
] as const)('30 MB of empty %s are refused within a heap of 512 MB', ([key, entry, message]) => {
  const { write, path } = workspace();
  write('s.json', `{"version":1,"model":"vortex","${key}":[${entry.repeat(3e7 / entry.length)}{}]}`);
  const { status, stderr } = spawnSync(process.execPath, [
    '--max-old-space-size=512',
    BIN,
    'run',
    path('s.json'),
  ]);
  expect([status, String(stderr)]).toEqual([2, expect.stringMatching(message)]);
});
