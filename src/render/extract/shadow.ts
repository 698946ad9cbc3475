/** The sunlight that a school blocks. */
export interface Shadow {
  readonly opacity: Float32Array;
}
