// The kinds of predator. No paper has them: see docs/reference/predators.md.
import type { Scale } from '../core/scale.ts';

export const TACTICS = ['centre', 'nearest', 'isolated', 'straight'] as const;
export type Tactic = (typeof TACTICS)[number];

/** Lengths are in the fish's body lengths, and times in seconds. */
export interface Kind {
  readonly members: number;
  readonly tactic: Tactic;
  /** In the fish's cruise speeds. */
  readonly cruise: number;
  /**
   * As multiples of its own cruise speed: its speed near its target, in a strike and at rest, and the speed that it
   * can gain in a second.
   */
  readonly stalk: number;
  readonly dash: number;
  readonly idle: number;
  readonly acceleration: number;
  /** The radius of its tightest turn. */
  readonly turn: number;
  /** It strikes from this far beyond its target's sight, and bites what comes within `reach`. */
  readonly range: number;
  readonly reach: number;
  /** How long it circles the school before it closes in, how long a strike can last, and the rest that follows. */
  readonly herding: number;
  readonly strike: number;
  readonly rest: number;
}

// prettier-ignore
const TABLE = {
  shark:    { members: 1, tactic: 'centre',   cruise: 3,   stalk: 1,    dash: 2,   idle: 0.7, acceleration: 2, turn: 6,   range: 3, reach: 1.3, herding: 0,  strike: 2,   rest: 20 },
  sailfish: { members: 1, tactic: 'nearest',  cruise: 3,   stalk: 0.55, dash: 3.3, idle: 0.6, acceleration: 7, turn: 4,   range: 2, reach: 1.3, herding: 0,  strike: 1.2, rest: 14 },
  pack:     { members: 3, tactic: 'isolated', cruise: 3.5, stalk: 1,    dash: 2,   idle: 0.7, acceleration: 3, turn: 3.5, range: 2, reach: 1.1, herding: 14, strike: 1.5, rest: 25 },
} as const satisfies Record<string, Kind>;

export type KindName = keyof typeof TABLE;
/**
 * A predator's `kind` column is an index into these, as its `tactic` is into `TACTICS`. Saved states depend on the
 * order.
 */
export const KIND_NAMES = Object.keys(TABLE) as readonly KindName[];
export const KINDS: readonly Kind[] = Object.values(TABLE);

export const Phase = { approach: 0, strike: 1, rest: 2, herd: 3 } as const;
export type Phase = (typeof Phase)[keyof typeof Phase];

/** The radius that a predator keeps clear of solids, in the fish's body lengths. */
export const BODY_RADIUS = 1.2;

/** The fish's cruise speed or, where they hardly swim, one body length a second. */
export const speedUnit = ({ cruiseSpeed, bodyLength, timePerSecond }: Scale): number =>
  Math.max(cruiseSpeed, bodyLength / timePerSecond);
