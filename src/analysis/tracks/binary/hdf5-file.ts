// An open HDF5 file. Whatever is read from it is measured first.
import type { Filter, Metadata } from '../../../../node_modules/h5wasm/src/hdf5_util_helpers.js';
import { InputError, quote } from '../../../scenario/input-error.ts';
import {
  type ItemType,
  LONGEST_NAME,
  type NdArray,
  describeShape,
  itemType,
  listArray,
  packedArray,
  productOf,
  stridesOf,
} from './array.ts';
import { ARRAY_RATIO, Allowance, cutShort, damaged, sizeOf } from './faults.ts';
import { Hdf5Thread } from './hdf5-thread.ts';
import type { Question, Request } from './hdf5-worker.ts';

const WHAT = 'HDF5 file';
const KINDS = ['group', 'dataset'] as const;
const CLASS = { integer: 0, float: 1, text: 3, array: 10 };
/** Deflate, shuffle, Fletcher's checksum, szip, n-bit and scale-offset are built in. */
const LAST_FILTER = 6;
/** The library has so many seconds for any file, and one more for every so many bytes or chunks that are read. */
const PATIENCE = { seconds: 5, bytes: 2 ** 22, chunks: 1000 };
/** The library's memory: so many bytes, and so many times the part that is being read. */
const MEMORY = { bytes: 2 ** 28, parts: 3 };
/** A dataset is read in parts of about so many bytes or chunks, since the library takes memory for each chunk. */
const PART = { bytes: 2 ** 24, chunks: 2048 };
/** Names and labels are few. */
const MOST_TEXTS = 100_000;

function typeOf({ type, size, signed }: Metadata): ItemType | undefined {
  const kind = { [CLASS.integer]: signed ? 'i' : 'u', [CLASS.float]: 'f', [CLASS.text]: 'S' }[type];
  // The library gives every number in little-endian order.
  return itemType(`<${kind}${size}`);
}

/** The library's own report is a stack of calls, whose last is the nearest to the cause. */
function faultOf(report: string): InputError {
  const [, has, needs] = /truncated file: eof = (\d+).*stored_eof = (\d+)/.exec(report) ?? [];
  if (has)
    return cutShort(
      WHAT,
      `it has ${sizeOf(Number(has))} of the ${sizeOf(Number(needs))} that its header states`,
    );
  if (/already open for write/.test(report))
    return new InputError(
      'it is an HDF5 file that its writer has not closed. Let that finish, or run h5clear -s on it.',
    );
  if (report === 'out of memory') return damaged(WHAT, 'it asks for far more memory than its data takes');
  const cause = [...report.matchAll(/ in \w+\(\): (.*)/g)].at(-1)?.[1];
  return cutShort(
    WHAT,
    cause ? `the HDF5 library reports ${quote(cause)}` : 'the HDF5 library cannot make sense of it',
  );
}

export class Hdf5File {
  private readonly thread = new Hdf5Thread();
  private readonly size: number;
  private readonly allowance: Allowance;

  private constructor(size: number, memory: number) {
    this.size = size;
    this.allowance = new Allowance(size, memory, ARRAY_RATIO);
  }

  /** It takes the bytes' memory away from the caller. */
  static async use<Result>(
    bytes: Uint8Array<ArrayBuffer>,
    memory: number,
    read: (file: Hdf5File) => Promise<Result>,
  ): Promise<Result> {
    const file = new Hdf5File(bytes.length, memory);
    try {
      await file.thread.start();
      file.thread.patience = PATIENCE.seconds;
      await file.request({ file: bytes, memory: MEMORY.bytes }, [bytes.buffer]);
      return await read(file);
    } finally {
      await file.thread.end();
    }
  }

  names(group: string): Promise<string[]> {
    return this.ask('get_names', group, false);
  }

  async kindOf(path: string): Promise<(typeof KINDS)[number] | undefined> {
    return KINDS[await this.ask<number>('get_type', path)];
  }

  /** It gives nothing if there is no such attribute, or if it has no numbers or text. */
  async attribute(path: string, attribute: string): Promise<NdArray | undefined> {
    const found = await this.findAttribute(path, attribute);
    return found && this.arrayOf(found, (isTexts) => this.read(found, { path, attribute, isTexts }));
  }

  /** Text in an unknown encoding, such as a pickle. */
  async attributeBytes(path: string, attribute: string): Promise<Uint8Array | undefined> {
    const found = await this.findAttribute(path, attribute);
    return found && !found.vlen ? this.read(found, { path, attribute, isTexts: false }) : undefined;
  }

  /** It gives nothing if there is no such dataset, or if it has no numbers or text. */
  async dataset(path: string): Promise<NdArray | undefined> {
    if ((await this.kindOf(path)) !== 'dataset') return undefined;
    const found = await this.describe(path);
    return this.arrayOf(found, (isTexts) =>
      isTexts ? this.read(found, { path, isTexts }) : this.bytesOf(path, found),
    );
  }

