// Who is startled, and which way they flee. No paper has this: see docs/reference/predators.md.
import { isAnyPositive } from '../core/memory.ts';
import { type Scale, stepsOf } from '../core/scale.ts';
import type { System } from '../core/system.ts';
import { nearestFinder } from '../sensing/neighbourhood/nearest.ts';
import type { CanBePrey, HuntWorld } from './components.ts';
import { type ThreatSenses, isThreatened, spotThreats } from './threats.ts';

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
export function startle(scale: Scale, options: StartleOptions): System<CanBePrey, HuntWorld>[] {
  const { copying, hasLinks } = options;
  return [
    calmDown(scale),
    ...(copying && !hasLinks ? [linkNearest(options)] : []),
    ...(copying ? [copy(scale)] : []),
    spotThreats(scale, options, stepsOf(BURST_SECONDS, scale)),
  ];
}

function calmDown(scale: Scale): System<CanBePrey, HuntWorld> {
  const rest = stepsOf(REST_SECONDS, scale);
  const fright = stepsOf(FRIGHT_SECONDS, scale);
  return {
    when: 'first',
    before(school, world) {
      const { Fear, Startle } = school;
      const hasThreat = isThreatened(school, world);
      Fear.fright[0] = hasThreat ? fright : Math.max(0, Fear.fright[0] - 1);
      Fear.isRecovering[0] = Number(!hasThreat && Fear.fright[0] > 0);
      Fear.isCalm[0] ||= Number(!isAnyPositive(Startle.stepsLeft));
    },
    run({ Fear, Startle: { strength, age, stepsLeft } }, { fish, from, to }) {
      if (Fear.isCalm[0]) return;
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

function linkNearest({ sight, bodyRadius }: ThreatSenses): System<CanBePrey> {
  const nearest = { capacity: COPY_NEIGHBOURS.capacity, radius: COPY_NEIGHBOURS.share * sight };
  const [find, findInSight] = [nearestFinder(nearest), nearestFinder(nearest, bodyRadius)];
  return {
    when: 'first',
    links: COPY_NEIGHBOURS.capacity,
    run(school, batch) {
      if (school.Fear.isCalm[0]) return;
      find(school, batch);
      if (bodyRadius > 0) findInSight(school, batch);
    },
  };
}

/** A calm, rested fish takes up the flight of its most startled neighbour, a little weaker. */
function copy(scale: Scale): System<CanBePrey> {
  const burst = stepsOf(BURST_SECONDS, scale);
  // At least one step, so that a fish startled in this pass is not copied in it, and the order of the fish does not
  // matter.
  const delay = stepsOf(COPY_DELAY_SECONDS, scale);
  return {
    when: 'first',
    run({ Fear, Attention: { seenStart, seenCount, link }, Fish, Startle }, { fish, from, to }) {
      if (Fear.isCalm[0]) return;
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
