// An array of any number of dimensions, as NumPy and HDF5 lay it out in bytes.

export type Cell = number | string;

export interface NdArray {
  readonly shape: readonly number[];
  /** How far a place moves for one step along each axis. */
  readonly strides: readonly number[];
  at(place: number): Cell;
}

export interface ItemType {
  /** In bytes. */
  readonly size: number;
  readonly read: (view: DataView, at: number) => Cell;
}

export const productOf = (shape: readonly number[]): number => shape.reduce((all, length) => all * length, 1);

export const describeShape = (shape: readonly number[]): string => `(${shape.join(', ')})`;

export const stridesOf = (shape: readonly number[], size: number, isFortran = false): number[] =>
  shape.map((_, axis) => size * productOf(isFortran ? shape.slice(0, axis) : shape.slice(axis + 1)));

/** The same array, with its axes in another order. */
export const transposed = (array: NdArray, axes: readonly number[]): NdArray => ({
  shape: axes.map((axis) => array.shape[axis]),
  strides: axes.map((axis) => array.strides[axis]),
  at: array.at,
});

/** The part of an array at one index of its last axis. */
export function sliceOf({ shape, strides, at }: NdArray, index: number): NdArray {
  const offset = index * strides.at(-1)!;
  return { shape: shape.slice(0, -1), strides: strides.slice(0, -1), at: (place) => at(place + offset) };
}

export const listArray = (cells: readonly Cell[], shape = [cells.length], isFortran = false): NdArray => ({
  shape,
  strides: stridesOf(shape, 1, isFortran),
  at: (place) => cells[place],
});

export function packedArray(
  bytes: Uint8Array,
  { read }: ItemType,
  shape: readonly number[],
  strides: readonly number[],
): NdArray {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return { shape, strides, at: (place) => read(view, place) };
}

/** The cells of an array of one dimension. */
export const cellsOf = ({ shape: [length = 1], strides: [stride = 0], at }: NdArray): Cell[] =>
  Array.from({ length }, (_, n) => at(n * stride));

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? 2 ** -14 * fraction : 2 ** (exponent - 15) * (1 + fraction));
}

const NUMBERS: Readonly<Record<string, (view: DataView, at: number, isLittle: boolean) => number>> = {
  b1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  i8: (view, at, isLittle) => Number(view.getBigInt64(at, isLittle)),
  u8: (view, at, isLittle) => Number(view.getBigUint64(at, isLittle)),
  f2: (view, at, isLittle) => halfFloat(view.getUint16(at, isLittle)),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
};

/** The seconds in each unit of NumPy's dates and durations. */
const TIME_UNITS = new Map(Object.entries({ D: 86_400, h: 3600, m: 60, s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9 }));
const NOT_A_TIME = -(2 ** 63);
/** The most characters in an item of text. */
export const LONGEST_TEXT = 32_767;
/** The most in the name of a fish, a part or a column. */
export const LONGEST_NAME = 256;

const unpadded = (text: string): string => text.split('\0', 1)[0];

/** For a type as NumPy spells it, such as `<f8`. Dates and durations are read as seconds. It gives nothing for one that is no number, time or text. */
export function itemType(name: string): ItemType | undefined {
  const [, order, kind, digits, unit] = /^([<>|=]?)([a-zA-Z])([1-9]\d*)(?:\[(\w+)\])?$/.exec(name) ?? [];
  const [isLittle, size] = [order !== '>', Number(digits)];
  const number = NUMBERS[kind + digits];
  if (number) return { size, read: (view, at) => number(view, at, isLittle) };
  const seconds = TIME_UNITS.get(unit);
  if (seconds && size === 8 && /m/i.test(kind))
    return {
      size,
      read(view, at) {
        const ticks = NUMBERS.i8(view, at, isLittle);
        return ticks === NOT_A_TIME ? NaN : ticks * seconds;
      },
    };
  if (size > LONGEST_TEXT) return undefined;
  if (kind === 'S') {
    const decoder = new TextDecoder();
    return {
      size,
      read: (view, at) => unpadded(decoder.decode(new Uint8Array(view.buffer, view.byteOffset + at, size))),
    };
  }
  if (kind !== 'U') return undefined;
  return {
    size: 4 * size,
    read(view, at) {
      const points = Array.from({ length: size }, (_, n) => view.getUint32(at + 4 * n, isLittle));
      return unpadded(String.fromCodePoint(...points.map((point) => (point > 0x10ffff ? 0xfffd : point))));
    },
  };
}
