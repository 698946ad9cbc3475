/** Columns start here. The kernels' constants lie below. */
const FIRST_BYTE = 65536;
const PAGE_BYTES = 65536;
/** Columns start on a cache line, and have a line to spare for loads of four lanes that run past the end. */
const LINE_BYTES = 64;

type ArrayType = Float32ArrayConstructor | Float64ArrayConstructor | Int32ArrayConstructor;
export type Column = Float32Array | Float64Array | Int32Array;

export interface ColumnSpec<Type extends ArrayType = ArrayType> {
  readonly type: Type;
  readonly length: number;
}

/** Named groups of named columns. A component is such a group. */
export type Layout = Record<string, Record<string, ColumnSpec>>;

export type Columns<L extends Layout> = {
  readonly [Group in keyof L]: { readonly [Name in keyof L[Group]]: L[Group][Name]['type']['prototype'] };
};

export const floats = (length: number): ColumnSpec<Float32ArrayConstructor> => ({
  type: Float32Array,
  length,
});
export const doubles = (length: number): ColumnSpec<Float64ArrayConstructor> => ({
  type: Float64Array,
  length,
});
export const ints = (length: number): ColumnSpec<Int32ArrayConstructor> => ({ type: Int32Array, length });

export type VectorSpec = Record<'x' | 'y' | 'z', ColumnSpec<Float32ArrayConstructor>>;
export const vectors = (length: number): VectorSpec => ({
  x: floats(length),
  y: floats(length),
  z: floats(length),
});

const bytesOf = ({ type, length }: ColumnSpec): number =>
  (Math.ceil((length * type.BYTES_PER_ELEMENT) / LINE_BYTES) + 1) * LINE_BYTES;

export interface Arena<L extends Layout> {
  readonly memory: WebAssembly.Memory;
  readonly columns: Columns<L>;
  /** Where each column starts, by `Group_name`. */
  readonly addresses: Record<string, number>;
}

/** Lays the columns out in one WebAssembly memory. It never grows, so the views stay valid. */
export function allocate<L extends Layout>(layout: L): Arena<L> {
  const specs = Object.values(layout).flatMap((group) => Object.values(group));
  const pages = Math.ceil(specs.reduce((sum, spec) => sum + bytesOf(spec), FIRST_BYTE) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });

  const addresses: Record<string, number> = {};
  let address = FIRST_BYTE;
  const place = (name: string, spec: ColumnSpec): Column => {
    const column = new spec.type(memory.buffer, address, spec.length);
    addresses[name] = address;
    address += bytesOf(spec);
    return column;
  };
  const columns = mapValues(layout, (group, groupName) =>
    mapValues(group, (spec, name) => place(`${groupName}_${name}`, spec)),
  );
  return { memory, columns: columns as Columns<L>, addresses };
}

function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}
