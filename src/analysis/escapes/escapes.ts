// Classifies the school's escapes, from the positions and velocities of fish and predators alone.
import type { FishArrays } from '../measures/fish-arrays.ts';
import { type Encounter, type Units, encounterOf } from './encounter.ts';
import { expansionOf, isClosing, isHerd, isParting, isVacuole, waistOf } from './signs.ts';

export type EscapePattern = 'vacuole' | 'fountain' | 'flash-expansion' | 'split' | 'herd' | 'hourglass';

/** Times are in seconds. */
export interface Escape {
  readonly pattern: EscapePattern;
  /** The predator's id. */
  readonly predator: number;
  readonly from: number;
  until: number;
}

/** How often `observe` should be called. */
export const SAMPLE_SECONDS = 0.1;

/** How many seconds a pattern's sign must last to count as an escape. */
const HELD: Record<EscapePattern, number> = {
  vacuole: 0.5,
  fountain: 0.3,
  'flash-expansion': 0,
  split: 1,
  herd: 1,
  hourglass: 0.5,
};
/** A sign that comes back within this time is the same escape. */
const GAP_SECONDS = 1;
/** A flight is taken to go on for this long after it was last seen, and to be the cause of a split for this long. */
const AFTER_FLIGHT = { near: 0.5, split: 8 };
/** In a flash, the share of rushing fish goes from under `from` to over `to` within so many seconds. */
const FLASH = { from: 0.1, to: 0.5, seconds: 0.6 };
/** In a fountain, the closing follows the parting within this many seconds. */
const FOUNTAIN_SECONDS = 2.5;
/** The school is one while its second largest group is under the first share, and split when that passes the second. */
const SECOND_GROUP = { whole: 0.05, split: 0.15 };
/** An hourglass's waist was over the first ratio when the flight began, and is under the second. */
const WAIST = { before: 0.8, pinched: 0.5 };

interface PredatorHistory {
  flightAt: number;
  calmAt: number;
  partedAt: number;
  /** As they were when the present flight began. */
  wasWhole: boolean;
  wasFull: boolean;
  readonly signs: Map<EscapePattern, { escape: Escape; heldSince: number; isListed: boolean; isOn: boolean }>;
}

export interface Observation {
  readonly second: number;
  readonly school: FishArrays;
  readonly predators: FishArrays;
  readonly units: Units;
  /** The share of the fish in the second largest group. It is expensive, and is asked for only around a flight. */
  readonly secondGroup: () => number;
}

export class Escapes {
  readonly found: Escape[] = [];
  private trails = new Map<number, PredatorHistory>();

  observe(observation: Observation): void {
    const { second, school, predators, units } = observation;
    const known = this.trails;
    this.trails = new Map();
    for (let n = 0; n < predators.count; n++) {
      const id = predators.id[n];
      const history = known.get(id) ?? {
        flightAt: -Infinity,
        calmAt: second,
        partedAt: -Infinity,
        wasWhole: false,
        wasFull: false,
        signs: new Map(),
      };
      this.trails.set(id, history);
      const signs = read(history, encounterOf(school, predators, n, units), observation);
      for (const pattern of Object.keys(HELD) as EscapePattern[])
        this.note(history, { pattern, predator: id, from: second, until: second }, signs[pattern]);
    }
  }

  /** `trails` holds the same `Escape` objects as `found`, and must still do so when they are restored. */
  save(): { found: Escape[]; trails: Map<number, PredatorHistory> } {
    return { found: this.found, trails: this.trails };
  }

  restore(state: ReturnType<Escapes['save']>): void {
    Object.assign(this, state);
  }

  private note({ signs }: PredatorHistory, now: Escape, isOn: boolean): void {
    let sign = signs.get(now.pattern);
    if (isOn && !sign?.isOn) {
      const resumes = sign?.isListed && now.from - sign.escape.until <= GAP_SECONDS;
      sign = { escape: resumes ? sign!.escape : now, heldSince: now.from, isListed: resumes ?? false, isOn };
      signs.set(now.pattern, sign);
    }
    if (!sign) return;
    sign.isOn = isOn;
    if (!isOn) return;
    sign.escape.until = now.until;
    if (sign.isListed || now.until - sign.heldSince < HELD[now.pattern] - 1e-6) return;
    sign.isListed = true;
    // Two predators that part one school have made one split.
    const isKnown = ({ pattern, until }: Escape): boolean => pattern === 'split' && until >= sign.escape.from;
    if (now.pattern !== 'split' || !this.found.some(isKnown)) this.found.push(sign.escape);
  }
}

/** Brings a predator's history up to date, and says which patterns' signs show now. */
function read(
  history: PredatorHistory,
  encounter: Encounter,
  { second, secondGroup }: Observation,
): Record<EscapePattern, boolean> {
  const waist = waistOf(encounter);
  if (encounter.isFlight) {
    if (second - history.flightAt > AFTER_FLIGHT.split) {
      history.wasWhole = secondGroup() < SECOND_GROUP.whole;
      history.wasFull = waist > WAIST.before;
    }
    history.flightAt = second;
    if (isParting(encounter)) history.partedAt = second;
  }
  const expansion = expansionOf(encounter);
  if (expansion < FLASH.from) history.calmAt = second;
  const isFleeing = second - history.flightAt <= AFTER_FLIGHT.near;
  const maySplit = history.wasWhole && second - history.flightAt <= AFTER_FLIGHT.split;
  return {
    vacuole: isFleeing && isVacuole(encounter),
    fountain: second - history.partedAt <= FOUNTAIN_SECONDS && isClosing(encounter),
    'flash-expansion': isFleeing && expansion > FLASH.to && second - history.calmAt <= FLASH.seconds,
    split: maySplit && secondGroup() > SECOND_GROUP.split,
    herd: isFleeing && isHerd(encounter),
    hourglass:
      isFleeing &&
      history.wasWhole &&
      history.wasFull &&
      waist < WAIST.pinched &&
      secondGroup() < SECOND_GROUP.whole,
  };
}
