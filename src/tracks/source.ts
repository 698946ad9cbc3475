/** A file of tracks, wherever it comes from. */
export interface Source {
  readonly name: string;
  /** In bytes, or 0 if that is not known. */
  readonly size: number;
  /** Called once, since a pipe cannot be read again. */
  stream(): AsyncIterable<Uint8Array>;
}

/** A table in a binary file, as its tracker would export it: any titles, a header, and then the data. */
export interface Sheet {
  /** Tells the sheets of one file apart. */
  readonly name?: string;
  /** For the notes, such as "A NumPy array of 300 frames and 100 fish". */
  readonly description: string;
  /** Frames a second, if the file says. */
  readonly fps?: number;
  readonly rows: Iterable<string[]>;
}

export type Contents = { readonly text: AsyncIterable<Uint8Array> } | { readonly sheets: readonly Sheet[] };
