import { type Capacity, kernelLayout } from '../backends/wasm/layout.ts';
import { SIGNALS } from '../backends/wasm/threads/signals.ts';
import { doubles, floats, ints, vectors } from './memory.ts';

/**
 * Every column of a world, indexed by entity. `Fish`, `Position`, `Heading` and `Attention` are declared with the
 * kernels that share them. A column that a model never writes takes address space, but no memory.
 */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
export function worldLayout(rows: number, capacityPerFish: Capacity) {
  return {
    ...kernelLayout(rows, capacityPerFish),
    /** `cruise` is the speed that a fish which only turns comes back to after a burst. */
    Speed: { value: floats(rows), cruise: floats(rows) },
    /** What the model's rules add up to: a wished direction, or an acceleration where fish have inertia. */
    Steering: vectors(rows),
    /** An angular velocity that the rules add up to, where fish steer by one. */
    Spin: vectors(rows),
    /** The acceleration from what no paper has: escape, tether, levelling and anchor. Held for the step. */
    ExternalAcceleration: vectors(rows),
    FastStart: { stepsLeft: ints(rows) },
    Startle: {
      /** From 0, when calm, to 1, in sight of a predator. */
      strength: floats(rows),
      /** The direction it flees in. */
      ...vectors(rows),
      /** Steps since the burst began. */
      age: ints(rows),
      /** Steps left of the burst or, once the strength is 0, of the rest that follows it. */
      stepsLeft: ints(rows),
      /** The id of the fish that it last copied. Only those who watch the startle spread read it. */
      leader: ints(rows),
    },
    /** How near the school's centre a new fish must come to have joined it, or 0 once it has. */
    Newcomer: { goal: floats(rows) },
    Predator: {
      id: ints(rows),
      /** ../predation/kinds.ts lists the kinds, the tactics and the phases. */
      kind: ints(rows),
      tactic: ints(rows),
      phase: ints(rows),
      stepsLeft: ints(rows),
      /** The id of the first of its pack, which for a lone hunter is its own. */
      pack: ints(rows),
      /** The id of the fish that it goes for, or −1. */
      target: ints(rows),
      catches: ints(rows),
      /** The model times at which it came, turns to leave, and is gone. */
      since: doubles(rows),
      leaves: doubles(rows),
      until: doubles(rows),
    },
    /** The school as a predator last saw it: its centre, and how far from there it ends. */
    SchoolEstimate: { ...vectors(rows), edge: floats(rows) },
    /** The level direction from the school's centre to the place where a predator circles. */
    OrbitDirection: { x: floats(rows), y: floats(rows) },
    /** Whether a visitor steers a predator, and how. */
    PlayerControl: { isPlayed: ints(rows), turn: floats(rows), climb: floats(rows), pace: floats(rows) },
    /** Where a predator began this step. */
    PreviousPosition: vectors(rows),
    /** Twelve floats a fish: position and velocity at the step's start, then their weighted slopes so far. */
    Integrator: { stages: floats(12 * rows) },
    /** What a system has worked out for the whole school, for every thread to read: see ../space/boundary/confinement.ts. */
    School: { gathering: doubles(1), drag: doubles(3) },
    Signal: SIGNALS,
  };
}

export type WorldLayout = ReturnType<typeof worldLayout>;
