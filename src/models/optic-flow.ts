import type { System } from '../../systems/core/system.ts';
import { veerAndSwim, yawAndSwim } from '../../systems/movement/spinning.ts';
import { senseAllPairs, singleCellGrid } from '../../systems/sensing/neighbourhood/all-pairs.ts';
import { seeCaps, seeShades } from '../../systems/sensing/vision/retina.ts';
import { weightedAlignment } from '../../systems/steering/alignment.ts';
import { meanAttraction } from '../../systems/steering/attraction.ts';
import { whiteNoise } from '../../systems/steering/noise.ts';
import { defineModel } from './model.ts';

export const opticFlow = defineModel({
  title: 'Optic flow',
  paper: 'Castro, Ruffier and Eloy 2024',
  parameters: {
    attraction: {
      symbol: 'k_⊙',
      default: 0.06,
      range: [0, 100],
      slider: [0, 0.3, 0.005],
      about: 'How hard a fish turns toward the others, and most toward those that look far away.',
    },
    alignment: {
      symbol: 'k_∥',
      default: 0.1,
      range: [0, 100],
      slider: [0, 0.3, 0.005],
      about: 'How hard a fish turns to go the way that those near it seem to go.',
    },
    noise: {
      symbol: 'k_η',
      default: 0.01,
      range: [0, 100],
      slider: [0, 0.5, 0.005],
      about: 'How much a fish turns at random.',
    },
    blindness: {
      symbol: 'ε',
      default: 1,
      range: [0, 1],
      slider: [0, 1, 0.05],
      about: 'At 0 a fish sees equally well all round. At 1 it sees nothing straight behind.',
    },
    perception: {
      default: 'visual',
      choices: ['visual', 'omniscient'],
      about:
        'A visual fish has only the picture in its eye. An omniscient one knows where all the others are.',
    },
    clampDistance: {
      default: true,
      choices: [true, false],
      about:
        'If true, a shade that fills over half the eye looks as near as can be. If false, as in the paper, it looks further as it grows.',
    },
    dimensions: {
      default: 2,
      choices: [2, 3],
      about: 'The paper’s fish swim in a plane. Three dimensions are Baitball’s own extension.',
    },
    dt: {
      default: 0.1,
      range: [1e-5, 10],
      slider: [0.02, 0.3, 0.01],
      about: 'The time that one step takes, in which a fish swims that many body radii.',
    },
  },
  // Every fish looks at every other, so a step's cost grows as the square of the count.
  mostFish: 5000,

  setup: {
    count: 50,
    update: 'sync',
    boundary: 'open',
    boxSize: 200,
    start: 'cube',
    headings: 'random',
    // In the plane the square's side is the count. In space, 50 fish have a cube of side 50.
    volume: (count, { dimensions }) => count * (dimensions === 2 ? count * count : 2500),
  },

  scale: ({ dt, dimensions, perception }) => ({
    bodyLength: 2,
    cruiseSpeed: 1,
    timePerSecond: 4,
    dt,
    isPlanar: dimensions === 2,
    bodyRadius: perception === 'visual' ? 1 : undefined,
    linkDistance: 40,
    sight: 8,
    speeds: 'common',
    spread: 0,
  }),

  compose(
    { attraction, alignment, noise, blindness, perception, clampDistance, dimensions, dt },
    { bodyRadius },
  ) {
    // No cap covers more than half of a sphere, so in space the two distances are the same.
    const see = (): System =>
      dimensions === 2 ? seeShades({ blindness, clampDistance }) : seeCaps(blindness);
    const move = dimensions === 2 ? yawAndSwim : veerAndSwim;
    return {
      neighbourhood: singleCellGrid(),
      occlusion: [perception === 'visual' ? see() : senseAllPairs(blindness, bodyRadius)],
      alignment: [weightedAlignment(alignment)],
      attraction: [meanAttraction(attraction)],
      noise: [whiteNoise('Steering', noise, dt)],
      movement: [move(dt)],
    };
  },

  ownMeasures: ({ dimensions }) => (dimensions === 2 ? ['opacity'] : []),

  pattern({ polarization, rotation }) {
    if (polarization > 0.5) return rotation > 0.5 ? 'bistable' : 'school';
    return rotation > 0.5 ? 'mill' : 'swarm';
  },
});
