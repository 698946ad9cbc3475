import { QUALITIES, type Quality } from '../content/display-options.ts';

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

/** In milliseconds: the spell whose median frame is judged, and the short one in which the screen's rate is checked. */
const [INTERVAL, CHECK] = [1500, 400];
/** In milliseconds: a frame that is quick enough on any screen, and that of the slowest screen, at about 24 Hz. */
const [QUICK_ENOUGH, SLOWEST_SCREEN] = [26, 44];
/** Frame times within this factor of each other count as the same. */
const MARGIN = 1.15;
/** In spells: the wait before a higher level is tried, which is four times as long after each failed try. */
const WAIT = { least: 2, growth: 4, most: 512 };
/** A try has succeeded once the level has lasted this many spells. */
const HELD = 20;

const longer = (wait: number): number => Math.min(WAIT.most, WAIT.growth * wait);

/**
 * Chooses the quality from the time that frames take.
 *
 * No browser tells a screen's rate, and a 30 Hz screen looks like a 60 Hz one that misses every other frame. They differ
 * in that the screen is no quicker at the lowest level. So the frame time there is taken for the screen's own.
 */
export class AdaptiveQuality {
  private level = 1;
  private times: number[] = [];
  private spent = 0;
  /** How many spells this level has lasted. */
  private age = 0;
  /** Whether it came to this level from below, as a try. */
  private hasRisen = false;
  private readonly waits = QUALITIES.map(() => WAIT.least);
  /** A frame's time on a screen that seems to be slow, or else 0. */
  private screenTime = 0;
  /** A passing load looks like a slow screen too, so the lowest level is tried again briefly, ever more rarely. */
  private check = { wait: HELD, left: HELD };

  observe(milliseconds: number): Quality {
    this.times.push(milliseconds);
    this.spent += milliseconds;
    // Three at the least, so that one stall is outvoted.
    if (this.spent >= (this.isChecking ? CHECK : INTERVAL) && this.times.length >= 3) {
      this.evaluate(this.times.toSorted((a, b) => a - b));
      [this.times, this.spent] = [[], 0];
    }
    return QUALITIES[this.isChecking ? 0 : this.level];
  }

  private get isChecking(): boolean {
    return this.screenTime > 0 && this.check.left <= 0;
  }

  private isSlow(milliseconds: number): boolean {
    return milliseconds > Math.max(QUICK_ENOUGH, MARGIN * this.screenTime);
  }

  private evaluate(sorted: readonly number[]): void {
    const [quartile, median] = [sorted[sorted.length >> 2], sorted[sorted.length >> 1]];
    const { level, check, isChecking } = this;
    // A slow screen has no quick frames at all.
    const mayBeScreen = this.isSlow(quartile) && median <= SLOWEST_SCREEN;
    if (MARGIN * median < this.screenTime) this.screenTime = median > QUICK_ENOUGH ? median : 0;
    if (isChecking) {
      check.left = check.wait = longer(check.wait);
      return;
    }
    check.left--;
    this.age++;
    if (!this.isSlow(median)) {
      if (this.age >= (this.waits[level + 1] ?? Infinity)) this.goTo(level + 1);
    } else if (level > 0) {
      this.waits[level] = this.hasRisen && this.age <= HELD ? longer(this.waits[level]) : WAIT.least;
      this.goTo(level - 1);
    } else if (mayBeScreen) this.assumeScreen(median);
  }

  private goTo(level: number): void {
    this.hasRisen = level > this.level;
    this.level = level;
    this.age = 0;
  }

  /** The levels that have failed were not at fault. */
  private assumeScreen(milliseconds: number): void {
    this.screenTime = milliseconds;
    this.waits.fill(WAIT.least);
    this.check = { wait: HELD, left: HELD };
    this.age = 0;
  }
}
