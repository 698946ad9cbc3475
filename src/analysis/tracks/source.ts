/** A file of tracks, wherever it comes from. */
export interface Source {
  readonly name: string;
  /** In bytes, or 0 if that is not known. */
  readonly size: number;
  /** The most bytes that a binary file may have, and that its arrays may take. By default it is 1 GiB. */
  readonly memory?: number;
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

/** Not every browser can iterate over a stream itself. */
async function* chunksOf(blob: Blob): AsyncGenerator<Uint8Array> {
  const reader = blob.stream().getReader();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) yield chunk.value;
  } finally {
    void reader.cancel().catch(() => {});
  }
}

/** Bytes in memory are given in pieces too, since text is parsed a piece at a time. */
const PIECE = 1 << 18;

async function* piecesOf(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE) yield bytes.subarray(at, at + PIECE);
}

export const sourceOf = (name: string, data: Blob | Uint8Array): Source =>
  'stream' in data
    ? { name, size: data.size, stream: () => chunksOf(data) }
    : { name, size: data.length, stream: () => piecesOf(data) };
