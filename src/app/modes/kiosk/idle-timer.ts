export type KioskState = 'closed' | 'attract' | 'visit' | 'warning';

/** The longest warning, in seconds. */
const WARNING = 8;

/** Knows whether anybody is there. Times are in seconds, of a clock that never goes back. */
export class IdleTimer {
  state: KioskState = 'attract';
  private readonly idle: number;
  private lastInputAt = 0;

  constructor(idle: number) {
    this.idle = idle;
  }

  /** After hours too, a touch wakes the exhibit for one visit. */
  noteInput(now: number): void {
    this.state = 'visit';
    this.lastInputAt = now;
  }

  /** The seconds that a warning has left. */
  secondsLeft(now: number): number {
    return this.lastInputAt + this.idle + Math.min(Math.max(this.idle, 2), WARNING) - now;
  }

  advance(now: number, isOpen: boolean): void {
    const isVisited = (this.state === 'visit' || this.state === 'warning') && this.secondsLeft(now) > 0;
    if (isVisited) this.state = now - this.lastInputAt < this.idle ? 'visit' : 'warning';
    else this.state = isOpen ? 'attract' : 'closed';
  }
}
