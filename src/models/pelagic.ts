import { alarm, watchHunters } from '../../systems/pelagic/alarm.ts';
import { pullToSchool } from '../../systems/pelagic/cohesion.ts';
import { followGround } from '../../systems/pelagic/ground.ts';
import { drawIndividuals } from '../../systems/pelagic/individuals.ts';
import { keepSpacing, matchVelocity } from '../../systems/pelagic/neighbours.ts';
import { followBearing, followRoute } from '../../systems/pelagic/route.ts';
import { cruise, dart, wander } from '../../systems/pelagic/swimming.ts';
import { followCrowd, keepCompany, renewWideView } from '../../systems/pelagic/wide-view.ts';
import { stepsIn } from '../../systems/core/scale.ts';
import { nearestNeighbours } from '../../systems/sensing/neighbourhood/nearest.ts';
import { occludeNearest } from '../../systems/sensing/vision/occlusion.ts';
import { defineModel } from './model.ts';

const ACCELERATION = 'body lengths/s²';
/** In body lengths: no neighbour is further off. */
const RADIUS = 1.7;
const E = (k: string, d: number): number => Number((globalThis as any).process?.env[k] ?? d);

// prettier-ignore
export const pelagic = defineModel({
  title: 'Pelagic school',
  parameters: {
    capacity: { default: 7, unit: 'fish', whole: true, range: [1, 64], slider: [1, 16, 1],
      about: 'How many of its nearest neighbours a fish attends to.' },
    alignment: { default: 7.5, unit: '1/s', range: [0, 25], slider: [0, 15, 0.5],
      about: 'How quickly a fish takes up its neighbours’ velocity.' },
    spacing: { default: 1.3, unit: 'body lengths', range: [0, 2.5], slider: [0.6, 2, 0.05],
      about: 'The room that a typical fish likes to have.' },
    repulsion: { default: 14, range: [0, 100], slider: [0, 30, 1],
      about: 'How hard a fish pushes away from one that is too near.' },
    attraction: { default: 6, unit: ACCELERATION, range: [0, 50], slider: [0, 15, 0.5],
      about: 'How hard a fish at the edge turns in toward its neighbours.' },
    cohesion: { default: 0.02, unit: ACCELERATION, range: [0, 10], slider: [0, 1, 0.02],
      about: 'The pull on a calm fish toward the middle of its school.' },
    reach: { default: 2.6, unit: 'radii', range: [1, 100], slider: [1, 8, 0.1],
      about: 'How far from the middle a calm fish may stray, in radii of the school as a ball.' },
    huddle: { default: 1, unit: ACCELERATION, range: [0, 10], slider: [0, 3, 0.05],
      about: 'The same pull on an alarmed fish.' },
    alarmDuration: { default: 10, unit: 's', range: [0.1, 1000], slider: [1, 30, 1],
      about: 'How long a fish stays alarmed after a fright.' },
    travel: { default: 0.5, unit: ACCELERATION, range: [0, 10], slider: [0, 2, 0.05],
      about: 'The pull on a calm fish along its route.' },
    levelling: { default: 2, unit: '1/s', range: [0, 25], slider: [0, 6, 0.1],
      about: 'How quickly a fish that climbs or dives levels out.' },
    noise: { default: 1.3, unit: ACCELERATION, range: [0, 50], slider: [0, 6, 0.1],
      about: 'How much each fish wanders by itself.' },
    speed: { default: 1.6, unit: 'body lengths/s', range: [0, 20], slider: [0.5, 4, 0.1],
      about: 'The speed at which a calm fish of middling size cruises.' },
    sizeSpread: { default: 0.12, range: [0, 0.5], slider: [0, 0.3, 0.01],
      about: 'Fish differ in size, and so in speed, by up to this share.' },
    spacingSpread: { default: 0.3, range: [0, 0.5], slider: [0, 0.5, 0.02],
      about: 'How much fish differ in the room that they like.' },
    dt: { default: 0.04, unit: 's', range: [0.001, 0.05], slider: [0.01, 0.05, 0.01],
      about: 'The time that one step takes.' },
  },
  hasLifelikeHunters: true,

  setup: {
    count: 3000,
    update: 'sync',
    boundary: 'open',
    boxSize: 80,
    start: 'sphere',
    headings: 'aligned',
    volume: (count) => 1.4 * count,
  },

  scale: ({ speed, dt }) => ({
    bodyLength: 1,
    cruiseSpeed: speed,
    timePerSecond: 1,
    dt,
    linkDistance: 3,
    sight: E('SIGHT', 4),
    speeds: 'free',
    spread: 0,
  }),

  compose(params, { bodyRadius, route, fleeSpeed = 0 }) {
    const { capacity, dt, travel } = params;
    const nearest = { capacity, radius: E('RADIUS', RADIUS) };
    return {
      injection: [drawIndividuals(params.sizeSpread, params.spacingSpread)],
      neighbourhood: [...nearestNeighbours(nearest), renewWideView(E('VIEW', 3), stepsIn(E('GLANCE', 0.24), dt), bodyRadius)],
      occlusion: occludeNearest(nearest, bodyRadius),
      startle: alarm(params.alarmDuration, E('SPREAD', 0.998), dt),
      repulsion: [keepSpacing(params.repulsion, params.spacing, E('TIGHT', 0.25))],
      alignment: [matchVelocity(params.alignment), followCrowd(E('CROWD', 1))],
      attraction: [
        keepCompany(params.attraction, E('COMPANY', 90), E('PACKING', 1.8)),
        pullToSchool({ calm: params.cohesion, alarmed: params.huddle, strayed: E('STRAY', 1.5), lag: E('LAG', 4), damping: E('DAMP', 0.8), reach: params.reach }),
      ],
      escape: [watchHunters(E('WATCH', 25)), dart(fleeSpeed, dt)],
      boundary: [route ? followRoute(travel, route) : followBearing(travel, dt), followGround(E('GROUND', 0.8), E('HEIGHT', 10))],
      noise: [wander(params.noise, E('MEMORY', 4), dt)],
      movement: [cruise(params.speed, params.levelling, dt)],
    };
  },

  pattern({ largestGroup, polarization, rotation }) {
    if (largestGroup < 0.9) return 'split';
    if (polarization > 0.7) return 'school';
    if (rotation > 0.5) return 'ball';
    return polarization < 0.3 && rotation < 0.3 ? 'swarm' : 'transitional';
  },
});
