import { type Capacity, kernelLayout } from '../backends/wasm/layout.ts';
import { floats, lasting, vectors } from './memory.ts';

/**
 * The columns that every school has, indexed by entity. `Fish`, `Position`, `Heading` and `Attention` are declared with
 * the kernels that share them. Features add theirs in ../engine.ts.
 */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
export function coreLayout(rows: number, capacityPerFish: Capacity) {
  return {
    ...kernelLayout(rows, capacityPerFish),
    /** `cruise` is the speed that a fish without inertia returns to after a burst. */
    Speed: lasting({ value: floats(rows), cruise: floats(rows) }),
    /** The sum of the model's rules: a desired direction, or an acceleration where fish have inertia. */
    Steering: vectors(rows),
    /** An angular velocity that the rules add up to, where fish steer by one. */
    Spin: vectors(rows),
    /** The acceleration from forces that are in no paper, such as escape and the tether. It is constant over a step. */
    ExternalAcceleration: vectors(rows),
  };
}

export type CoreLayout = ReturnType<typeof coreLayout>;
