import { rapierSource } from './rapier-source.ts';
import { pageThreads } from './threads.ts';
import { listen } from './worker/listen.ts';

// The lazily loaded readers of binary tracks import from this file, so a browser may run it again. It must not listen
// twice.
const LISTENING = Symbol.for('baitball.listening');
if (!(LISTENING in self))
  listen({
    rapier: rapierSource,
    threads: pageThreads,
    readFiles: async (files) => (await import('./read-files.ts')).readFiles(files),
  });
Object.assign(self, { [LISTENING]: true });
