// The docs' pictures: what is run for each, and where it is seen from.
import type { ViewSettings } from '../src/input/controls.ts';
import type { Triple } from '../systems/core/vector.ts';
import { ESCAPES } from './escape-examples.ts';
import { PRESET_PATTERNS } from './preset-patterns.ts';

export interface Shot {
  /** With none, `changes` is the whole scenario. */
  readonly preset: string;
  readonly steps: number;
  readonly changes?: object;
  /** How many of the last steps run in the page, so that the page can recognise an escape. */
  readonly live?: number;
  readonly width?: number;
  readonly shows?: 'controls' | 'banner' | 'lab';
  readonly settings?: Partial<ViewSettings>;
  /** It follows the fish in the middle of the picture, and may show its mind. */
  readonly follows?: 'fish' | 'mind';
  /** Radians to the left of the opening view, and above it. By default, a mill is seen from near its axis. */
  readonly turn?: readonly [number, number];
  /** The camera's position. By default, it is where the page would put it. */
  readonly from?: Triple;
  /** Multiplies the camera's default distance. */
  readonly back?: number;
  /** Aims the camera at the first predator, from this far ahead of it, to its left and above it. */
  readonly byPredator?: Triple;
}

const giant = { preset: 'giant-vortex', steps: 1000, width: 1440 } as const;
const shark = { at: 18, position: [-18, -8.5, 1.5], heading: [1, 0, 0], speed: 3, tactic: 'straight' };
const mind = { width: 1000, follows: 'mind' } as const;
const escape = { live: 250, width: 800, shows: 'banner' } as const;

export const SHOTS: Record<string, Shot> = {
  ...Object.fromEntries(
    Object.entries(PRESET_PATTERNS).map(([preset, [, steps]]) => [preset, { preset, steps }]),
  ),
  ocean: { preset: 'ocean', steps: 500, width: 1440, turn: [0, 0] },
  'sardine-run': { preset: 'sardine-run', steps: 2000, width: 1440, turn: [0, 0.1] },
  'giant-vortex': { ...giant, shows: 'controls', turn: [0, 0] },
  'hundred-thousand': { preset: 'hundred-thousand', steps: 6000, width: 1440, turn: [0, 0.42], back: 0.95 },
  outside: { ...giant, turn: [0, 0.27], from: [0, -25, -4] },
  below: { ...giant, turn: [0.42, 1.2], from: [6.5, -12.5, -28] },
  'one-fish': { ...giant, turn: [0, 0.06], from: [0, -16, 5], follows: 'fish', back: 0.3 },
  'hunted-ball': {
    preset: 'vortex-ball',
    steps: 1000,
    width: 1440,
    changes: { anchor: 0.3, predators: [{ kind: 'pack', at: 11 }] },
    turn: [0, 0.38],
    back: 1.1,
  },
  lab: {
    ...giant,
    steps: 1300,
    live: 800,
    shows: 'lab',
    changes: { predators: [{ at: 14 }] },
    turn: [0, -0.7],
    back: 1.25,
    settings: { colouring: 'heading', cut: 'level' },
  },
  'mind-vortex': { ...mind, preset: 'giant-vortex', steps: 300 },
  'mind-three-zone': { ...mind, preset: 'counter-rotation', steps: 2500, changes: { occlusion: true } },
  'mind-voronoi': { ...mind, preset: 'bait-ball', steps: 6000 },
  'mind-optic-flow': { ...mind, preset: 'optic-flow-mill', steps: 20_000 },
  inside: { ...giant, turn: [0.35, 0.62], from: [1.3, -5.2, -2.4] },
  shark: {
    ...giant,
    steps: 1130,
    changes: { predators: [shark] },
    turn: [-0.75, -0.02],
    from: [-9.4, -12.2, 2.2],
  },
  vacuole: { ...escape, ...ESCAPES.vacuole, byPredator: [-2, -1.5, 14] },
  fountain: { ...escape, ...ESCAPES.fountain, turn: [0, -1.3], back: 1.45 },
  'flash-expansion': { ...escape, ...ESCAPES['flash-expansion'], turn: [0, -1.3], back: 1.3 },
  split: { ...escape, ...ESCAPES.split, turn: [1.57, -1.1], back: 1.2 },
  herd: { ...escape, ...ESCAPES.herd, byPredator: [1, -8, 12] },
  hourglass: { ...escape, ...ESCAPES.hourglass, turn: [1.57, -1.35], back: 1.2 },
  'shark-hunt': { preset: 'shark-hunt', steps: 280, width: 1000, byPredator: [-3, -7, 1.5] },
  'sailfish-hunt': { preset: 'sailfish-hunt', steps: 300, width: 1000, byPredator: [-1, 9, 1] },
  'pack-hunt': { preset: 'pack-hunt', steps: 480, width: 1000, byPredator: [2, -9, 4] },
  reef: {
    preset: 'reef',
    steps: 900,
    width: 1440,
    changes: { commands: [{ step: 700, kind: 'rock' }] },
    turn: [0.12, 0.07],
    from: [7, -33, -1.5],
  },
  schools: {
    preset: '',
    steps: 700,
    width: 1440,
    shows: 'controls',
    changes: {
      version: 1,
      title: 'Three schools',
      schools: [
        { name: 'sardines', model: 'vortex', count: 3000, anchor: 0.3 },
        { name: 'jacks', model: 'vortex', species: 'jack', count: 500, centre: [7, 4, -0.5], anchor: 0.3 },
        { name: 'mackerel', model: 'vortex', bodyLength: 0.33, count: 500, centre: [-4, 2, -3], anchor: 0.3 },
      ],
      predators: [
        { kind: 'pack', at: 7, school: 'sardines' },
        { kind: 'shark', at: 9, school: 'jacks' },
      ],
    },
    turn: [0, 0.12],
    back: 0.74,
  },
  playing: {
    ...giant,
    steps: 560,
    width: 1000,
    shows: 'controls',
    changes: {
      commands: [
        { step: 450, kind: 'release' },
        { step: 450, kind: 'play' },
      ],
    },
  },
};
