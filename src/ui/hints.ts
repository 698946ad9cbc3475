import { observe } from './observe.ts';

const HINTS = ['steer', 'release', 'look', 'play'] as const;
export type HintName = (typeof HINTS)[number];

const STORED = 'baitball.hints';

/** Gives a new visitor one hint at a time. A hint that has been followed never comes back in this browser. */
export class Hints {
  followed: readonly string[] = [];

  constructor() {
    try {
      this.followed = localStorage.getItem(STORED)?.split(',') ?? [];
    } catch {
      // Where storage is blocked, they come back at each visit.
    }
    observe(this, 'followed');
  }

  current(isPlaying: boolean): HintName | undefined {
    return HINTS.find((hint) => !this.followed.includes(hint) && isPlaying === (hint === 'steer'));
  }

  follow(hint: HintName): void {
    if (this.followed.includes(hint)) return;
    this.followed = [...this.followed, hint];
    try {
      localStorage.setItem(STORED, this.followed.join());
    } catch {
      // As above.
    }
  }
}
