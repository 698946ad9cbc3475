// NumPy's .npy files, the arrays of an .npz, and pickles.
import { InputError, quote } from '../../../scenario/input-error.ts';
import type { Hints } from '../hints.ts';
import type { Sheet } from '../source.ts';
import { type Arrays, sheetOf } from './array-sheet.ts';
import { type NdArray, describeShape, itemType, packedArray, productOf, stridesOf } from './array.ts';
import { ARRAY_RATIO, Allowance, cutShort, damaged, sizeOf } from './faults.ts';
import type { Reader } from './open.ts';
import { Call, unpickle } from './pickle.ts';
import { MOST_AXES, PickledArrays, unwrapped } from './pickled-arrays.ts';
import type { Zip } from './zip.ts';

const WHAT = 'NumPy file';
const LONGEST_HEADER = 1 << 16;
/** A field of a structured array: its name, its type, and perhaps a shape of its own. */
const FIELD = /\(u?(['"])([^'"]*)\1, *'([^']*)'(?:, *\(([\d, L]*)\))?\)/g;
/** A pickle holds its arrays unpacked, so only references can make them larger than the file. */
const PICKLE_RATIO = 8;

interface Header {
  /** A type's name in quotes, or a list of fields. */
  readonly descr: string;
  readonly shape: number[];
  readonly isFortran: boolean;
  readonly data: Uint8Array;
}

const shapeIn = (text = ''): number[] => (text.match(/\d+/g) ?? []).map(Number);

function headerOf(bytes: Uint8Array): Header {
  const version = bytes[6];
  const start = version === 1 ? 10 : 12;
  if (bytes.length < start) throw cutShort(WHAT, 'it ends within its header');
  if (!(version >= 1 && version <= 3)) throw damaged(WHAT, `NumPy has no format of version ${version}`);
  const end = start + bytes.subarray(8, start).reduceRight((sum, byte) => 256 * sum + byte, 0);
  if (end > bytes.length) throw cutShort(WHAT, 'it ends within its header');
  const header = bytes.subarray(start, Math.min(end, LONGEST_HEADER));
  const text = new TextDecoder(version === 3 ? 'utf-8' : 'latin1').decode(header);
  const [descr, order, shape] = [
    /'descr': *('[^']*'|\[.*\])/,
    /'fortran_order': *(True|False)/,
    /'shape': *\(([\d, L]*)\)/,
  ].map((pattern) => pattern.exec(text)?.[1]);
  if (
    !descr ||
    !order ||
    shape === undefined ||
    shapeIn(shape).length > MOST_AXES ||
    !text.trimEnd().endsWith('}')
  )
    throw damaged(WHAT, 'its header cannot be read');
  return { descr, shape: shapeIn(shape), isFortran: order === 'True', data: bytes.subarray(end) };
}

function checkLength({ shape, data }: Header, itemSize: number): void {
  const needed = itemSize * productOf(shape);
  const sign = `an array of shape ${describeShape(shape)} takes ${sizeOf(needed)}, and it has ${sizeOf(data.length)}`;
  if (!(needed <= data.length)) throw cutShort(WHAT, sign);
  if (needed === data.length) return;
  const isMore = String.fromCharCode(...data.subarray(needed, needed + 6)) === '\x93NUMPY';
  throw isMore
    ? new InputError('it has several arrays, one after another. Stack them, and save them as one.')
    : damaged(WHAT, sign);
}

/** Each field is an array of its own. */
function fieldsOf(header: Header): Arrays | undefined {
  const { descr, shape, isFortran, data } = header;
  if (/[^[\], ]/.test(descr.replaceAll(FIELD, ''))) return undefined;
  const fields = [...descr.matchAll(FIELD)].map(([, , name, code, lengths]) => {
    const [type, own] = [itemType(code), shapeIn(lengths)];
    // What is not read, such as padding, still takes its room.
    return { name, type, own, size: (type?.size ?? shapeIn(code)[0]) * productOf(own) };
  });
  const size = fields.reduce((sum, field) => sum + field.size, 0);
  if (!(size > 0)) return undefined;
  checkLength(header, size);
  const strides = stridesOf(shape, size, isFortran);
  const arrays = new Map<string, NdArray>();
  let offset = 0;
  for (const { name, type, own, size: room } of fields) {
    if (type && room > 0)
      arrays.set(
        name,
        packedArray(
          data.subarray(offset),
          type,
          [...shape, ...own],
          [...strides, ...stridesOf(own, type.size)],
        ),
      );
    offset += room;
  }
  return arrays;
}

/** A dictionary's arrays, or one array under the given name. */
function pickled(bytes: Uint8Array, name: string, allowance: Allowance): Arrays {
  const value = unwrapped(unpickle(bytes));
  const reader = new PickledArrays(allowance);
  const fields = reader.fieldsOf(value);
  if (fields) return fields;
  const arrays = new Map<string, NdArray>();
  for (const [key, item] of value instanceof Map ? value : [[name, value]]) {
    const array = typeof key === 'string' ? reader.arrayOf(item) : undefined;
    if (array) arrays.set(key as string, array);
  }
  if (arrays.size > 0 || name !== '') return arrays;
  const what =
    value instanceof Call && !value.name.startsWith('_') ? `a Python ${quote(value.name)}` : 'Python objects';
  throw new InputError(
    `it is a pickle of ${what}, with no array of numbers. Save the tracks with numpy.save, or as CSV.`,
  );
}

/** `name` is empty for a file of its own. In an .npz, an array of a type that is not read is passed over. */
function arraysIn(bytes: Uint8Array, name: string, allowance: Allowance): Arrays {
  const header = headerOf(bytes);
  const { descr, shape, isFortran, data } = header;
  if (/^'\|?O\d?'$|^\[.*'\|O\d?'/.test(descr)) return pickled(data, name, allowance);
  const type = itemType(descr.slice(1, -1));
  if (type) {
    checkLength(header, type.size);
    return new Map([[name, packedArray(data, type, shape, stridesOf(shape, type.size, isFortran))]]);
  }
  const fields = descr.startsWith('[') ? fieldsOf(header) : undefined;
  if (fields || name !== '') return fields ?? new Map();
  throw new InputError(
    `its array is of the type ${quote(descr.replaceAll("'", ''))}, which is not read. Save it as float64.`,
  );
}

export const readNpy: Reader = (bytes, hints, memory) => [
  sheetOf(arraysIn(bytes, '', new Allowance(bytes.length, memory, PICKLE_RATIO)), 'A NumPy file', hints),
];

export const readPickle: Reader = (bytes, hints, memory) => [
  sheetOf(pickled(bytes, '', new Allowance(bytes.length, memory, PICKLE_RATIO)), 'A pickle', hints),
];

export function readNpz(zip: Zip, hints: Hints, memory: number): Sheet[] {
  const entries = zip.entries.filter(({ name }) => name.endsWith('.npy'));
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  new Allowance(zip.size, memory, ARRAY_RATIO).spend(size);
  const forPickles = new Allowance(size, memory, PICKLE_RATIO);
  const arrays = new Map<string, NdArray>();
  for (const entry of entries)
    for (const [name, array] of arraysIn(zip.whole(entry), entry.name.slice(0, -4), forPickles)) {
      if (arrays.has(name))
        throw new InputError(`it has two arrays or fields named ${quote(name)}. Save only one.`);
      arrays.set(name, array);
    }
  return [sheetOf(arrays, 'A NumPy archive', hints)];
}
