// The parts that time the built command as a whole, from its start to its end.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../src/analysis/tracks/tracks.ts';
import { RELEASE, releasedFile } from './release.ts';
import { figure, printTable } from './table.ts';

const ROUNDS = 3;
const SAY_PEAK = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

const OURS = 'dist/cli/baitball.js';

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

function costOf(command: string, ...args: string[]): Cost {
  const started = performance.now();
  const output = execFileSync(process.execPath, ['--import', SAY_PEAK, command, ...args], {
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
        (cores) =>
          costOf(OURS, ...sweep, '--cores', cores, '--out', join(folder, `${round}-${cores}`)).seconds,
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
  const commands = [OURS, releasedFile(OURS)];
  inScratch((folder) => {
    const file = join(folder, 'tracks.csv');
    const rows = [500, 5000].map((frames) => {
      costOf(
        OURS,
        'run',
        'giant-vortex',
        '--set',
        'count=1000',
        '--steps',
        String(frames - 1),
        '--tracks',
        file,
      );
      const rounds = Array.from({ length: ROUNDS }, () =>
        commands.map((command) => costOf(command, 'analyse', file)),
      );
      const compared = (of: keyof Cost): string[] => {
        const [ours, released] = commands.map((_, n) => median(rounds.map((round) => round[n][of]))!);
        return [figure(ours), `${figure(ours / released)}×`];
      };
      return [
        figure(1000 * frames),
        figure(statSync(file).size / 1e6),
        ...compared('seconds'),
        ...compared('megabytes'),
      ];
    });
    printTable(
      ['Rows', 'File, MB', 'Seconds', `Ratio to ${RELEASE}`, 'Peak memory, MB', `Ratio to ${RELEASE}`],
      rows,
    );
  });
}
