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
  readonly isLasting?: true;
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

/** Marks a component whose values stay with a fish from step to step. They move with it when rows are sorted. */
export const lasting = <Group extends Layout[string]>(group: Group): Group =>
  mapValues(group, (spec) => ({ ...spec, isLasting: true })) as Group;

export const lastingColumns = (layout: Layout, columns: Columns<Layout>): Column[] =>
  Object.entries(layout).flatMap(([group, specs]) =>
    Object.keys(specs).flatMap((name) => (specs[name].isLasting ? [columns[group][name]] : [])),
  );

const bytesOf = ({ type, length }: ColumnSpec): number =>
  (Math.ceil((length * type.BYTES_PER_ELEMENT) / LINE_BYTES) + 1) * LINE_BYTES;

export interface Arena<L extends Layout> {
  readonly memory: WebAssembly.Memory;
  readonly columns: Columns<L>;
  /** Where each column starts, by `Group_name`. */
  readonly addresses: Record<string, number>;
}

/** One thread's part of the work: number `part` of `parts`. The lead thread is part 0. */
export interface Partition {
  readonly part: number;
  readonly parts: number;
}

export const WHOLE: Partition = { part: 0, parts: 1 };

export interface SharedMemoryOptions {
  readonly partition: Partition;
  /** For a worker: the lead thread's memory, over which it makes its own views. */
  readonly memory?: WebAssembly.Memory;
  /** The groups of which each thread has its own copy. */
  readonly own: readonly string[];
}

/** The memory for the columns could not be allocated. */
export class MemoryError extends RangeError {
  readonly bytes: number;

  constructor(bytes: number, cause: unknown) {
    super(
      `${bytes} bytes of memory cannot be had. Under ulimit -v, Node needs --disable-wasm-trap-handler.`,
      { cause },
    );
    this.bytes = bytes;
  }
}

/** Lays the columns out in one WebAssembly memory. It never grows, so the views stay valid. */
export function allocate<L extends Layout>(
  layout: L,
  { partition, own, ...sharing }: SharedMemoryOptions,
): Arena<L> {
  const addresses: Record<string, number> = {};
  let end = FIRST_BYTE;
  for (const [groupName, group] of Object.entries(layout)) {
    const { part, parts } = own.includes(groupName) ? partition : WHOLE;
    for (const [name, spec] of Object.entries(group)) {
      addresses[`${groupName}_${name}`] = end + part * bytesOf(spec);
      end += parts * bytesOf(spec);
    }
  }
  const memory = sharing.memory ?? reserve(end, partition.parts > 1);
  const columns = mapValues(layout, (group, groupName) =>
    mapValues(
      group,
      ({ type, length }, name) => new type(memory.buffer, addresses[`${groupName}_${name}`], length),
    ),
  );
  return { memory, columns: columns as Columns<L>, addresses };
}

/** The same columns in ordinary arrays, for data that no kernel or worker reads. */
export const allocatePlain = <L extends Layout>(layout: L): Columns<L> =>
  mapValues(layout, (group) => mapValues(group, ({ type, length }) => new type(length))) as Columns<L>;

function reserve(bytes: number, shared: boolean): WebAssembly.Memory {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
  } catch (error) {
    throw new MemoryError(bytes, error);
  }
}

function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** Several times as fast as `some`, which calls back for each row. */
export function isAnyPositive(column: Column): boolean {
  for (let n = 0; n < column.length; n++) if (column[n] > 0) return true;
  return false;
}
