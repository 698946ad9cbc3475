// Unlike those of `Math`, these give the same bits in every JavaScript engine.
import { bindKernels } from './kernels.ts';
import { NO_CAPACITY, kernelLayout } from './layout.ts';

const { columns, kernels } = bindKernels(kernelLayout(0, NO_CAPACITY), 0);

export const { sin, cos, cbrt } = kernels;

/**
 * A fraction that is passed to a function, or returned, may be boxed on the heap. So the functions that are
 * called for every fish take and leave their numbers here.
 */
export const operands = columns.Search.operands;

/** Replaces the first operand with its logarithm. */
export const takeLog = kernels.takeLog;

/** Replaces it with its exponential. */
export const takeExp = kernels.takeExp;

/** Replaces the first operand, an angle in radians, with its cosine, and puts its sine in the second. */
export const takeCosSin = kernels.takeCosSin;
