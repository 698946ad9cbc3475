#!/usr/bin/env node
// The command's entry. It must not load the engine, which makes WebAssembly memory, before it knows that it can.
import { needsRestart, restart } from './workers/address-space.ts';
import { exitIfOrphaned } from './workers/orphan.ts';

const WATCH_MILLISECONDS = 50;

if (needsRestart()) await restart();
else {
  setInterval(exitIfOrphaned, WATCH_MILLISECONDS).unref();
  await (await import('./program.ts')).main();
}
