declare module 'virtual:kernels' {
  /** The compiled kernels, in base 64. */
  const binary: string;
  export default binary;
}
