// Finds NumPy's arrays in the calls that a pickle describes.
import { InputError, quote } from '../../../scenario/input-error.ts';
import {
  type Cell,
  type NdArray,
  describeShape,
  itemType,
  listArray,
  packedArray,
  productOf,
  stridesOf,
} from './array.ts';
import { type Allowance, damaged } from './faults.ts';
import { Call, textOf } from './pickle.ts';

/** NumPy's own limit. */
export const MOST_AXES = 64;

const isCall = (value: unknown, name: string): value is Call => value instanceof Call && value.name === name;
const itemsOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** As in the header of a .npy file. */
function typeName(dtype: unknown): string {
  if (!isCall(dtype, 'dtype')) return '';
  const [code, state] = [textOf(dtype.args[0]) ?? '', itemsOf(dtype.state)];
  const unit = /^m8/i.test(code) ? textOf(itemsOf(itemsOf(state[8])[1])[0]) : undefined;
  return `${textOf(state[1]) ?? ''}${code}${unit ? `[${unit}]` : ''}`;
}

/** An array's shape, type, order and data, as protocol 5 and the earlier ones give them. */
function partsOf(
  value: unknown,
): [shape: unknown, dtype: unknown, isFortran: boolean, data: unknown] | undefined {
  if (isCall(value, '_reconstruct')) {
    const [, shape, dtype, isFortran, data] = itemsOf(value.state);
    return [shape, dtype, Boolean(isFortran), data];
  }
  if (isCall(value, 'scalar')) return [[], value.args[0], false, value.args[1]];
  if (!isCall(value, '_frombuffer')) return undefined;
  const [data, dtype, shape, order] = value.args;
  if (order === 'K')
    throw new InputError('its array is pickled with its axes swapped. Save it with numpy.save.');
  return [shape, dtype, order === 'F', data];
}

/** What an array of no dimensions holds, since `numpy.save` wraps a dictionary in one. */
export function unwrapped(value: unknown): unknown {
  const [shape, , , data] = partsOf(value) ?? [];
  const inner = Array.isArray(data) && itemsOf(shape).length === 0 ? data[0] : value;
  return inner instanceof Call ? (inner.items ?? inner) : inner;
}

/** Each use of a value is paid for from the allowance, so references cannot multiply the work. */
export class PickledArrays {
  private readonly allowance: Allowance;

  constructor(allowance: Allowance) {
    this.allowance = allowance;
  }

  /** It gives nothing for a value that is no array, list or number, or whose items are no numbers or text. */
  arrayOf(value: unknown): NdArray | undefined {
    if (typeof value === 'number') return listArray([value], []);
    if (Array.isArray(value)) return this.ofObjects(value, [value.length]);
    const parts = partsOf(value);
    if (!parts) return undefined;
    const [lengths, dtype, isFortran, data] = parts;
    if (
      !Array.isArray(lengths) ||
      lengths.length > MOST_AXES ||
      !lengths.every((n) => Number.isInteger(n) && n >= 0)
    )
      throw damaged('pickle', 'an array in it has no shape');
    const shape = lengths as number[];
    // Objects are listed in C's order, whatever the array's own.
    if (Array.isArray(data)) return this.ofObjects(data, shape);
    const [type, bytes] = [itemType(typeName(dtype)), this.bytesOf(data)];
    if (!type || !bytes) return undefined;
    this.checkLength(shape, bytes.length / type.size);
    return packedArray(bytes, type, shape, stridesOf(shape, type.size, isFortran));
  }

  /** The fields of a structured array that has objects in it, as pandas makes of a table with text. It lists its rows. */
  fieldsOf(value: unknown): Map<string, NdArray> | undefined {
    const [shape, dtype, , rows] = partsOf(value) ?? [];
    const [, , , names, types] = isCall(dtype, 'dtype') ? itemsOf(dtype.state) : [];
    if (
      !Array.isArray(rows) ||
      !Array.isArray(names) ||
      !(types instanceof Map) ||
      itemsOf(shape).length !== 1
    )
      return undefined;
    const fields = new Map<string, NdArray>();
    names.map(textOf).forEach((name = '', n) => {
      if (/m8/i.test(typeName(itemsOf(types.get(name))[0])))
        throw new InputError(
          `its field ${quote(name)} has dates or durations among Python objects. Save it as seconds.`,
        );
      const field = this.ofObjects(
        rows.map((row) => itemsOf(row)[n]),
        [rows.length],
      );
      if (field) fields.set(name, field);
    });
    return fields;
  }

  private ofObjects(items: readonly unknown[], shape: number[]): NdArray | undefined {
    this.checkLength(shape, items.length);
    this.allowance.spend(8 * items.length);
    const cells: Cell[] = [];
    for (const item of items) {
      const cell = this.cellOf(item);
      if (cell === undefined) return undefined;
      cells.push(cell);
    }
    return listArray(cells, shape);
  }

  private cellOf(item: unknown): Cell | undefined {
    if (item === null) return NaN;
    if (typeof item === 'number' || typeof item === 'boolean') return Number(item);
    return isCall(item, 'scalar') && !Array.isArray(item.args[1]) ? this.arrayOf(item)?.at(0) : textOf(item);
  }

  /** Protocol 2 has no bytes, so Python 3 gives them as text to be encoded. */
  private bytesOf(data: unknown): Uint8Array | undefined {
    const given = isCall(data, 'encode') ? data.args[0] : data;
    if (typeof given !== 'string' && !(given instanceof Uint8Array)) return undefined;
    this.allowance.spend(given.length);
    return typeof given === 'string'
      ? new Uint8Array(given.length).map((_, n) => given.charCodeAt(n))
      : given;
  }

  private checkLength(shape: readonly number[], length: number): void {
    if (productOf(shape) !== length)
      throw damaged('pickle', `an array of shape ${describeShape(shape)} has ${length} items`);
  }
}
