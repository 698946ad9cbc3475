// A zip archive in memory. An entry is unpacked in pieces, never past its stated size, and checked against its sum.
import { Inflate } from 'fflate/browser';
import { InputError, quote } from '../../../scenario/input-error.ts';
import { cutShort, damaged } from './faults.ts';

const WHAT = 'workbook, .npz or other zip archive';
const SIGNATURE = {
  entry: 0x04034b50,
  listing: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  finder: 0x07064b50,
};
const METHOD = { stored: 0, deflated: 8 };
const MOST_ENTRIES = 20_000;
/** A field of 32 bits with this value has its true one elsewhere. */
const IN_ZIP64 = 0xffffffff;
/** So many packed bytes are unpacked at once, to at most a thousand times as many. */
const PIECE = 1 << 13;
/** Deflate gives something for every so many packed bytes, until it has ended. */
const LONGEST_SILENCE = 1 << 18;

export interface Entry {
  readonly name: string;
  /** Unpacked, in bytes. */
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly checksum: number;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

function crc32(bytes: Uint8Array, before: number): number {
  let sum = ~before;
  for (let n = 0; n < bytes.length; n++) sum = CRC_TABLE[(sum ^ bytes[n]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}

export class Zip {
  readonly entries: readonly Entry[];
  readonly size: number;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.size = bytes.length;
    this.entries = this.list();
    if (this.entries.reduce((sum, { packedSize }) => sum + packedSize, 0) > this.size)
      throw damaged(WHAT, 'its contents are listed as larger than the whole file');
  }

  *pieces(entry: Entry): Generator<Uint8Array> {
    const { name, size, offset, packedSize, method, isEncrypted, checksum } = entry;
    if (isEncrypted) throw new InputError('it is a zip archive with a password. Unpack it first.');
    if (method !== METHOD.stored && method !== METHOD.deflated)
      throw new InputError(
        `its ${quote(name)} is packed by zip’s method ${method}, and only deflate is read.`,
      );
    if (this.number(offset, 4) !== SIGNATURE.entry)
      throw damaged(WHAT, `${quote(name)} is not where it is listed`);
    const start = offset + 30 + this.number(offset + 26, 2) + this.number(offset + 28, 2);
    const packed = this.bytes.subarray(start, start + packedSize);
    let [length, sum] = [0, 0];
    for (const piece of method === METHOD.stored ? split(packed) : inflated(packed, name)) {
      if ((length += piece.length) > size)
        throw damaged(WHAT, `${quote(name)} unpacks to more than its stated size`);
      sum = crc32(piece, sum);
      yield piece;
    }
    if (length < size || sum !== checksum) throw damaged(WHAT, `${quote(name)} does not match its checksum`);
  }

  whole(entry: Entry): Uint8Array {
    const bytes = new Uint8Array(entry.size);
    let length = 0;
    for (const piece of this.pieces(entry)) {
      bytes.set(piece, length);
      length += piece.length;
    }
    return bytes;
  }

  private list(): Entry[] {
    // The record at the end has 22 bytes, and then a comment of up to 65,535.
    let end = this.size - 22;
    const earliest = Math.max(0, end - 0xffff);
    while (end >= earliest && this.number(end, 4) !== SIGNATURE.end) end--;
    if (end < earliest) throw cutShort(WHAT, 'the list of contents at its end is missing');
    const end64 =
      end >= 20 && this.number(end - 20, 4) === SIGNATURE.finder ? this.number(end - 12, 8) : undefined;
    const is64 = end64 !== undefined && this.number(end64, 4) === SIGNATURE.end64;
    const count = is64 ? this.number(end64 + 32, 8) : this.number(end + 10, 2);
    let at = is64 ? this.number(end64 + 48, 8) : this.number(end + 16, 4);
    if (count > MOST_ENTRIES)
      throw new InputError(
        `it is a zip archive that lists ${count} files, which is past the limit of ${MOST_ENTRIES}.`,
      );
    const entries = Array.from({ length: count }, () => {
      const [entry, next] = this.entryAt(at);
      at = next;
      return entry;
    });
    if (at !== (is64 ? end64 : end)) throw this.badList();
    return entries;
  }

  private entryAt(at: number): [Entry, next: number] {
    if (this.number(at, 4) !== SIGNATURE.listing) throw this.badList();
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => this.number(at + field, 2));
    const extraEnd = at + 46 + nameLength + extraLength;
    let extra = at + 46 + nameLength;
    while (extra < extraEnd && this.number(extra, 2) !== 1) extra += 4 + this.number(extra + 2, 2);
    let large = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const value = this.number(at + field, 4);
      return value === IN_ZIP64 ? this.number(extra + 4 + 8 * large++, 8) : value;
    });
    const name = this.bytes.subarray(at + 46, at + 46 + nameLength);
    // No checksum covers a name, but the archive has each twice.
    if (name.some((byte, n) => byte !== this.bytes[offset + 30 + n])) throw this.badList();
    const entry = {
      name: new TextDecoder().decode(name),
      size,
      packedSize,
      offset,
      method: this.number(at + 10, 2),
      isEncrypted: (this.number(at + 8, 2) & 1) === 1,
      checksum: this.number(at + 16, 4),
    };
    return [entry, extraEnd + commentLength];
  }

  private badList(): InputError {
    return damaged(WHAT, 'its list of contents does not match them');
  }

  private number(at: number, length: number): number {
    if (at + length > this.size) throw this.badList();
    return this.bytes.subarray(at, at + length).reduceRight((sum, byte) => 256 * sum + byte, 0);
  }
}

function* split(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE) yield bytes.subarray(at, at + PIECE);
}

function* inflated(packed: Uint8Array, name: string): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const inflate = new Inflate((piece) => piece.length > 0 && pieces.push(piece));
  let silence = 0;
  for (let at = 0; at < packed.length && silence < LONGEST_SILENCE; at += PIECE) {
    try {
      inflate.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
    } catch {
      throw damaged(WHAT, `${quote(name)} cannot be unpacked`);
    }
    silence = pieces.length > 0 ? 0 : silence + PIECE;
    yield* pieces.splice(0);
  }
}
