import { stepsIn } from '../../systems/core/scale.ts';
import { alarm, watchHunters } from '../../systems/pelagic/alarm.ts';
import { pullToSchool } from '../../systems/pelagic/cohesion.ts';
import { followGround } from '../../systems/pelagic/ground.ts';
import { drawIndividuals } from '../../systems/pelagic/individuals.ts';
import { keepSpacing, matchVelocity } from '../../systems/pelagic/neighbours.ts';
import { followBearing, followRoute } from '../../systems/pelagic/route.ts';
import { cruise, dart, wander } from '../../systems/pelagic/swimming.ts';
import { followCrowd, keepCompany, renewWideView } from '../../systems/pelagic/wide-view.ts';
import { heal } from '../../systems/predation/injury.ts';
import { nearestNeighbours } from '../../systems/sensing/neighbourhood/nearest.ts';
import { occludeNearest } from '../../systems/sensing/vision/occlusion.ts';
import { defineModel } from './model.ts';

const ACCELERATION = 'body lengths/s²';
/** In body lengths: how far off a fish's nearest neighbours may be, the crowd that it sees, and a hunter that alarms it. */
const RANGE = { nearest: 1.7, crowd: 3, hunter: 25 };
/** It looks round at the crowd once in this many seconds. */
const GLANCE_SECONDS = 0.24;
/** It follows the crowd's heading this share as quickly as its nearest neighbours'. */
const CROWD_SHARE = 2 / 15;

/** Ours, and from no paper: a school that is made to look like footage. Its units are body lengths and seconds. */
export const pelagic = defineModel({
  title: 'Pelagic school',
  // prettier-ignore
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
    cohesion: { default: 0.1, unit: ACCELERATION, range: [0, 10], slider: [0, 1, 0.02],
      about: 'The pull on a calm fish toward the middle of its school.' },
    reach: { default: 2.3, unit: 'radii', range: [1, 100], slider: [1, 8, 0.1],
      about: 'How far from the middle a calm fish may stray, in radii of the school as a ball.' },
    huddle: { default: 1, unit: ACCELERATION, range: [0, 10], slider: [0, 3, 0.05],
      about: 'The same pull on an alarmed fish.' },
    alarmDuration: { default: 10, unit: 's', range: [0.1, 1000], slider: [1, 30, 1],
      about: 'How long a fish stays alarmed after a fright.' },
    travel: { default: 0.5, unit: ACCELERATION, range: [0, 10], slider: [0, 2, 0.05],
      about: 'The pull on a calm fish along its route.' },
    levelling: { default: 1.9, unit: '1/s', range: [0, 25], slider: [0, 6, 0.1],
      about: 'How quickly a fish that climbs or dives levels out.' },
    noise: { default: 1.25, unit: ACCELERATION, range: [0, 50], slider: [0, 6, 0.1],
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
  followsRoute: true,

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
    sight: 4,
    speeds: 'free',
    spread: 0,
  }),

  compose(params, { bodyRadius, route, fleeSpeed = 0 }) {
    const { capacity, alignment, travel, dt } = params;
    const nearest = { capacity, radius: RANGE.nearest };
    return {
      injection: [drawIndividuals(params.sizeSpread, params.spacingSpread), heal(dt)],
      neighbourhood: [
        ...nearestNeighbours(nearest),
        renewWideView(RANGE.crowd, stepsIn(GLANCE_SECONDS, dt), bodyRadius),
      ],
      occlusion: occludeNearest(nearest, bodyRadius),
      startle: alarm(params.alarmDuration, dt),
      repulsion: [keepSpacing(params.repulsion, params.spacing)],
      alignment: [matchVelocity(alignment), followCrowd(CROWD_SHARE * alignment)],
      attraction: [keepCompany(params.attraction, params.spacing), pullToSchool(params)],
      escape: [watchHunters(RANGE.hunter), dart(fleeSpeed)],
      boundary: [route ? followRoute(travel, route) : followBearing(travel, dt), followGround],
      noise: [wander(params.noise, dt)],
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
