export type KioskState = 'closed' | 'attract' | 'visit' | 'warning';

/** The longest warning, in seconds. */
const WARNING = 8;

/** Knows whether anybody is there. Times are in seconds, of a clock that never goes back. */
export class IdleTimer {
  mood: KioskState = 'attract';
  private readonly idle: number;
  private heardAt = 0;

  constructor(idle: number) {
    this.idle = idle;
  }

  /** After hours too, a touch wakes the exhibit for one visit. */
  hear(now: number): void {
    this.mood = 'visit';
    this.heardAt = now;
  }

  /** The seconds that a warning has left. */
  left(now: number): number {
    return this.heardAt + this.idle + Math.min(Math.max(this.idle, 2), WARNING) - now;
  }

  advance(now: number, isOpen: boolean): void {
    const isVisited = (this.mood === 'visit' || this.mood === 'warning') && this.left(now) > 0;
    if (isVisited) this.mood = now - this.heardAt < this.idle ? 'visit' : 'warning';
    else this.mood = isOpen ? 'attract' : 'closed';
  }
}
