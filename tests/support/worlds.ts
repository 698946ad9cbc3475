// Worlds of several schools that tests of more than one kind use.
import { advance, range } from './simulate.ts';

export const seconds = (simulation, count) => advance(simulation, Math.round(count / 0.02));

export const FIVE_SCHOOLS = [
  { name: 'flock', model: 'vicsek', count: 60, start: { kind: 'sphere', radius: 2 }, centre: [0, 3, 0] },
  { name: 'zones', model: 'three-zone', count: 40, centre: [4, 0, 1] },
  {
    name: 'jacks',
    model: 'vortex',
    species: 'jack',
    count: 80,
    params: { integrator: 'heun', dt: 0.02 },
    centre: [-4, 0, 0],
    restock: true,
  },
  { name: 'cells', model: 'voronoi', count: 40, start: { size: 6 }, centre: [0, -3, 0], restock: true },
  { name: 'eyes', model: 'optic-flow', count: 20, bodyLength: 0.1, centre: [1, 0, -1] },
];

/** Two players steer and dash, among a pack, a sailfish, a rock and a reef. */
export const BUSY_WORLD = {
  version: 1,
  seed: 5,
  schools: FIVE_SCHOOLS,
  obstacles: [
    { kind: 'floor', height: -4 },
    { kind: 'sphere', centre: [2, 2, 0], radius: 0.8 },
  ],
  predators: [
    { kind: 'sailfish', school: 'cells', position: [0, -5, 0] },
    { kind: 'pack', at: 3 },
  ],
  commands: [
    { step: 10, kind: 'release', predator: { position: [-8, 0, 0] } },
    { step: 10, kind: 'release', player: 1, predator: { kind: 'sailfish', position: [6, 0, 1] } },
    { step: 10, kind: 'play' },
    { step: 10, kind: 'play', player: 1 },
    { step: 40, kind: 'rock', school: 'flock' },
    { step: 90, kind: 'rules', school: 'jacks', params: { capacity: 5, dt: 0.015 } },
    ...range(8).flatMap((n) => [
      { step: 100 + 50 * n, kind: 'steer', player: n % 2, turn: Math.sin(n), climb: 0.1 },
      { step: 100 + 50 * n, kind: 'dash', player: n % 2 },
    ]),
  ],
};
