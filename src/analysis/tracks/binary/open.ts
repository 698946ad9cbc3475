// Tells text from the binary formats, and loads the reader of one when it is first needed.
import { InputError } from '../../../scenario/input-error.ts';
import type { Hints } from '../hints.ts';
import type { Contents, Sheet, Source } from '../source.ts';
import { sizeOf } from './faults.ts';
import { type Format, HEAD_BYTES, identify } from './formats.ts';

/** A binary file is held in memory, and so are the arrays that it unpacks to. Each may take so many bytes. */
const MEMORY = 2 ** 30;

/** `memory` is the most bytes that its arrays may take. */
export type Reader = (
  bytes: Uint8Array<ArrayBuffer>,
  hints: Hints,
  memory: number,
) => Sheet[] | Promise<Sheet[]>;

const READERS: Record<Format, () => Promise<Reader>> = {
  npy: async () => (await import('./numpy.ts')).readNpy,
  pickle: async () => (await import('./numpy.ts')).readPickle,
  zip: async () => (await import('./archive.ts')).readArchive,
  hdf5: async () => (await import('./hdf5.ts')).readHdf5,
};

/** The chunks that were taken to see the head, and then the others. */
async function* rejoined(taken: Uint8Array[], rest: AsyncIterator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* taken.splice(0);
    for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
  } finally {
    await rest.return?.();
  }
}

async function gather(
  chunks: AsyncIterable<Uint8Array>,
  size: number,
  memory: number,
): Promise<Uint8Array<ArrayBuffer>> {
  let bytes = new Uint8Array(0);
  let length = 0;
  for await (const chunk of chunks) {
    const needed = Math.max(size, length + chunk.length);
    if (needed > memory)
      throw new InputError(`it is past the limit of ${sizeOf(memory)} for a binary file. Save it as CSV.`);
    if (needed > bytes.length) {
      const larger = new Uint8Array(Math.min(memory, Math.max(needed, 2 * bytes.length)));
      larger.set(bytes);
      bytes = larger;
    }
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes.subarray(0, length);
}

/** Gives a file's contents in the form that the table readers take. */
export async function openSource(source: Source, hints: Hints): Promise<Contents> {
  const { size, memory = MEMORY } = source;
  const chunks = source.stream()[Symbol.asyncIterator]();
  const taken: Uint8Array[] = [];
  const head: number[] = [];
  for (let next; head.length < HEAD_BYTES && !(next = await chunks.next()).done;) {
    taken.push(next.value);
    head.push(...next.value.subarray(0, HEAD_BYTES - head.length));
  }
  const verdict = identify(Uint8Array.from(head));
  if (!verdict) return { text: rejoined(taken, chunks) };
  if ('refusal' in verdict) {
    await chunks.return?.();
    throw new InputError(verdict.refusal);
  }
  const bytes = await gather(rejoined(taken, chunks), size, memory);
  const read = await READERS[verdict.format]();
  return { sheets: await read(bytes, hints, memory) };
}