  /** The fields of a dataset of records. */
  async fields(path: string): Promise<Map<string, NdArray>> {
    const found = await this.describe(path);
    const [shape, members] = [found.shape ?? [], found.compound_type?.members ?? []];
    const fields = new Map<string, NdArray>();
    const bytes = await this.bytesOf(path, found);
    for (const member of members) {
      const item = member.type === CLASS.array ? member.array_type! : member;
      const [type, own] = [item.vlen ? undefined : typeOf(item), item.shape ?? []];
      if (!type) continue;
      if (member.offset + type.size * productOf(own) > found.size)
        throw damaged(WHAT, `the fields of ${quote(path)} do not fit in it`);
      const strides = [...stridesOf(shape, found.size), ...stridesOf(own, type.size)];
      fields.set(member.name, packedArray(bytes.subarray(member.offset), type, [...shape, ...own], strides));
    }
    return fields;
  }

  private async findAttribute(path: string, name: string): Promise<Metadata | undefined> {
    const names = await this.ask<string[]>('get_attribute_names', path);
    return names.includes(name) ? this.ask('get_attribute_metadata', path, name) : undefined;
  }

  private async describe(path: string): Promise<Metadata> {
    const found = await this.ask<Metadata>('get_dataset_metadata', path);
    if (found.virtual_sources)
      throw new InputError(
        `its ${quote(path)} is a virtual dataset, whose data is elsewhere. Save it with its data.`,
      );
    const filter = (await this.ask<Filter[]>('get_dataset_filters', path)).find(({ id }) => id > LAST_FILTER);
    if (filter)
      throw new InputError(
        `its ${quote(path)} is compressed with ${quote(filter.name || filter.id)}, which is not read. Save it with gzip, or with no compression.`,
      );
    return found;
  }

  private async arrayOf(
    found: Metadata,
    read: (isTexts: boolean) => Promise<unknown>,
  ): Promise<NdArray | undefined> {
    const { shape, vlen } = found;
    const type = typeOf(found);
    if (!shape || !type) return undefined;
    if (!vlen)
      return packedArray((await read(false)) as Uint8Array, type, shape, stridesOf(shape, type.size));
    if (productOf(shape) > MOST_TEXTS) return undefined;
    return listArray(
      ((await read(true)) as string[]).map((text) => text.slice(0, LONGEST_NAME)),
      shape,
    );
  }

  private read<Value>(
    found: Metadata,
    what: { path: string; attribute?: string; isTexts: boolean },
  ): Promise<Value> {
    const size = found.size * found.total_size;
    this.allowance.spend(size);
    return this.request({ ...what, size, memory: MEMORY.bytes });
  }

  private async bytesOf(path: string, found: Metadata): Promise<Uint8Array> {
    const shape = found.shape ?? [];
    if (shape.length === 0) return this.read(found, { path, isTexts: false });
    const size = found.size * productOf(shape);
    this.allowance.spend(size);
    if (size === 0) return new Uint8Array(0);
    const chunk = found.chunks ?? [1, ...shape.slice(1)];
    const counts = shape.map((length, axis) => Math.ceil(length / chunk[axis]));
    const chunks = found.chunks ? productOf(counts) : 0;
    // Each chunk that was written takes at least its address.
    if (!(chunks <= Math.max(PART.chunks, this.size / 8)))
      throw damaged(WHAT, `most of ${quote(path)}, of shape ${describeShape(shape)}, was never written`);
    this.thread.patience += size / PATIENCE.bytes + chunks / PATIENCE.chunks;
    const rowSize = size / shape[0];
    const layers = Math.min(PART.bytes / (rowSize * chunk[0]), (PART.chunks * counts[0]) / chunks);
    const rows = chunk[0] * Math.max(1, Math.floor(layers));
    const bytes = new Uint8Array(size);
    for (let row = 0; row < shape[0]; row += rows) {
      const count = Math.min(rows, shape[0] - row);
      const start = shape.map((_, axis) => BigInt(axis === 0 ? row : 0));
      const part = [start, shape.with(0, count).map(BigInt)] as const;
      const memory = MEMORY.bytes + MEMORY.parts * rowSize * Math.min(rows, shape[0]);
      bytes.set(
        await this.request<Uint8Array>({ path, part, size: count * rowSize, isTexts: false, memory }),
        row * rowSize,
      );
    }
    return bytes;
  }

  private ask<Value>(question: Question, ...args: unknown[]): Promise<Value> {
    return this.request({ question, args, memory: MEMORY.bytes });
  }

  private async request<Value>(request: Request, transfer?: ArrayBuffer[]): Promise<Value> {
    const answer = await this.thread.ask(request, transfer);
    if (!answer) throw damaged(WHAT, 'the HDF5 library does not come to an end of reading it');
    if ('fault' in answer) throw faultOf(answer.fault);
    return answer.value as Value;
  }
}
