import type { Room } from './kernels/layout.ts';
import type { Batch, System } from './system.ts';
import { Purpose, random } from './world/random.ts';
import type { World } from './world/world.ts';

/** The places that systems can take, in the order they run. */
const ORDER = [
  // Inject
  'injection',
  // Sense
  'neighbourhood',
  'occlusion',
  'fastStart',
  'startle',
  // Steer
  'repulsion',
  'alignment',
  'attraction',
  'escape',
  'boundary',
  'obstacles',
  'noise',
  // Move
  'movement',
  'containment',
  'hunt',
] as const;

export type Place = (typeof ORDER)[number];

/** Which systems, in which form, take each place. A model is one of these. */
export type Composition = { readonly [Name in Place]?: readonly System[] };

export type Update = 'sync' | 'async';

export interface Schedule {
  readonly update: Update;
  readonly dt: number;
  /** The systems of each of the integrator's stages, in order. */
  readonly stages: readonly (readonly System[])[];
  readonly batch: Batch;
}

export const inOrder = (composition: Composition): System[] =>
  ORDER.flatMap((place) => composition[place] ?? []);

/** The most that any of its systems asks for. */
export const needs = (composition: Composition, what: 'stages' | keyof Room): number =>
  Math.max(0, ...inOrder(composition).map((system) => system[what] ?? 0));

export const roomFor = (composition: Composition): Room => ({
  links: needs(composition, 'links'),
  tetrahedra: needs(composition, 'tetrahedra'),
});

export function createSchedule(composition: Composition, update: Update, dt: number): Schedule {
  const count = Math.max(1, needs(composition, 'stages'));
  // One shape for all, so that the scheduler's property reads stay fast.
  const systems = inOrder(composition).map(({ when, before, run, moved, after }) => ({
    when,
    before,
    run,
    moved,
    after,
  }));
  const stages = Array.from({ length: count }, (_, stage) =>
    systems.filter(({ when }) => when === undefined || stage === (when === 'first' ? 0 : count - 1)),
  );
  return { update, dt, stages, batch: { fish: new Int32Array(0), list: 0, from: 0, to: 0, stage: 0 } };
}

/** Advances the world by one step. Index loops, here and in the systems, keep a step from allocating. */
export function tick(world: World, { update, dt, stages, batch }: Schedule): void {
  clear(world.Pull);
  for (let stage = 0; stage < stages.length; stage++) {
    const systems = stages[stage];
    batch.stage = stage;
    clear(world.Steering);
    for (let s = 0; s < systems.length; s++) systems[s].before?.(world);
    if (update === 'sync') runTogether(world, systems, batch);
    else runInTurn(world, systems, batch);
    for (let s = 0; s < systems.length; s++) systems[s].after?.(world);
  }
  const { clock } = world;
  clock.step++;
  clock.time = clock.epochTime + (clock.step - clock.epochStep) * dt;
}

function clear({ x, y, z }: World['Steering']): void {
  x.fill(0);
  y.fill(0);
  z.fill(0);
}

/** Synchronous: each system takes every fish before the next system begins. */
function runTogether(world: World, systems: readonly System[], batch: Batch): void {
  batch.fish = world.Roster.fish;
  batch.list = batch.fish.byteOffset;
  batch.from = 0;
  batch.to = world.count;
  for (let s = 0; s < systems.length; s++) systems[s].run?.(world, batch);
}

/** Asynchronous: in a new random order, each fish looks, turns and moves before the next one looks. */
function runInTurn(world: World, systems: readonly System[], batch: Batch): void {
  batch.fish = shuffleRoster(world);
  batch.list = batch.fish.byteOffset;
  for (let n = 0; n < world.count; n++) {
    batch.from = n;
    batch.to = n + 1;
    for (let s = 0; s < systems.length; s++) systems[s].run?.(world, batch);
    for (let s = 0; s < systems.length; s++) systems[s].moved?.(world, batch);
  }
}

/** Fisher and Yates, inside out. */
function shuffleRoster(world: World): Int32Array {
  const { fish, shuffled } = world.Roster;
  random.open(world, Purpose.order);
  for (let n = 0; n < world.count; n++) {
    const place = Math.floor(random.uniform() * (n + 1));
    shuffled[n] = shuffled[place];
    shuffled[place] = fish[n];
  }
  return shuffled;
}
