// Beyond its nearest neighbours, a fish has a rough view of all those round it. It renews that only now and then.
import type { System } from '../core/system.ts';
import { zoneSummer } from '../sensing/neighbourhood/zones.ts';
import type { IsPelagic } from './components.ts';

/** Every `steps` steps, each fish in its own turn, finds the mean direction and heading of those within `radius`. */
export function renewWideView(radius: number, steps: number, bodyRadius: number): System<IsPelagic> {
  const zones = { alignment: { radius }, attraction: { from: 0, radius, sum: 'directions' } } as const;
  const sum = zoneSummer(zones, bodyRadius);
  return {
    run(school, { fish, list, from, to }) {
      const { Fish, Attention, CrowdSide, CrowdHeading } = school;
      const { alignment, attraction } = Attention;
      const turn = school.clock.step % steps;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (Fish.id[i] % steps !== turn) continue;
        sum(school, list, n, n + 1);
        const share = 1 / Math.max(1, attraction[4 * i + 3]);
        CrowdSide.x[i] = share * attraction[4 * i];
        CrowdSide.y[i] = share * attraction[4 * i + 1];
        CrowdSide.z[i] = share * attraction[4 * i + 2];
        CrowdSide.count[i] = attraction[4 * i + 3];
        CrowdHeading.x[i] = share * alignment[4 * i];
        CrowdHeading.y[i] = share * alignment[4 * i + 1];
        CrowdHeading.z[i] = share * alignment[4 * i + 2];
      }
    },
  };
}

/** A fully alarmed fish follows the crowd this many times as quickly as a calm one. */
const HEED = 2;

/** Turns toward the crowd's mean heading, at `rate` per second. A fish that swims against it is also held back. */
export function followCrowd(rate: number): System<IsPelagic> {
  return {
    run({ CrowdHeading: { x, y, z }, Heading, Speed, Alarm, Steering }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const order = Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]);
        const pull = rate * (1 + (HEED - 1) * Alarm.level[i]) * Speed.value[i];
        Steering.x[i] += pull * (x[i] - order * Heading.x[i]);
        Steering.y[i] += pull * (y[i] - order * Heading.y[i]);
        Steering.z[i] += pull * (z[i] - order * Heading.z[i]);
      }
    },
  };
}

/**
 * A calm fish that likes this spacing likes to see this many others. A fully alarmed one likes so many times more.
 * Fewer than `fewest` draw it less, or two fish could chase each other out to sea.
 */
const COMPANY = { spacing: 1.3, count: 90, alarmed: 1.8, fewest: 20 };
/** A fish turns out of a crowd of twice that number this many times as hard as a lone fish turns in. */
const PRESSURE = 3;

/**
 * A fish that sees fewer others than it likes turns toward them, by up to strength · |u| u, where u is their mean
 * direction. Inside the school u is nearly 0. One that sees too many turns away from them.
 */
export function keepCompany(strength: number, spacing: number): System<IsPelagic> {
  const ratio = spacing / COMPANY.spacing;
  const perLiked = (ratio * ratio * ratio) / COMPANY.count;
  return {
    run({ CrowdSide: { x, y, z, count }, Alarm, Steering }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const excess = (count[i] * perLiked) / (1 + (COMPANY.alarmed - 1) * Alarm.level[i]) - 1;
        const side = Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]);
        const pull =
          strength *
          (excess > 0
            ? -PRESSURE * Math.min(1, excess)
            : -excess * side * Math.min(1, count[i] / COMPANY.fewest));
        Steering.x[i] += pull * x[i];
        Steering.y[i] += pull * y[i];
        Steering.z[i] += pull * z[i];
      }
    },
  };
}
