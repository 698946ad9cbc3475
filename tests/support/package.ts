import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '../../package.json';
import { ROOT } from './command.ts';
import { linkFolder } from './platform.ts';

/**
 * Lays out in `folder` what installing the package gives: the files that `npm pack` takes, and the dependencies alone.
 * Returns the package's own folder and those files.
 */
export function install(folder: string) {
  const [source, root] = [join(folder, 'source'), join(folder, 'node_modules/baitball')];
  for (const name of [...manifest.files.map((pattern) => pattern.split('/')[0]), 'README.md', 'LICENSE'])
    if (existsSync(join(ROOT, name)) && !existsSync(join(source, name)))
      cpSync(join(ROOT, name), join(source, name), { recursive: true });
  // Without its scripts, which npm 10 would run whatever it is told.
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const [packed] = Object.values(
    JSON.parse(execSync('npm pack --dry-run --json', { cwd: source, encoding: 'utf8' })),
  );
  const files: string[] = packed.files.map(({ path }) => path);
  for (const file of files) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    renameSync(join(source, file), join(root, file));
  }
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    linkFolder(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  }
  return { root, files };
}
