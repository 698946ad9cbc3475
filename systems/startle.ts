// Who is startled, and which way they flee. No paper has this: see docs/predators.md.
import { cos, sin } from './kernels/functions.ts';
import { nearestFinder } from './neighbourhood/nearest.ts';
import { RADIANS_PER_DEGREE, type Scale, type System, stepsIn } from './system.ts';
import { Vector } from './world/vector.ts';

/** In body lengths. */
const SIGHT = 3;
/** From straight away, toward the predator's tail. A smaller angle drives the school ahead of it and ends a mill. */
const FLEE_ANGLE = 60 * RADIANS_PER_DEGREE;
const BURST_SECONDS = 0.3;
/** After a burst a fish copies nobody for this long. Without the rest, one startle circles for ever. */
const REST_SECONDS = 1;
const COPY_DELAY_SECONDS = 0.06;
const COPY_SHARE = 0.75;
const WEAKEST_COPY = 0.15;
/** Whom a fish copies in a model that has no links of its own. The radius is in body lengths. */
const WATCHED = { capacity: 3, radius: 1.5 };

const stepsOf = (seconds: number, scale: Scale): number => stepsIn(seconds * scale.timePerSecond, scale.dt);

/**
 * The startle's systems. `hasLinks` says whether the model links fish to their neighbours itself, and `body` is the
 * radius with which fish hide what is behind them, or 0.
 */
export function startle(scale: Scale, hasLinks: boolean, body: number): System[] {
  return [
    calmDown(scale),
    ...(hasLinks ? [] : [watch(scale, body)]),
    copy(scale),
    spotPredators(scale, body),
  ];
}

function calmDown(scale: Scale): System {
  const rest = stepsOf(REST_SECONDS, scale);
  return {
    when: 'first',
    before(world) {
      if (world.predators.length > 0) world.alarmed = true;
      else if (world.alarmed) world.alarmed = world.Startle.stepsLeft.some(isRunning);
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

const isRunning = (stepsLeft: number): boolean => stepsLeft > 0;

function watch(scale: Scale, body: number): System {
  const nearest = { capacity: WATCHED.capacity, radius: WATCHED.radius * scale.bodyLength };
  const [find, findInSight] = [nearestFinder(nearest), nearestFinder(nearest, body)];
  return {
    when: 'first',
    links: WATCHED.capacity,
    run(world, batch) {
      if (!world.alarmed) return;
      find(world, batch);
      if (body > 0) findInSight(world, batch);
    },
  };
}

/** A calm, rested fish takes up the flight of its most startled neighbour, a little weaker. */
function copy(scale: Scale): System {
  const burst = stepsOf(BURST_SECONDS, scale);
  // At least one step, so that a fish startled in this pass is not copied in it, and the order does not matter.
  const delay = stepsOf(COPY_DELAY_SECONDS, scale);
  return {
    when: 'first',
    run(
      { alarmed, Attention: { seenStart, seenCount, link }, Startle: { strength, x, y, z, age, stepsLeft } },
      { fish, from, to },
    ) {
      if (!alarmed) return;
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
      }
    },
  };
}

/** A fish in sight of a predator is fully startled, and flees from the nearest one. */
function spotPredators(scale: Scale, body: number): System {
  const burst = stepsOf(BURST_SECONDS, scale);
  const sight = SIGHT * scale.bodyLength;
  const angle = { cos: cos(FLEE_ANGLE), sin: sin(FLEE_ANGLE) };
  const away = new Vector();
  const tailward = new Vector();
  return {
    when: 'first',
    run(world, { fish, from, to }) {
      const { predators, Heading, Startle } = world;
      if (predators.length === 0) return;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        let nearest = -1;
        let least = sight * sight;
        for (let p = 0; p < predators.length; p++) {
          const squared = away.between(world, predators[p], i).dot(away);
          if (squared > least || (body > 0 && world.kernels.isHidden(i, predators[p], body))) continue;
          least = squared;
          nearest = predators[p];
        }
        if (nearest < 0) continue;
        if (!away.between(world, nearest, i).normalise()) away.load(Heading, i);
        tailward.load(Heading, nearest).scale(-1).makeAcross(away);
        away.turn(tailward, angle).store(Startle, i);
        Startle.strength[i] = 1;
        Startle.stepsLeft[i] = burst;
      }
    },
  };
}
