import { rapierSource } from './rapier-source.ts';
import { pageThreads } from './threads.ts';
import { listen } from './worker/listen.ts';
import { readReel } from './worker/track-show.ts';

listen({ rapier: rapierSource, threads: pageThreads, readReel });
