import { QUALITIES, type Quality } from '../programme/screen.ts';

export interface Level {
  /** The share of the screen's pixels, along each side, that the water is drawn with. The controls get them all. */
  readonly resolution: number;
  readonly samples: number;
  readonly hasGlow: boolean;
  /** Samples along each line of sight for the shafts of sun. */
  readonly shafts: number;
  /** The most fish that get the finest mesh, and the middle one. */
  readonly budgets: readonly [number, number];
}

export const LEVELS: Record<Quality, Level> = {
  low: { resolution: 0.5, samples: 1, hasGlow: false, shafts: 3, budgets: [30, 600] },
  medium: { resolution: 0.75, samples: 4, hasGlow: true, shafts: 6, budgets: [150, 2500] },
  high: { resolution: 1, samples: 4, hasGlow: true, shafts: 12, budgets: [500, 6000] },
};

/** In milliseconds: a median frame that is too slow, one that leaves room for more, and the spell that is judged. */
const [SLOW, SMOOTH, SPELL] = [26, 18, 1500];
/** A level that was too slow is tried again after this many smooth spells, and each time twice as many. */
const PATIENCE = 20;

/** Chooses the quality from the time that frames take. */
export class Governor {
  private level = 1;
  private times: number[] = [];
  private spent = 0;
  private smoothSpells = 0;
  private readonly patience = QUALITIES.map(() => 2);

  observe(milliseconds: number): Quality {
    this.times.push(milliseconds);
    this.spent += milliseconds;
    // Three at the least, so that one stall is outvoted.
    if (this.spent >= SPELL && this.times.length >= 3) {
      this.judge(this.times.toSorted((a, b) => a - b)[this.times.length >> 1]);
      [this.times, this.spent] = [[], 0];
    }
    return QUALITIES[this.level];
  }

  private judge(median: number): void {
    const { level, patience } = this;
    this.smoothSpells = median <= SMOOTH ? this.smoothSpells + 1 : 0;
    if (median > SLOW && level > 0) {
      patience[level] = Math.max(PATIENCE, 2 * patience[level]);
      this.level--;
    } else if (this.smoothSpells >= (patience[level + 1] ?? Infinity)) {
      this.smoothSpells = 0;
      this.level++;
    }
  }
}
