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
    /** `cruise` is the speed that a fish without inertia returns to after a burst. */
    Speed: { value: floats(rows), cruise: floats(rows) },
    /** The sum of the model's rules: a desired direction, or an acceleration where fish have inertia. */
    Steering: vectors(rows),
    /** An angular velocity that the rules add up to, where fish steer by one. */
    Spin: vectors(rows),
    /**
     * The acceleration from forces that are in no paper: escape, tether, levelling and anchor. It is constant over a
     * step.
     */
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
      /** The id of the fish that it last copied. No system reads it: it is for measuring how a startle spreads. */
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
      /** The id of its pack's first member, which for a lone hunter is its own id. */
      pack: ints(rows),
      /** The id of the fish that it is chasing, or −1. */
      target: ints(rows),
      catches: ints(rows),
      /** The model times at which it arrived, turns to leave, and is removed. */
      since: doubles(rows),
      leaves: doubles(rows),
      until: doubles(rows),
    },
    /** The school as a predator last saw it: its centre, and its radius. */
    SchoolEstimate: { ...vectors(rows), edge: floats(rows) },
    /** The horizontal direction from the school's centre to a circling predator's orbit point, which it follows round. */
    OrbitDirection: { x: floats(rows), y: floats(rows) },
    /** Whether a visitor steers a predator, and how. */
    PlayerControl: { isPlayed: ints(rows), turn: floats(rows), climb: floats(rows), pace: floats(rows) },
    /** Where a predator began this step. */
    PreviousPosition: vectors(rows),
    /** Twelve floats a fish: position and velocity at the step's start, then their weighted slopes so far. */
    Integrator: { stages: floats(12 * rows) },
    /**
     * School-wide values that the lead thread computes for every thread to read: see
     * ../space/boundary/confinement.ts.
     */
    School: { gathering: doubles(1), drag: doubles(3) },
    Signal: SIGNALS,
  };
}

export type WorldLayout = ReturnType<typeof worldLayout>;
