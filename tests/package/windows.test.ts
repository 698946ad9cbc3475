import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { ROOT, workspace } from '../support/command.ts';

const hasGit = spawnSync('git', ['--version']).status === 0;

test.skipIf(!hasGit)('Git for Windows changes no source and no fixture', () => {
  const { folder, path, write } = workspace();
  const files = {
    '.ci/run': 'a\nb\n',
    'docs/page.md': 'a\nb\n',
    'src/main.ts': 'a\nb\n',
    'tests/unit/analysis/tracks/reader.test.ts': 'a\nb\n',
    'tests/tracks/unix.csv': 'a\nb\n',
    'tests/tracks/windows.csv': 'a\r\nb\r\n',
    'tests/tracks/mixed.txt': 'a\r\nb\nc\r',
    'tests/tracks/wide.csv': Buffer.from('\ufeffa\r\nb\n', 'utf16le'),
    'docs/pictures/reef.jpg': readFileSync(join(ROOT, 'docs/pictures/reef.jpg')),
  };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(`origin/${name}`)), { recursive: true });
    write(`origin/${name}`, content);
  }
  if (existsSync(join(ROOT, '.gitattributes')))
    cpSync(join(ROOT, '.gitattributes'), path('origin/.gitattributes'));
  const settings = [
    'core.autocrlf=true',
    'core.safecrlf=false',
    'user.name=Test',
    'user.email=test@example.org',
  ];
  // Inside a Git hook, these variables would point at the project's own repository.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
  for (const command of [
    'init origin',
    '-C origin add .',
    '-C origin commit --no-gpg-sign -m All',
    'clone origin clone',
  ])
    execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...command.split(' ')], {
      cwd: folder,
      env,
      stdio: 'pipe',
    });
  const changed = Object.keys(files).filter(
    (name) => !readFileSync(path(`clone/${name}`)).equals(Buffer.from(files[name])),
  );
  expect(changed).toEqual([]);
});

test('every npm script runs in cmd.exe: Node’s tools, plain words, && and >', () => {
  const commands = Object.values(manifest.scripts).flatMap((script) => script.split(' && '));
  const portable = /^(node|npm|vite|vitest|tsc|oxlint|prettier)( [\w./:=-]+)*( > [\w./-]+)?$/;
  expect(commands.filter((command) => !portable.test(command) || command.includes('/dev/'))).toEqual([]);
});

test('a test that needs sh or a symbolic link asks first whether there is one', () => {
  const needs = [
    [/\(\s*'(sh|bash)'/, /\bhasShell\b|process\.platform/],
    [/\bsymlink(Sync)?\(/, /\bcanLink\b/],
    [/'\/dev\/(stdout|stderr|full|fd)/, /\b(isPosix|hasShell)\b|process\.platform/],
  ];
  const careless = readdirSync(join(ROOT, 'tests'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts'))
    .filter((name) => {
      const source = readFileSync(join(ROOT, 'tests', name), 'utf8');
      return needs.some(([use, guard]) => use.test(source) && !guard.test(source));
    });
  expect(careless).toEqual([]);
});
