// A shell script that hands a sweep to Slurm: an array of shards, and then a job that gathers them.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { InputError } from '../../scenario/input-error.ts';

export interface Submission {
  /** The sweep's command, with whole paths. */
  readonly command: readonly string[];
  readonly folder: string;
  readonly shards: number;
  /** For `sbatch`, each as one word. */
  readonly options: readonly string[];
}

/** Inside single quotes a shell reads nothing but the closing quote. */
const quoted = (word: string): string =>
  /^[\w./=:,+@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** The user's words reach the jobs as arguments, so they are quoted once and never read as a script. */
export function scriptOf({ command, folder, shards, options }: Submission): string {
  const logs = quoted(join(folder, 'slurm'));
  const sbatch = (...own: string[]): string =>
    ['sbatch --parsable', ...own, ...options.map(quoted)].join(' ');
  return `#!/bin/sh
# Submits a Baitball sweep to Slurm.
set -eu
mkdir -p ${logs}
cd ${logs}

cat > shard.sh <<'END'
#!/bin/sh
exec "$@" --cores "\${SLURM_CPUS_PER_TASK:-1}" --shard "$SLURM_ARRAY_TASK_ID/${shards}"
END
cat > gather.sh <<'END'
#!/bin/sh
exec "$@" --cores "\${SLURM_CPUS_PER_TASK:-1}"
END

set -- ${command.map(quoted).join(' ')}
shards=$(${sbatch('--job-name=baitball', `--array=0-${shards - 1}`)} shard.sh "$@")
echo "shards \${shards%%;*}"
gather=$(${sbatch('--job-name=baitball-gather')} --dependency="afterany:\${shards%%;*}" gather.sh "$@")
echo "gather \${gather%%;*}"
`;
}

export function checkSlurm(): void {
  if (spawnSync('sbatch', ['--version']).error)
    throw new InputError(
      '--slurm needs Slurm’s sbatch, which is not on the PATH. Add --print to see the script.',
    );
}

export function submit(script: string): void {
  const { status } = spawnSync('sh', ['-s'], { input: script, stdio: ['pipe', 'inherit', 'inherit'] });
  if (status !== 0) throw new Error('sbatch did not take the sweep.');
}
