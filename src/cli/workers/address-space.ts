// V8 reserves 10 GB of addresses for each WebAssembly memory, so that a stray access traps. Clusters set `ulimit -v`,
// which counts those. Node's flag checks each access instead, but it can only be given when Node starts.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { EXIT, STOP_SIGNALS, endBy } from '../exit.ts';
import { childEnvironment } from './orphan.ts';

const FLAG = '--disable-wasm-trap-handler';
/** Bytes of address space to leave for a world and the heap, and for each thread, with a margin. */
const RESERVED = { world: 1e9, thread: 150e6 };
/** Of WebAssembly memory: 256 MiB, and 4 GiB. */
const PAGES = { little: 4096, all: 65_536 };

/** By default each thread reserves 512 MB for compiled code. Ours use a few. */
export const THREAD_LIMITS = { codeRangeSizeMb: 32 };

/** A figure about this process. Only Linux has these files, and only Linux enforces the limit. */
function figureIn(file: string, pattern: RegExp): number | undefined {
  const path = `/proc/self/${file}`;
  return existsSync(path) ? Number(pattern.exec(readFileSync(path, 'utf8'))?.[1]) || undefined : undefined;
}

const addressLimit = (): number => figureIn('limits', /^Max address space +(\d+)/m) ?? Infinity;

/** How many threads there are addresses left for. With more, Node would abort. */
export function mostThreads(): number {
  const left = addressLimit() - 1024 * (figureIn('status', /^VmSize:\s+(\d+)/m) ?? 0);
  return Math.max(1, Math.floor((left - RESERVED.world) / RESERVED.thread));
}

/**
 * Loads a library whose WebAssembly memory states no maximum. V8 would reserve 4 GB for that, even with the flag. The
 * memory can still grow past what is reserved.
 */
export async function reservingLittle(load: () => Promise<unknown>): Promise<void> {
  const isLimited = addressLimit() < Infinity;
  if (isLimited) setFlagsFromString(`--wasm-max-mem-pages=${PAGES.little}`);
  try {
    await load();
  } finally {
    if (isLimited) setFlagsFromString(`--wasm-max-mem-pages=${PAGES.all}`);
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
  // The C library reserves 64 MB for each of its arenas, and would make one for every thread.
  const env = { MALLOC_ARENA_MAX: '2', ...childEnvironment() };
  const child = spawn(process.execPath, args, { stdio: descriptorsToPass(args), env });
  for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
  const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals | null];
  if (signal) endBy(signal);
  process.exitCode = code ?? EXIT.failed;
}
