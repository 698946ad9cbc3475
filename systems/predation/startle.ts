// Who is startled, and which way they flee. No paper has this: see docs/reference/predators.md.
import { isAnyPositive } from '../core/memory.ts';
import { type Scale, type System, stepsOf } from '../core/system.ts';
import { nearestFinder } from '../sensing/neighbourhood/nearest.ts';
import { type ThreatSenses, hasThreats, spotThreats } from './threats.ts';

const BURST_SECONDS = 0.3;
/** After a burst a fish copies nobody for this long. Without the rest, one startle circles for ever. */
const REST_SECONDS = 1;
/** A fright lasts this long after the last threat has gone. */
const FRIGHT_SECONDS = 60;
const COPY_DELAY_SECONDS = 0.06;
export const COPY_SHARE = 0.75;
const WEAKEST_COPY = 0.15;
/** In a model that has no links of its own, a fish copies its nearest few within this share of its sight. */
const COPY_NEIGHBOURS = { capacity: 3, share: 0.5 };

export interface StartleOptions extends ThreatSenses {
  readonly copying: boolean;
  /** Whether the model links fish to their neighbours itself. */
  readonly hasLinks: boolean;
}

/** The startle's systems. */
export function startle(scale: Scale, options: StartleOptions): System[] {
  const { copying, hasLinks } = options;
  return [
    calmDown(scale),
    ...(copying && !hasLinks ? [linkNearest(options)] : []),
    ...(copying ? [copy(scale)] : []),
    spotThreats(scale, options, stepsOf(BURST_SECONDS, scale)),
  ];
}

function calmDown(scale: Scale): System {
  const rest = stepsOf(REST_SECONDS, scale);
  const fright = stepsOf(FRIGHT_SECONDS, scale);
  return {
    when: 'first',
    before(world) {
      world.fright = hasThreats(world) ? fright : Math.max(0, world.fright - 1);
      world.alarmed &&= isAnyPositive(world.Startle.stepsLeft);
    },
    run({ alarmed, Startle: { strength, age, stepsLeft } }, { fish, from, to }) {
      if (!alarmed) return;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (stepsLeft[i] === 0) continue;
        stepsLeft[i]--;
        if (strength[i] === 0) continue;
        age[i]++;
        if (stepsLeft[i] > 0) continue;
        strength[i] = 0;
        age[i] = 0;
        stepsLeft[i] = rest;
      }
    },
  };
}

function linkNearest({ sight, bodyRadius }: ThreatSenses): System {
  const nearest = { capacity: COPY_NEIGHBOURS.capacity, radius: COPY_NEIGHBOURS.share * sight };
  const [find, findInSight] = [nearestFinder(nearest), nearestFinder(nearest, bodyRadius)];
  return {
    when: 'first',
    links: COPY_NEIGHBOURS.capacity,
    run(world, batch) {
      if (!world.alarmed) return;
      find(world, batch);
      if (bodyRadius > 0) findInSight(world, batch);
    },
  };
}

/** A calm, rested fish takes up the flight of its most startled neighbour, a little weaker. */
function copy(scale: Scale): System {
  const burst = stepsOf(BURST_SECONDS, scale);
  // At least one step, so that a fish startled in this pass is not copied in it, and the order of the fish does not
  // matter.
  const delay = stepsOf(COPY_DELAY_SECONDS, scale);
  return {
    when: 'first',
    run({ alarmed, Attention: { seenStart, seenCount, link }, Fish, Startle }, { fish, from, to }) {
      if (!alarmed) return;
      const { strength, x, y, z, age, stepsLeft } = Startle;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (stepsLeft[i] > 0) continue;
        let leader = -1;
        for (let at = seenStart[i], end = at + seenCount[i]; at < end; at++) {
          const j = link[at];
          if (age[j] >= delay && (leader < 0 || strength[j] > strength[leader])) leader = j;
        }
        if (leader < 0 || COPY_SHARE * strength[leader] < WEAKEST_COPY) continue;
        strength[i] = COPY_SHARE * strength[leader];
        x[i] = x[leader];
        y[i] = y[leader];
        z[i] = z[leader];
        stepsLeft[i] = burst;
        Startle.leader[i] = Fish.id[leader];
      }
    },
  };
}
