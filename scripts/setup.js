// Refuses a Node that cannot build the project, and installs the dependencies when they are missing or differ from the lock file.
// It runs before anything is installed, and must get as far as its message on Node 12. So it has no `?.` or `??`.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

/** The parts of a range such as `^20.19.0 || >=22.12.0`. */
const wanted = read('package.json')
  .engines.node.split('||')
  .map((part) => {
    const [, sign, major, minor] = /(\^|>=)(\d+)\.(\d+)/.exec(part);
    return { major: Number(major), minor: Number(minor), takesLaterMajors: sign === '>=' };
  });

function isSupported(version) {
  const [major, minor] = version.split('.').map(Number);
  return wanted.some((least) =>
    major === least.major ? minor >= least.minor : least.takesLaterMajors && major > least.major,
  );
}

function libc() {
  if (process.platform !== 'linux') return undefined;
  // Otherwise the report looks up the names of hosts.
  process.report.excludeNetwork = true;
  return process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl';
}

/** npm's lists of platforms name either those that are allowed or, after `!`, those that are not. */
const allows = (list, own) =>
  !list || (!list.includes(`!${own}`) && list.some((name) => name === own || name.startsWith('!')));

/**
 * The native code of Vite and TypeScript is in "optional" packages, one for each platform. npm leaves them out in silence
 * under a Node that is too old, and a folder that comes from another machine has the wrong ones.
 */
function isIncomplete() {
  const machine = { os: process.platform, cpu: process.arch, libc: libc() };
  const isForThisMachine = (entry) =>
    (entry.os || entry.cpu) && Object.entries(machine).every(([key, own]) => allows(entry[key], own));
  return Object.entries(read('package-lock.json').packages).some(([path, entry]) => {
    if (path === '' || (entry.optional && !isForThisMachine(entry))) return false;
    try {
      return read(`${path}/package.json`).version !== entry.version;
    } catch {
      return true;
    }
  });
}

if (!isSupported(process.versions.node)) {
  const choices = wanted.map(
    ({ major, minor, takesLaterMajors }) =>
      `${major}.${minor} or ${takesLaterMajors ? 'later' : `a later ${major}`}`,
  );
  console.error(
    `Baitball cannot be built with Node ${process.versions.node}. Install Node ${choices.join(', or ')}, and try again.`,
  );
  process.exitCode = 1;
} else if (isIncomplete()) {
  console.error('Installing dependencies…');
  // Node has been checked above. The strict check of .npmrc would refuse Node 23 too, which Vitest does not list.
  const flags = '--include=dev --include=optional --no-engine-strict --ignore-scripts --no-audit --no-fund';
  const { status } = spawnSync(`npm ci ${flags}`, {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.exitCode = status === null ? 1 : status;
}
