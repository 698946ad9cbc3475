import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { expect, onTestFinished } from 'vitest';
import manifest from '../../package.json';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** `BAITBALL_BIN` points the tests at another build's command, such as a release's. */
export const BIN = process.env.BAITBALL_BIN ?? join(ROOT, manifest.bin.baitball);

/** A folder of its own for one test, in which the built command runs. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'baitball-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  const baitball = (...args) =>
    spawnSync(process.execPath, [BIN, ...args.map(String)], { cwd: folder, encoding: 'utf8' });
  return {
    folder,
    path,
    read,
    baitball,
    start: (...args) => spawn(process.execPath, [BIN, ...args.map(String)], { cwd: folder }),
    /** Runs a line of `sh`, in which `baitball` is the command. */
    shell: (line) =>
      spawnSync('sh', ['-c', `baitball() { "$NODE" "$BIN" "$@"; }; ${line}`], {
        cwd: folder,
        encoding: 'utf8',
        env: { ...process.env, NODE: process.execPath, BIN },
      }),
    files: () => readdirSync(folder).toSorted(),
    write(name, content) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(path(name), isRaw ? content : JSON.stringify(content));
      return name;
    },
    /** Runs a scenario that must succeed, and returns its summary. */
    run(...args) {
      const { status, stdout, stderr } = baitball('run', ...args, '--json');
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
    /** Runs a command that must be refused, and returns its one line of message. */
    refusal(...args) {
      const { status, stdout, stderr } = baitball(...args);
      expect({ status, stdout }, stderr).toEqual({ status: 2, stdout: '' });
      expect(stderr).toMatch(/^baitball: [^\n]+\n$/);
      return stderr;
    },
    table(name) {
      const [header, ...rows] = read(name)
        .trimEnd()
        .split('\n')
        .map((line) => line.split(','));
      return rows.map((row) => Object.fromEntries(header.map((column, n) => [column, Number(row[n])])));
    },
  };
}

/** Starts `baitball serve` on a free port. */
export async function serve(...args: string[]) {
  const server = spawn(process.execPath, [BIN, 'serve', '--port', '0', ...args]);
  const [line] = await once(server.stdout, 'data');
  return { url: String(line).trim(), stop: () => server.kill() };
}

/** Serves a folder as any static host would, until the test ends. */
export async function host(folder: string) {
  const server = createServer(sirv(folder, { dev: true }));
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, stop };
}
