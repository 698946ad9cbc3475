import { floats, lasting } from './memory.ts';

// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
export const individualLayout = (rows: number) => ({
  /** A fish's length, as a factor near 1. It is 0 in a model whose fish are all alike. */
  Individual: lasting({ size: floats(rows) }),
});
