import { version } from '../../../../package.json';
import type { App } from '../../app.ts';
import { FaultLog } from './fault-log.ts';
import { keepOffline } from './offline.ts';
import { Watchdog, type DetectedFault } from './watchdog.ts';

/** In milliseconds: the time between health records, and between attempts at an offline copy. */
const EVERY = { note: 10_000, copy: 600_000 };

/** Runs the watchdog, writes the fault log and keeps the offline copy up to date. */
export class HealthMonitor {
  readonly watchdog = new Watchdog();
  readonly faultLog = new FaultLog();
  visits = 0;
  private readonly since = Date.now();
  private noted = { at: -Infinity, framesDrawn: 0 };
  private copiedAt = -Infinity;
  private isOffline = false;

  constructor(currentApp: () => App) {
    const note = (reason: unknown): void => {
      this.faultLog.noteFault('error', String(reason));
      this.watchdog.noteError(currentApp());
    };
    addEventListener('error', ({ message }) => note(message));
    addEventListener('unhandledrejection', ({ reason }) => note(reason));
  }

  check(app: App): DetectedFault | undefined {
    const now = performance.now();
    if (now - this.noted.at >= EVERY.note) this.noteHealth(app);
    if (!this.isOffline && app.framesDrawn > 0 && now - this.copiedAt >= EVERY.copy) {
      this.copiedAt = now;
      void keepOffline().then((isWhole) => {
        this.isOffline = isWhole;
        this.noted.at = -Infinity;
      });
    }
    // A hidden page pauses on purpose, so the watchdog would wrongly find it stuck.
    const fault = document.hidden ? undefined : this.watchdog.check(app);
    if (fault) this.faultLog.noteFault(fault.kind, fault.detail);
    return fault;
  }

  private noteHealth({ title, session, framesDrawn }: App): void {
    const at = performance.now();
    const heap = (performance as { memory?: { usedJSHeapSize: number } }).memory?.usedJSHeapSize;
    this.faultLog.noteHealth({
      at: Date.now(),
      since: this.since,
      release: version,
      scene: title,
      visits: this.visits,
      pace: session.client.pace,
      frames: (1000 * Math.max(0, framesDrawn - this.noted.framesDrawn)) / (at - this.noted.at),
      heap: heap && heap / 1e6,
      offline: this.isOffline,
    });
    this.noted = { at, framesDrawn };
  }
}
