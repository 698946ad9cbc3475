import { doubles, floats, ints, vectors } from '../kernels/arena.ts';
import { type Room, kernelLayout } from '../kernels/layout.ts';

/**
 * Every column of a world, indexed by entity. `Position`, `Heading` and `Attention` are declared with the
 * kernels that share them. A column that a model never writes takes address space, but no memory.
 */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
export function worldLayout(rows: number, room: Room) {
  return {
    ...kernelLayout(rows, room),
    /** bitECS reuses an entity's number at once. This id is never reused. */
    Fish: { id: ints(rows) },
    /** `cruise` is the speed that a fish which only turns comes back to after a burst. */
    Speed: { value: floats(rows), cruise: floats(rows) },
    /** What the model's rules add up to: a wished direction, or an acceleration where fish have inertia. */
    Steering: vectors(rows),
    /** An angular velocity that the rules add up to, where fish steer by one. */
    Spin: vectors(rows),
    /** The acceleration from what no paper has: escape, tether, levelling and anchor. Held for the step. */
    Pull: vectors(rows),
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
    },
    Predator: {
      id: ints(rows),
      /** 1 while it steers for the school's centre, 0 once it holds its heading. */
      closing: ints(rows),
      /** The model times at which it came, and will leave. */
      since: doubles(rows),
      until: doubles(rows),
    },
    /** Twelve floats a fish: position and velocity at the step's start, then their weighted slopes so far. */
    Integrator: { stages: floats(12 * rows) },
  };
}

export type WorldLayout = ReturnType<typeof worldLayout>;
