declare module 'virtual:kernels' {
  /** The compiled kernels, in base 64. scripts/kernels-plugin.ts makes them. */
  export const binary: string;
  /** The byte that has the flags of the memory that they import. */
  export const sharedFlagAt: number;
}
