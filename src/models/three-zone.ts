import { turnAndSwim } from '../../systems/movement/turning.ts';
import { type Zones, metricZones } from '../../systems/sensing/neighbourhood/zones.ts';
import { occludeZones } from '../../systems/sensing/vision/occlusion.ts';
import { summedAlignment } from '../../systems/steering/alignment.ts';
import { summedAttraction } from '../../systems/steering/attraction.ts';
import { angularError } from '../../systems/steering/noise.ts';
import { zoneRepulsion } from '../../systems/steering/repulsion.ts';
import { isMilling } from '../analysis/measures/shape.ts';
import { defineModel } from './model.ts';

export const threeZone = defineModel({
  title: 'Three zones',
  paper: 'Couzin et al. 2002, as in Trucco 2023',
  parameters: {
    repulsionRadius: {
      symbol: 'R_r',
      default: 1,
      unit: 'units',
      range: [0, 1000],
      slider: [0, 3, 0.05],
      about: 'A fish with anyone this near turns away, and heeds nothing else.',
    },
    orientationRadius: {
      symbol: 'R_o',
      default: 3.5,
      unit: 'units',
      range: [0, 1000],
      slider: [0, 16, 0.1],
      about: 'A fish lines up with those it sees within this distance.',
    },
    attractionRadius: {
      symbol: 'R_a',
      default: 16,
      unit: 'units',
      range: [0, 1000],
      slider: [1, 30, 0.5],
      about: 'A fish steers for the others it sees, out to this distance.',
    },
    fieldOfView: {
      default: 270,
      unit: 'degrees',
      range: [0, 360],
      slider: [90, 360, 5],
      about: 'How much a fish sees around it. The rest is a blind cone behind.',
    },
    maxTurnRate: {
      symbol: 'ρ_max',
      default: 40,
      unit: 'degrees/s',
      range: [0, 1800],
      slider: [5, 720, 5],
      about: 'How fast a fish can turn.',
    },
    speed: {
      symbol: 'v_0',
      default: 3,
      unit: 'units/s',
      range: [0, 1000],
      slider: [0.5, 8, 0.1],
      about: 'The speed of every fish.',
    },
    noise: {
      default: 0,
      unit: 'degrees',
      range: [0, 360],
      slider: [0, 60, 0.5],
      about: 'The standard deviation of the error in the direction that a fish wishes to take.',
    },
    dt: {
      symbol: 'Δ_t',
      default: 0.1,
      unit: 's',
      range: [1e-5, 10],
      slider: [0.02, 0.2, 0.01],
      about: 'The time that one step takes.',
    },
  },

  setup: {
    count: 100,
    update: 'async',
    boundary: 'open',
    boxSize: 60,
    start: 'sphere',
    headings: 'random',
    volume: (count) => (count / 100) * (4 / 3) * Math.PI * 1000,
  },

  scale: ({ speed, dt, orientationRadius, attractionRadius, fieldOfView }) => ({
    bodyLength: 1,
    cruiseSpeed: speed,
    timePerSecond: 1,
    dt,
    linkDistance: Math.max(orientationRadius, attractionRadius),
    sight: 6,
    fieldOfView,
    speeds: 'common',
    spread: 0,
  }),

  compose(params, { bodyRadius }) {
    const zones: Zones = {
      repulsion: { radius: params.repulsionRadius },
      alignment: { radius: params.orientationRadius },
      attraction: { from: params.orientationRadius, radius: params.attractionRadius, sum: 'directions' },
      fieldOfView: params.fieldOfView,
    };
    return {
      neighbourhood: metricZones(zones),
      occlusion: occludeZones(zones, bodyRadius),
      repulsion: [zoneRepulsion(1)],
      alignment: [summedAlignment()],
      attraction: [summedAttraction()],
      noise: [angularError(params.noise)],
      movement: [turnAndSwim(params.dt, params.maxTurnRate * params.dt)],
    };
  },

  pattern({ polarization, rotation }) {
    if (isMilling({ polarization, rotation })) return 'mill';
    if (polarization > 0.65 && rotation < 0.35) return 'school';
    return polarization < 0.35 && rotation < 0.35 ? 'swarm' : 'transitional';
  },
});
