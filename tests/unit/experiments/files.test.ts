// What `reproduce` does to the files in its folder.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TraceStore } from '../../../src/cli/io/trace-store.ts';
import { PAPERS } from '../../../src/experiments/reproduce/papers/papers.ts';
import { plansFor } from '../../../src/experiments/reproduce/reproduction.ts';
import { BIN, workspace } from '../../support/command.ts';
import { canLink, hasShell } from '../../support/platform.ts';

const ARGS = ['reproduce', 'three-zone', '--quick', '--out', 'out'];
const REPORT = 'out/report-three-zone-quick.html';

test.skipIf(!canLink)('the report is not written over a kept run', () => {
  const { refusal, path } = workspace();
  const store = new TraceStore(path('out'));
  const [plan] = plansFor(
    PAPERS.filter(({ model }) => model === 'three-zone'),
    'quick',
  );
  const trace = { series: { t: [1] }, patterns: [], totals: {} };
  store.write(plan, trace);
  symlinkSync(store.pathOf(plan), path(REPORT));
  expect(refusal(...ARGS)).toMatch(/--out and a kept run are the same file/);
  expect(store.read(plan)).toEqual(trace);
});

test.skipIf(!hasShell)(
  'with no room for a run, it names the file, and leaves the last report and no scraps',
  () => {
    const { folder, path, read, write } = workspace();
    mkdirSync(path('out'));
    write(REPORT, 'The last report.');
    // A limit on a file's size fails a write part of the way through, as a full disk does.
    const limited = ['-c', 'ulimit -f 4; exec "$0" "$@"', process.execPath, BIN, ...ARGS];
    const { status, stdout, stderr } = spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' });
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toMatch(/\nbaitball: could not write "out.runs.\w+\.json": file too large\. [^\n]+\n$/);
    expect(readdirSync(path('out/runs'))).toEqual([]);
    expect(read(REPORT)).toBe('The last report.');
  },
);
