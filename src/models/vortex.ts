import { stepsIn } from '../../systems/core/scale.ts';
import { rungeKutta } from '../../systems/movement/runge-kutta.ts';
import { fastStartTimer, fastStartSearch } from '../../systems/sensing/fast-start-timer.ts';
import { nearestNeighbours } from '../../systems/sensing/neighbourhood/nearest.ts';
import { occludeNearest } from '../../systems/sensing/vision/occlusion.ts';
import { linkAlignment } from '../../systems/steering/alignment.ts';
import { fastStartAttraction } from '../../systems/steering/attraction.ts';
import { linkRepulsion } from '../../systems/steering/repulsion.ts';
import { defineModel } from './model.ts';

export const vortex = defineModel({
  title: 'Giant vortex',
  paper: 'Ito and Uchida 2022',
  parameters: {
    capacity: {
      symbol: 'N_u',
      default: 3,
      unit: 'fish',
      whole: true,
      range: [1, 1000],
      slider: [1, 20, 1],
      about: 'How many of its nearest neighbours a fish can attend to.',
    },
    attraction: {
      symbol: 'λ',
      default: 7,
      range: [0, 1000],
      slider: [0, 20, 0.1],
      about: 'How hard a fish that is short of neighbours dashes back to the school.',
    },
    neighbourRadius: {
      symbol: 'r_e',
      default: 1,
      unit: 'units',
      range: [0.001, 100],
      slider: [0.6, 2, 0.05],
      about: 'Only fish within this distance count as neighbours.',
    },
    attractionRadius: {
      symbol: 'r_a',
      default: 5,
      unit: 'units',
      range: [0, 1000],
      slider: [2, 8, 0.1],
      about: 'A dashing fish heads for those beyond its neighbours, out to this distance.',
    },
    speed: {
      symbol: 'v_0',
      default: 1,
      unit: 'units/s',
      range: [0, 100],
      slider: [0.2, 3, 0.05],
      about: 'The speed that a fish settles to on its own.',
    },
    repulsionSpeed: {
      symbol: 'v_r',
      default: 1,
      unit: 'units/s',
      range: [0, 100],
      slider: [0, 3, 0.05],
      about: 'The speed at which a fish tries to swim away from a neighbour.',
    },
    attractionSpeed: {
      symbol: 'v_a',
      default: 5,
      unit: 'units/s',
      range: [0, 100],
      slider: [1, 10, 0.1],
      about: 'The speed that a dashing fish tries to reach.',
    },
    fastStartDuration: {
      symbol: 'τ',
      default: 0.1,
      unit: 's',
      range: [0.001, 100],
      slider: [0.02, 0.5, 0.02],
      about: 'How long a dash lasts, rounded to whole steps.',
    },
    relaxationTime: {
      symbol: 'τ_0',
      default: 1,
      unit: 's',
      range: [0.01, 1000],
      slider: [0.5, 3, 0.05],
      about: 'How slowly a fish responds: its inertia.',
    },
    bodyLength: {
      default: 2 / 3,
      unit: 'units',
      range: [0.001, 100],
      slider: [0.3, 1, 0.01],
      about: 'Neighbours nearer than one body length weigh more.',
    },
    dt: {
      default: 0.005,
      unit: 's',
      range: [1e-5, 0.5],
      slider: [0.005, 0.03, 0.005],
      about: 'The time that one step takes. At 0.05 a torus wrongly opens into a ring.',
    },
    integrator: {
      default: 'rk4',
      choices: ['rk4', 'heun'],
      about: 'The paper’s rk4 finds neighbours four times a step. The quicker heun finds them once.',
    },
  },

  setup: {
    count: 3000,
    update: 'sync',
    boundary: 'open',
    boxSize: 40,
    start: 'sphere',
    headings: 'aligned',
    volume: (count) => count / 2,
  },

  scale: ({ bodyLength, speed, dt, neighbourRadius }) => ({
    bodyLength,
    cruiseSpeed: speed,
    timePerSecond: 1,
    dt,
    linkDistance: 2 * neighbourRadius,
    sight: 3,
    speeds: 'free',
    spread: 0,
  }),

  compose(params, { bodyRadius }) {
    const { capacity, neighbourRadius, attractionRadius } = params;
    const searchWhen = params.integrator === 'heun' ? 'first' : undefined;
    const shell = { from: neighbourRadius, radius: attractionRadius, sum: 'directions' } as const;
    const nearest = { capacity, radius: neighbourRadius };
    return {
      neighbourhood: nearestNeighbours(nearest, searchWhen),
      occlusion: occludeNearest(nearest, bodyRadius, searchWhen),
      fastStart: [
        fastStartTimer(capacity, stepsIn(params.fastStartDuration, params.dt)),
        fastStartSearch({ attraction: shell, inclusive: true }, bodyRadius, searchWhen),
      ],
      repulsion: [linkRepulsion(params.bodyLength, params.repulsionSpeed)],
      alignment: [linkAlignment(params.bodyLength)],
      attraction: [fastStartAttraction(params.attraction, params.attractionSpeed)],
      movement: [rungeKutta(params)],
    };
  },

  pattern({ largestGroup, polarization, rotation, innerRadius, inertiaRatio }) {
    if (largestGroup < 0.9) return 'split';
    if (polarization > 0.8) return 'school';
    if (rotation > 0.5 && polarization < 0.2) {
      if (innerRadius > 1) return 'ring';
      return inertiaRatio > 0.8 ? 'ball' : 'torus';
    }
    return polarization < 0.2 && rotation < 0.2 ? 'swarm' : 'transitional';
  },
});
