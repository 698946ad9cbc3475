/** The largest lag that is caught up, in milliseconds. Beyond it, simulated time slows. */
const MOST_LAG = 100;

/** The pace is measured over intervals of this many milliseconds. */
const PACE_INTERVAL = 3000;

/** Says when a step is due by the wall clock. Steps have a fixed length, so its pace never changes a run. */
export class Pacer {
  /** Wall milliseconds that one step stands for. */
  stepLength = 1;
  /** The wall-clock time that the simulation has reached. */
  reached = 0;
  /** The fraction of the requested speed that was achieved in the last full interval. */
  pace = 1;
  private interval = { from: 0, covered: 0 };

  restart(now: number): void {
    this.reached = now;
    this.pace = 1;
    this.interval = { from: now, covered: 0 };
  }

  /** Counts a step as taken, if one is due. */
  take(now: number): boolean {
    if (this.wait(now) > 0) return false;
    this.reached = Math.max(this.reached + this.stepLength, now - MOST_LAG);
    this.interval.covered += this.stepLength;
    if (now - this.interval.from >= Math.max(PACE_INTERVAL, 10 * this.stepLength)) {
      this.pace = Math.min(1, this.interval.covered / (now - this.interval.from));
      this.interval = { from: now, covered: 0 };
    }
    return true;
  }

  /** Milliseconds until the next step is due. */
  wait(now: number): number {
    return Math.max(0, this.reached + this.stepLength - now);
  }
}
