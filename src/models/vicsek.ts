import { turnAndSwim } from '../../systems/movement/turning.ts';
import { type Zones, metricZones } from '../../systems/sensing/neighbourhood/zones.ts';
import { occludeZones } from '../../systems/sensing/vision/occlusion.ts';
import { hardWalls, softWalls } from '../../systems/space/boundary/box.ts';
import { meanAlignment } from '../../systems/steering/alignment.ts';
import { meanAttraction } from '../../systems/steering/attraction.ts';
import { randomKicks } from '../../systems/steering/noise.ts';
import { zoneRepulsion } from '../../systems/steering/repulsion.ts';
import { defineModel } from './model.ts';

export const vicsek = defineModel({
  title: 'Vicsek flocking',
  paper: 'Costa 2025',
  parameters: {
    radius: {
      default: 0.8,
      unit: 'units',
      range: [0, 1000],
      slider: [0.1, 3, 0.05],
      about: 'A fish takes the mean heading of those within this distance.',
    },
    separationDistance: {
      default: 0.5,
      unit: 'units',
      range: [0, 1000],
      slider: [0, 2, 0.05],
      about: 'Fish nearer than this, and within the radius, push each other away.',
    },
    separation: {
      default: 0.24,
      range: [0, 100],
      slider: [0, 2, 0.01],
      about: 'How hard close fish push each other away.',
    },
    cohesion: {
      default: 0.2,
      unit: 'per unit',
      range: [0, 100],
      slider: [0, 1, 0.01],
      about: 'How hard a fish steers for the centre of those around it.',
    },
    cohesionRange: {
      default: 2.5,
      unit: 'radii',
      range: [0, 100],
      slider: [1, 4, 0.1],
      about: 'How far cohesion reaches, as a multiple of the radius.',
    },
    speed: {
      default: 0.03,
      unit: 'units/tick',
      range: [0, 100],
      slider: [0.005, 0.15, 0.005],
      about: 'How far the average fish swims in one tick.',
    },
    speedSpread: {
      default: 0.15,
      range: [0, 1],
      slider: [0, 0.9, 0.01],
      about: 'Each fish has a speed of its own, within this share of the average.',
    },
    noise: {
      default: 0,
      range: [0, 100],
      slider: [0, 4, 0.05],
      about: 'The strength of a random kick to the heading.',
    },
    noiseInterval: {
      default: 20,
      unit: 'ticks',
      range: [1, 1e6],
      slider: [1, 60, 1],
      about: 'The mean time between two kicks to one fish.',
    },
    wallDistance: {
      default: 3,
      unit: 'units',
      range: [0, 1000],
      slider: [0, 10, 0.1],
      about: 'A fish starts to turn from a wall of the box at this distance.',
    },
    wallStrength: {
      default: 0.05,
      range: [0, 100],
      slider: [0, 0.5, 0.01],
      about: 'How hard a fish at a wall turns from it.',
    },
  },

  setup: {
    count: 300,
    update: 'sync',
    boundary: 'box',
    boxSize: 24,
    start: 'cube',
    headings: 'random',
    volume: (count) => (count / 300) * 24 * 24 * 24,
  },

  scale: ({ speed, speedSpread, radius, cohesionRange }) => ({
    bodyLength: 0.5,
    cruiseSpeed: speed,
    timePerSecond: 60,
    dt: 1,
    linkDistance: Math.max(1, cohesionRange) * radius,
    sight: 8,
    speeds: 'own',
    spread: speedSpread,
  }),

  compose(params, { boundary, bodyRadius }) {
    const zones: Zones = {
      repulsion: {
        radius: Math.min(params.radius, params.separationDistance),
        fadesAt: params.separationDistance,
      },
      alignment: { radius: params.radius },
      attraction: { from: 0, radius: params.cohesionRange * params.radius, sum: 'offsets' },
    };
    return {
      neighbourhood: metricZones(zones),
      occlusion: occludeZones(zones, bodyRadius),
      repulsion: [zoneRepulsion(params.separation)],
      alignment: [meanAlignment()],
      attraction: [meanAttraction(params.cohesion)],
      noise: [randomKicks(params.noise, params.noiseInterval)],
      movement: [turnAndSwim(1)],
      ...(boundary.kind === 'box' && {
        boundary: [
          softWalls({ size: boundary.size, distance: params.wallDistance, strength: params.wallStrength }),
        ],
        containment: [hardWalls(boundary.size, 'stop')],
      }),
    };
  },

  pattern({ largestGroup, polarization, rotation }) {
    if (largestGroup < 0.9) return 'split';
    if (polarization > 0.65) return 'school';
    return rotation > 0.65 ? 'mill' : 'swarm';
  },
});
