import { swimAndSpin } from '../../systems/movement/spinning.ts';
import { voronoiNeighbours } from '../../systems/sensing/neighbourhood/voronoi.ts';
import { occludeLinks } from '../../systems/sensing/vision/occlusion.ts';
import { spinAlignment } from '../../systems/steering/alignment.ts';
import { spinAttraction } from '../../systems/steering/attraction.ts';
import { whiteNoise } from '../../systems/steering/noise.ts';
import { fadingRepulsion } from '../../systems/steering/repulsion.ts';
import { defineModel } from './model.ts';

/** About how far apart neighbours swim. */
const SPACING = 2;

export const voronoi = defineModel({
  title: 'Voronoi neighbours',
  paper: 'Liu, Liang, Deng and Zhang 2023',
  parameters: {
    alignment: {
      symbol: 'I_∥',
      default: 0.6,
      range: [0, 1000],
      slider: [0, 4, 0.05],
      about: 'How much a fish turns to its neighbours’ headings, beside turning to where they are.',
    },
    noise: {
      symbol: 'I_n',
      default: 0.2,
      range: [0, 100],
      slider: [0, 2.5, 0.05],
      about: 'How much a fish turns at random.',
    },
    repulsion: {
      default: 1,
      unit: 'per step',
      range: [0, 1000],
      slider: [0, 6, 0.1],
      about: 'How hard a neighbour that comes very close pushes the heading away, at each step.',
    },
    repulsionRange: {
      default: 0.072,
      unit: 'units',
      range: [1e-4, 100],
      slider: [0.02, 0.3, 0.002],
      about: 'The push is at half strength at twice this distance, and fades quickly beyond.',
    },
    refreshEvery: {
      default: 1,
      unit: 'steps',
      whole: true,
      range: [1, 1e6],
      slider: [1, 30, 1],
      about: 'How often a fish works out anew who its neighbours are.',
    },
    dt: {
      default: 0.01,
      unit: 's',
      range: [1e-5, 1],
      slider: [0.005, 0.05, 0.005],
      about: 'The time that one step takes. Repulsion acts once a step, so scale it with this.',
    },
  },
  mostFish: 100_000,

  setup: {
    count: 100,
    update: 'sync',
    boundary: 'open',
    boxSize: 40,
    start: 'cube',
    headings: 'random',
    volume: (count) => count / 0.0125,
  },

  scale: ({ dt }) => ({
    bodyLength: 0.6,
    cruiseSpeed: 1,
    timePerSecond: 1,
    dt,
    linkDistance: 4,
    sight: 5,
    speeds: 'common',
    spread: 0,
  }),

  compose: (params, { bodyRadius }) => ({
    neighbourhood: voronoiNeighbours(params.refreshEvery),
    occlusion: occludeLinks(SPACING, bodyRadius),
    repulsion: [fadingRepulsion(params.repulsion, params.repulsionRange)],
    alignment: [spinAlignment(params.alignment)],
    attraction: [spinAttraction()],
    noise: [whiteNoise('Spin', params.noise, params.dt)],
    movement: [swimAndSpin(params.dt)],
  }),

  ownMeasures: () => ['coverage'],

  pattern({ polarization, rotation, aspect }) {
    if (polarization > 0.5) return 'school';
    if (rotation > 0.5) return aspect > 0.45 ? 'ball' : 'mill';
    return 'swarm';
  },
});
