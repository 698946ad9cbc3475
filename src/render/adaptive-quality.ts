import { QUALITIES, type Quality } from '../content/display-options.ts';

export interface Level {
  /** The scene's resolution along each side, as a fraction of the screen's. The controls are drawn at full resolution. */
  readonly resolution: number;
  readonly samples: number;
  readonly hasGlow: boolean;
  /** The most fish that get the finest mesh, and the middle one. */
  readonly budgets: readonly [number, number];
}

export const LEVELS: Record<Quality, Level> = {
  low: { resolution: 0.5, samples: 1, hasGlow: false, budgets: [30, 600] },
  medium: { resolution: 0.75, samples: 4, hasGlow: true, budgets: [150, 2500] },
  high: { resolution: 1, samples: 4, hasGlow: true, budgets: [500, 6000] },
};

/**
 * In milliseconds: the interval over which the median frame time is taken, and the shorter one that checks the
 * refresh rate.
 */
const [INTERVAL, CHECK] = [1500, 400];
/** In milliseconds: a frame time that is fast enough on any screen, and that of the slowest screen, at about 24 Hz. */
const [QUICK_ENOUGH, SLOWEST_SCREEN] = [26, 44];
/** Frame times within this factor of each other count as the same. */
const MARGIN = 1.15;
/** In intervals: the wait before a higher level is tried. It is four times as long after each failed try. */
const WAIT = { least: 2, growth: 4, most: 512 };
/** A try has succeeded once the level has lasted this many intervals. */
const HELD = 20;

const longer = (wait: number): number => Math.min(WAIT.most, WAIT.growth * wait);

/**
 * Chooses the quality from frame times.
 *
 * Browsers do not report the refresh rate, and a 30 Hz screen looks like a 60 Hz one that misses every other frame.
 * The difference is that the slow screen is no faster at the lowest level. So the frame time there is taken as the
 * refresh period.
 */
export class AdaptiveQuality {
  private level = 1;
  private times: number[] = [];
  private spent = 0;
  /** How many intervals this level has lasted. */
  private age = 0;
  /** Whether it came to this level from below, as a try. */
  private hasRisen = false;
  private readonly waits = QUALITIES.map(() => WAIT.least);
  /** The refresh period of a screen that seems to be slow, or else 0. */
  private screenTime = 0;
  /** A temporary load also looks like a slow screen, so the lowest level is briefly tried again, at growing intervals. */
  private check = { wait: HELD, left: HELD };

  observe(milliseconds: number): Quality {
    this.times.push(milliseconds);
    this.spent += milliseconds;
    // At least three frames, so that one stall cannot be the median.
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

  /** Puts the slow frames down to the screen's refresh rate, and so clears the waits of the levels that failed. */
  private assumeScreen(milliseconds: number): void {
    this.screenTime = milliseconds;
    this.waits.fill(WAIT.least);
    this.check = { wait: HELD, left: HELD };
    this.age = 0;
  }
}
