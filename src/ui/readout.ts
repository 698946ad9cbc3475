import { signal } from '@preact/signals';
import type { EscapePattern } from '../analysis/escapes/escapes.ts';
import type { MindView } from '../render/frame.ts';
import type { Reading } from '../simulation/fish-source.ts';

export type Headline = EscapePattern | 'replay' | 'replayed';

/** What the controls show of the run, and of its chosen school. */
export interface Figures {
  readonly title: string;
  readonly reading: Reading;
  readonly count: number;
  readonly caught: number;
  readonly headline?: Headline;
  /** The share of its speed that the run keeps, if it is too heavy for this machine. */
  readonly pace?: number;
  readonly mind?: MindView;
  /** While no fish can be seen, the way to them: radians anticlockwise from the right of the screen. */
  readonly wayToFish?: number;
  /** The frame of real tracks. It is left out while the worker is on its way to another. */
  readonly frame?: number;
}

/** In milliseconds. Figures that change at every frame cannot be read. */
const REFRESH = 120;

export class Readout {
  readonly figures = signal<Figures | undefined>(undefined);
  private shownAt = -Infinity;

  update(figures: Figures): void {
    if (performance.now() - this.shownAt < REFRESH) return;
    this.shownAt = performance.now();
    this.figures.value = figures;
  }
}
