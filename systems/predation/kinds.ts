// The kinds of predator. No paper has them: see docs/reference/predators.md.
import type { Scale } from '../core/scale.ts';

// prettier-ignore
export const TACTICS = ['centre', 'nearest', 'isolated', 'straight', 'cruise', 'rear', 'herd', 'plunge', 'lunge'] as const;
export type Tactic = (typeof TACTICS)[number];

/** Lengths are in the body lengths of its `HuntScale`, and times in seconds. */
export interface Kind {
  readonly length: number;
  /** The radius that it keeps clear of solids. */
  readonly girth: number;
  readonly members: number;
  readonly tactic: Tactic;
  /** In the `speedUnit` of that scale. */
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
  /** For a lifelike hunter: the chance that a bite in a crowd catches a fish. */
  readonly success?: number;
}

/** In metres. A lifelike hunter is measured in these, whatever it hunts, and swims so many of them a second. */
export const SARDINE_LENGTH = 0.2;

// prettier-ignore
const LIFELIKE = {
  shark:    { length: 16,   girth: 2.2, members: 1, tactic: 'cruise', cruise: 5,  stalk: 1,   dash: 2.2, idle: 0.8, acceleration: 1.5, turn: 14, range: 4,  reach: 2.2, herding: 0,  strike: 2.5, rest: 14, success: 0.3 },
  sailfish: { length: 13,   girth: 1.6, members: 1, tactic: 'rear',   cruise: 6,  stalk: 0.7, dash: 3,   idle: 0.7, acceleration: 6,   turn: 8,  range: 2,  reach: 2,   herding: 0,  strike: 1.2, rest: 8,  success: 0.24 },
  pack:     { length: 11.5, girth: 1.6, members: 3, tactic: 'herd',   cruise: 9,  stalk: 1,   dash: 2,   idle: 0.7, acceleration: 2.5, turn: 7,  range: 6,  reach: 1.6, herding: 22, strike: 1.3, rest: 6,  success: 0.4 },
  gannet:   { length: 4.75, girth: 0.8, members: 1, tactic: 'plunge', cruise: 45, stalk: 1,   dash: 2,   idle: 1,   acceleration: 2,   turn: 20, range: 0,  reach: 1.6, herding: 0,  strike: 4,   rest: 12, success: 0.16 },
  whale:    { length: 70,   girth: 7,   members: 1, tactic: 'lunge',  cruise: 8,  stalk: 1,   dash: 1.8, idle: 0.8, acceleration: 0.6, turn: 50, range: 24, reach: 5.5, herding: 0,  strike: 3.5, rest: 30 },
} as const satisfies Record<string, Kind>;

/** Among the fish of one of the papers' models, these three are sized by those fish. Released runs depend on every figure. */
// prettier-ignore
const FISH_SIZED = {
  shark:    { length: 8,   girth: 1.2, members: 1, tactic: 'centre',   cruise: 3,   stalk: 1,    dash: 2,   idle: 0.7, acceleration: 2, turn: 6,   range: 3, reach: 1.3, herding: 0,  strike: 2,   rest: 20 },
  sailfish: { length: 9,   girth: 1.2, members: 1, tactic: 'nearest',  cruise: 3,   stalk: 0.55, dash: 3.3, idle: 0.6, acceleration: 7, turn: 4,   range: 2, reach: 1.3, herding: 0,  strike: 1.2, rest: 14 },
  pack:     { length: 6.5, girth: 1.2, members: 3, tactic: 'isolated', cruise: 3.5, stalk: 1,    dash: 2,   idle: 0.7, acceleration: 3, turn: 3.5, range: 2, reach: 1.1, herding: 14, strike: 1.5, rest: 25 },
} as const satisfies Record<string, Kind>;

export type KindName = keyof typeof LIFELIKE;
/**
 * A predator's `kind` column is an index into these, as its `tactic` is into `TACTICS`. Saved states depend on the
 * order.
 */
export const KIND_NAMES = Object.keys(LIFELIKE) as readonly KindName[];
export const LIFELIKE_KINDS: readonly Kind[] = Object.values(LIFELIKE);
export const FISH_SIZED_KINDS: readonly Kind[] = Object.values(FISH_SIZED);

export const Phase = { approach: 0, strike: 1, rest: 2, herd: 3 } as const;
export type Phase = (typeof Phase)[keyof typeof Phase];

/** The fish's cruise speed or, where they hardly swim, one body length a second. */
export const speedUnit = ({ cruiseSpeed, bodyLength, timePerSecond }: Scale): number =>
  Math.max(cruiseSpeed, bodyLength / timePerSecond);
