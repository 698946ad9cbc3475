// The parts that time the built command as a whole, from its start to its end.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../src/tracks/tracks.ts';
import { figure, printTable } from './table.ts';

const ROUNDS = 3;
const SAY_PEAK = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

function baitball(...args: string[]): { seconds: number; megabytes: number } {
  const started = performance.now();
  const output = execFileSync(process.execPath, ['--import', SAY_PEAK, 'dist/cli/baitball.js', ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: (1024 * Number(output.trim().split('\n').at(-1))) / 1e6,
  };
}

function inScratch(task: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), 'baitball-'));
  try {
    task(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function benchSweep(): void {
  inScratch((folder) => {
    const sweep = 'sweep three-zone --vary params.orientationRadius=1:12:12 --runs 6 --steps 2500'.split(' ');
    const rounds = Array.from({ length: ROUNDS }, (_, round) =>
      ['1', '2'].map(
        (cores) => baitball(...sweep, '--cores', cores, '--out', join(folder, `${round}-${cores}`)).seconds,
      ),
    );
    const [one, two] = [0, 1].map((n) => median(rounds.map((seconds) => seconds[n]))!);
    printTable(
      ['Runs', 'One core, s', 'Two cores, s', 'Ratio'],
      [['72', figure(one), figure(two), `${figure(one / two)}×`]],
    );
  });
}

export function benchTracks(): void {
  inScratch((folder) => {
    const file = join(folder, 'tracks.csv');
    const trials = [500, 5000].map((frames) => {
      baitball('run', 'giant-vortex', '--set', 'count=1000', '--steps', String(frames - 1), '--tracks', file);
      const rounds = Array.from({ length: ROUNDS }, () => baitball('analyse', file));
      return {
        rows: 1000 * frames,
        bytes: statSync(file).size,
        seconds: median(rounds.map(({ seconds }) => seconds))!,
        megabytes: Math.max(...rounds.map(({ megabytes }) => megabytes)),
      };
    });
    printTable(
      ['Rows', 'File, MB', 'Seconds', 'Ratio', 'Peak memory, MB'],
      trials.map(({ rows, bytes, seconds, megabytes }) => [
        figure(rows),
        figure(bytes / 1e6),
        figure(seconds),
        `${figure(seconds / trials[0].seconds)}×`,
        figure(megabytes),
      ]),
    );
  });
}
