// Detects faults in an exhibit. It counts its own checks and not elapsed time, so that a stall of the page itself is not
// mistaken for a fault.
import type { App } from '../../app.ts';
import type { Fault } from './fault-log.ts';

/** How many checks in a row a symptom must persist for. There are four checks a second. A lost graphics context gets longest, as the app first tries to heal it. */
const CHECKS_NEEDED = { stuck: 16, lost: 32, frozen: 12, scattered: 16 };
/** Fractions of the school in its largest group. It has scattered if that falls from `whole` to below `scattered`. */
const GROUP = { whole: 0.9, scattered: 1 / 3 };
/** It has also scattered if its radius exceeds this multiple of the starting radius, plus these body lengths. */
const SPREAD = { times: 4, bodyLengths: 20 };
/** The timeout doubles at each restart, up to this factor, so that a worker that is merely slow is not restarted for ever. */
const MOST_TIMEOUT_FACTOR = 16;
/** A run with a terrain takes seconds to start, so its first frame gets this many times as long. */
const TERRAIN_FACTOR = 8;
/** After this many good checks, the timeout returns to normal. */
const RECOVERY = 20;

export type DetectedFault = Pick<Fault, 'kind' | 'detail'>;

export class Watchdog {
  private readonly streaks = { stuck: 0, lost: 0, frozen: 0, scattered: 0 };
  private failure?: string;
  private progress = '';
  private timeoutFactor = 1;
  private goodChecks = 0;
  /** How many frames had been drawn when the page last met an error. */
  private drawnAtError?: number;
  private school?: { readonly radius: number; wasWhole: boolean };

  noteStart(): void {
    this.school = this.failure = undefined;
  }

  noteFailure(message: string): void {
    this.failure = message;
  }

  /** An error during a frame ends Babylon's render loop, so this notes the frame count to see whether drawing goes on. */
  noteError({ framesDrawn }: App): void {
    this.drawnAtError = framesDrawn;
  }

  check(app: App): DetectedFault | undefined {
    const fault = this.findFault(app);
    if (!fault) return undefined;
    Object.assign(this.streaks, { stuck: 0, lost: 0, frozen: 0, scattered: 0 });
    this.school = this.failure = this.drawnAtError = undefined;
    if (fault.kind === 'worker') this.timeoutFactor = Math.min(2 * this.timeoutFactor, MOST_TIMEOUT_FACTOR);
    return fault;
  }

  private findFault(app: App): DetectedFault | undefined {
    const { session, renderer, viewController } = app;
    const progress = `${session.client.run} ${session.client.playback.latest?.step}`;
    const isStuck = progress === this.progress && !session.isPaused && !session.isPlaceholder;
    this.progress = progress;
    this.goodChecks = this.streaks.stuck > CHECKS_NEEDED.stuck / 2 ? 0 : this.goodChecks + 1;
    if (this.goodChecks > RECOVERY) this.timeoutFactor = 1;

    const isLost = renderer.engine.isDisposed || app.canvas.getContext('webgl2')!.isContextLost();
    if (this.persists('lost', isLost)) return { kind: 'graphics', detail: 'The context did not come back.' };
    if (this.persists('frozen', app.framesDrawn === this.drawnAtError))
      return { kind: 'graphics', detail: 'No frame was drawn after an error.' };
    if (this.failure !== undefined) return { kind: 'run', detail: this.failure };
    if (!Number.isFinite(viewController.cameras.flight.position.length()))
      return { kind: 'graphics', detail: 'The camera was nowhere.' };
    const isBuildingTerrain =
      !session.client.isCurrent && session.scenario.schools && session.scenario.terrain;
    if (this.persists('stuck', isStuck, Math.max(this.timeoutFactor, isBuildingTerrain ? TERRAIN_FACTOR : 1)))
      return { kind: 'worker', detail: 'It sent no new step.' };
    return this.persists('scattered', this.isScattered(app))
      ? { kind: 'scattered', detail: app.title }
      : undefined;
  }

  private isScattered({ session }: App): boolean {
    const { reading, playback } = session.client;
    if (!reading || !playback.latest || session.isPaused) return false;
    // Such a school is meant to stretch, to split and to lose fish to a whale, and it recovers by itself.
    if (session.shown.schools?.[0].route) return false;
    const { radius, largestGroup } = reading.measures;
    const school = (this.school ??= { radius, wasWhole: false });
    school.wasWhole ||= largestGroup >= GROUP.whole;
    const widest = SPREAD.times * school.radius + SPREAD.bodyLengths * session.sceneInfo().bodyLength;
    const isEaten = reading.count < playback.latest.schools[0].slots / 2;
    return (school.wasWhole && largestGroup < GROUP.scattered) || radius > widest || isEaten;
  }

  private persists(symptom: keyof typeof CHECKS_NEEDED, isSeen: boolean, timeoutFactor = 1): boolean {
    this.streaks[symptom] = isSeen ? this.streaks[symptom] + 1 : 0;
    return this.streaks[symptom] >= timeoutFactor * CHECKS_NEEDED[symptom];
  }
}
