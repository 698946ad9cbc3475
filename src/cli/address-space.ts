// V8 reserves 10 GB of addresses for each WebAssembly memory, so that a stray access traps. Clusters set `ulimit -v`,
// which counts those. Node's flag checks each access instead, but it can only be given when Node starts.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { EXIT, STOP_SIGNALS, endBy } from './exit.ts';
import { childEnvironment } from './orphan.ts';

const FLAG = '--disable-wasm-trap-handler';

/** In bytes. Only Linux enforces one. */
function addressLimit(): number {
  try {
    return Number(
      /^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'))?.[1] ?? Infinity,
    );
  } catch {
    return Infinity;
  }
}

export const needsRestart = (): boolean =>
  addressLimit() < Infinity && ![...process.execArgv, process.env.NODE_OPTIONS ?? ''].join().includes(FLAG);

/** The standard three, and any that an argument names, as a shell's `<(…)` does. */
function descriptorsToPass(args: readonly string[]): ('ignore' | number)[] {
  const named = args.flatMap((arg) => /\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(arg)?.[1] ?? []);
  const open = [0, 1, 2, ...named.filter((fd) => existsSync(`/dev/fd/${fd}`)).map(Number)];
  return Array.from({ length: Math.max(...open) + 1 }, (_, fd) => (open.includes(fd) ? fd : 'ignore'));
}

/** Runs this same command again with the flag, and ends as that does. */
export async function restart(): Promise<void> {
  const args = [...process.execArgv, FLAG, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, { stdio: descriptorsToPass(args), env: childEnvironment() });
  for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
  const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals | null];
  if (signal) endBy(signal);
  process.exitCode = code ?? EXIT.failed;
}
