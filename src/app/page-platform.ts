import type { Platform } from './protocol.ts';
import { rapierSource } from './rapier-source.ts';

export const PAGE_PLATFORM: Platform = {
  startWorker: () => new Worker(new URL('./page-worker.ts', import.meta.url), { type: 'module' }),
  rapier: rapierSource,
  keys: window,
};
