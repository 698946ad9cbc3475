import { binary, sharedFlagAt } from 'virtual:kernels';
import { WHOLE, type Columns, type SharedMemoryOptions, allocate } from '../../core/memory.ts';
import { type KernelLayout, PER_THREAD_GROUPS } from './layout.ts';
import { walkSeed } from './walk-seed.ts';

/**
 * The kernels of ./assembly, which documents each. A `list` is the address of a column of entities, of which the
 * kernel takes the entries `from` up to `to`. A `limit` is an exclusive bound on a squared distance. A `bodyRadius`
 * is the radius with which fish hide each other, or 0 for no occlusion.
 */
export interface Kernels {
  readonly findBounds: (list: number, count: number, part: number, parts: number) => void;
  readonly assignCells: (list: number, count: number, part: number, parts: number, cellSize: number) => void;
  readonly fillCells: (list: number, count: number, part: number, parts: number) => void;
  readonly permute: (column: number, list: number, count: number) => void;
  readonly clear: (column: number, rows: number, part: number, parts: number) => void;
  readonly buildGrid: (list: number, count: number, cellSize: number) => void;
  readonly updateGrid: (list: number, from: number, to: number) => void;
  readonly gather: (slot: number, limit: number) => number;
  readonly sumZones: (list: number, from: number, to: number, zones: number, bodyRadius: number) => void;
  readonly findNearest: (
    list: number,
    from: number,
    to: number,
    capacity: number,
    limit: number,
    bodyRadius: number,
  ) => void;
  readonly findClosest: (count: number) => void;
  readonly filterNear: (list: number, from: number, to: number, radius: number) => number;
  readonly filterNearSolids: (list: number, from: number, to: number, distance: number) => number;
  readonly triangulate: (list: number, count: number) => 0 | 1;
  readonly measureLinks: (list: number, from: number, to: number) => void;
  readonly measureSeenLinks: (list: number, from: number, to: number) => void;
  readonly hideLinks: (list: number, from: number, to: number, bodyRadius: number) => void;
  readonly isHidden: (fish: number, bodyRadius: number) => 0 | 1;
  readonly castShades: (fish: number, count: number) => number;
  readonly castCaps: (fish: number) => number;
  readonly weighAllPairs: (
    list: number,
    from: number,
    to: number,
    blindness: number,
    bodyRadius: number,
  ) => void;
  readonly linkGroups: (count: number, nearLimit: number, limit: number) => void;
}

type Functions = Record<'sin' | 'cos' | 'cbrt', (value: number) => number> &
  Record<'takeLog' | 'takeExp' | 'takeCosSin', () => void>;

/** Shared and unshared memory use the same code. One flag bit in the binary says which it imports. */
function compile(isShared: boolean): WebAssembly.Module {
  const bytes = Uint8Array.from(atob(binary), (letter) => letter.charCodeAt(0));
  if (isShared) bytes[sharedFlagAt] |= 2;
  return new WebAssembly.Module(bytes);
}

const compiled: (WebAssembly.Module | undefined)[] = [];

export interface BoundKernels<L extends KernelLayout> {
  readonly memory: WebAssembly.Memory;
  readonly columns: Columns<L>;
  readonly kernels: Kernels & Functions;
}

type KernelOptions = SharedMemoryOptions & { readonly walkThreads: number };

/** Allocates the columns, and makes an instance of the kernels that works on them. */
export function bindKernels<L extends KernelLayout>(
  layout: L,
  period: number,
  { partition = WHOLE, memory: given, walkThreads = 1 }: Partial<KernelOptions> = {},
): BoundKernels<L> {
  const { memory, columns, addresses } = allocate(layout, {
    partition,
    memory: given,
    own: PER_THREAD_GROUPS,
  });
  const isShared = partition.parts > 1;
  const linkBudget = layout.Attention.link.length / 2;
  const { exports } = new WebAssembly.Instance((compiled[Number(isShared)] ??= compile(isShared)), {
    env: { memory },
    columns: {
      ...addresses,
      period,
      cellBudget: layout.Grid.cellStart.length - 1,
      linkBudget,
      walkSeed: walkSeed(layout.Fish.id.length, linkBudget, walkThreads),
      tetrahedronBudget: layout.Mesh.mark.length,
    },
  });
  return { memory, columns, kernels: { ...exports } as unknown as Kernels & Functions };
}

/** The search limit for distances under `radius`. */
export const below = (radius: number): number => Math.fround(Math.fround(radius) * Math.fround(radius));

/** The search limit for distances up to and including `radius`: the next float32 after its square. */
export function upTo(radius: number): number {
  const limit = Float32Array.of(below(radius));
  new Int32Array(limit.buffer)[0]++;
  return limit[0];
}
