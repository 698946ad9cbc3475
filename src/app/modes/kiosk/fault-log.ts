// An exhibit's health and its recent faults, kept in localStorage for the staff. The exhibit also runs without that
// storage.
import * as z from 'zod/mini';

const FAULT = z.object({
  at: z.number(),
  kind: z.enum(['worker', 'run', 'scattered', 'graphics', 'error']),
  detail: z.string(),
  /** How many times in a row it has happened. */
  times: z.number(),
});
const HEALTH = z.object({
  at: z.number(),
  since: z.number(),
  release: z.string(),
  scene: z.string(),
  visits: z.number(),
  pace: z.number(),
  frames: z.number(),
  heap: z.optional(z.number()),
  offline: z.boolean(),
});
const STORED = z.object({ version: z.literal(1), health: z.optional(HEALTH), faults: z.array(FAULT) });

export type Fault = z.output<typeof FAULT>;
export type Health = z.output<typeof HEALTH>;

const MOST = { faults: 100, letters: 300 };
/** Includes the folder, so that exhibits on one site have separate logs. */
const KEY = `baitball.health ${new URL('.', location.href).pathname}`;

export class FaultLog {
  health?: Health;
  /** The latest first. */
  faults: Fault[] = [];
  isStored = true;

  constructor() {
    try {
      ({ health: this.health, faults: this.faults } = STORED.parse(
        JSON.parse(localStorage.getItem(KEY) ?? ''),
      ));
    } catch {
      // The log is missing, blocked or corrupt, so a new one starts.
    }
  }

  noteFault(kind: Fault['kind'], text: string): void {
    const detail = text.slice(0, MOST.letters);
    const [last] = this.faults;
    const isRepeat = last?.kind === kind && last.detail === detail;
    const fault = { at: Date.now(), kind, detail, times: isRepeat ? last.times + 1 : 1 };
    this.faults = [fault, ...this.faults.slice(Number(isRepeat), MOST.faults - 1)];
    // Skips repeats, so that an error in every frame does not write to storage in every frame.
    if (!isRepeat) this.store();
  }

  noteHealth(health: Health): void {
    this.health = health;
    this.store();
  }

  private store(): void {
    try {
      localStorage.setItem(KEY, JSON.stringify({ version: 1, health: this.health, faults: this.faults }));
      this.isStored = true;
    } catch {
      this.isStored = false;
    }
  }
}
