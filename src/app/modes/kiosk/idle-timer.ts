export type KioskState = 'closed' | 'attract' | 'visit' | 'warning';

/** The longest warning, in seconds. */
const WARNING = 8;

/** Tracks whether a visitor is present. Times are in seconds on a monotonic clock. */
export class IdleTimer {
  state: KioskState = 'attract';
  private readonly idle: number;
  private lastInputAt = 0;

  constructor(idle: number) {
    this.idle = idle;
  }

  /** Input starts a visit, even outside opening hours. */
  noteInput(now: number): void {
    this.state = 'visit';
    this.lastInputAt = now;
  }

  /** Seconds until the idle warning ends, and the visit with it. */
  secondsLeft(now: number): number {
    return this.lastInputAt + this.idle + Math.min(Math.max(this.idle, 2), WARNING) - now;
  }

  advance(now: number, isOpen: boolean): void {
    const isVisited = (this.state === 'visit' || this.state === 'warning') && this.secondsLeft(now) > 0;
    if (isVisited) this.state = now - this.lastInputAt < this.idle ? 'visit' : 'warning';
    else this.state = isOpen ? 'attract' : 'closed';
  }
}
