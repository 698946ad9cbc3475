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
  private readonly started = performance.now();
  private due = this.started + QUIET;
  private isShown = false;

  constructor(total: number, unit: string) {
    this.total = total;
    this.unit = unit;
  }

  update(done: number): void {
    const now = performance.now();
    if (now < this.due || done === 0) return;
    const { stderr } = process;
    const share = done / this.total;
    const bar = '█'.repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, '░');
    const left = duration((((now - this.started) / 1000) * (1 - share)) / share);
    const line = `${bar} ${Math.floor(100 * share)}%  ${done}/${this.total} ${this.unit}, ${left} left`;
    stderr.write(stderr.isTTY ? `\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K` : `${line}\n`);
    this.isShown = true;
    this.due = now + (stderr.isTTY ? INTERVAL.terminal : INTERVAL.log);
  }

  clear(): void {
    if (this.isShown && process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
