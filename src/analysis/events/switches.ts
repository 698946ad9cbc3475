import type { Pattern } from '../measures/measures.ts';

type State = 'mill' | 'school';

/** A state counts once it has lasted for this many observations in a row. */
const HOLD = 10;

const STATES: Partial<Record<Pattern, State>> = {
  mill: 'mill',
  torus: 'mill',
  ring: 'mill',
  ball: 'mill',
  school: 'school',
};

/** Tells when a group that was milling has begun to travel as a school, or the reverse, whatever came between. */
export class Switches {
  private settled?: State;
  private present?: State;
  private held = 0;

  /** Returns the new state, if this observation confirms a switch. */
  observe(pattern: Pattern): State | undefined {
    const state = STATES[pattern];
    this.held = state === this.present ? this.held + 1 : 1;
    this.present = state;
    if (!state || this.held !== HOLD) return undefined;
    const hasSwitched = this.settled !== undefined && this.settled !== state;
    this.settled = state;
    return hasSwitched ? state : undefined;
  }

  save(): { settled?: State; present?: State; held: number } {
    return { settled: this.settled, present: this.present, held: this.held };
  }

  restore(state: ReturnType<Switches['save']>): void {
    Object.assign(this, state);
  }
}
