const WIDTH = 24;
/** Work that is done within this many milliseconds shows no bar. */
const QUIET = 1500;
/** Milliseconds between redraws on a terminal, and between lines in a log. */
const INTERVAL = { terminal: 100, log: 10_000 };

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A progress bar on standard error, for work that turns out to be long. */
export class Progress {
  private readonly total: number;
  private readonly unit: string;
  private readonly firstShare: number;
  private readonly started = performance.now();
  private due = this.started + QUIET;
  private isShown = false;

  /** `first` is how much was done before this began. */
  constructor(total: number, unit: string, first = 0) {
    this.firstShare = first / total || 0;
    this.total = total;
    this.unit = unit;
  }

  /** `share` is how much of the work that is, where the parts are unequal. */
  update(done: number, share = done / this.total): void {
    const now = performance.now();
    if (now < this.due) return;
    const { stderr } = process;
    const bar = '█'.repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, '░');
    const pace = (share - this.firstShare) / ((now - this.started) / 1000);
    const left = pace > 0 ? `, ${duration((1 - share) / pace)} left` : '';
    const line = `${bar} ${Math.floor(100 * share)}%  ${done}/${this.total} ${this.unit}${left}`;
    stderr.write(stderr.isTTY ? `\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K` : `${line}\n`);
    this.isShown = true;
    this.due = now + (stderr.isTTY ? INTERVAL.terminal : INTERVAL.log);
  }

  clear(): void {
    if (this.isShown && process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
