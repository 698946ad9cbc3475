// Maths functions that, unlike those of `Math`, give the same bits in every JavaScript engine.
import { bindKernels } from './kernels.ts';
import { NO_CAPACITY, kernelLayout } from './layout.ts';

const { columns, kernels } = bindKernels(kernelLayout(0, NO_CAPACITY), 0);

export const { sin, cos, cbrt } = kernels;

/**
 * A non-integer argument or result may be boxed on the heap. So the functions that are called for every fish read
 * their arguments from this array, and write their results to it.
 */
export const operands = columns.Search.operands;

/** Replaces the first operand with its logarithm. */
export const takeLog = kernels.takeLog;

/** Replaces it with its exponential. */
export const takeExp = kernels.takeExp;

/** Replaces the first operand, an angle in radians, with its cosine, and puts its sine in the second. */
export const takeCosSin = kernels.takeCosSin;
