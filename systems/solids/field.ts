// The distance to the obstacles, baked from their colliders onto a lattice.
//
// It is baked one brick (a small cube of cells) at a time, when a fish first comes there. So memory depends on the
// school and not on the obstacles' size, and a floor can be endless. A brick depends only on its position, so the order
// of baking changes no bit.
import { Vector } from '../core/vector.ts';
import { Gap, type Solids } from './solids.ts';

const CELLS = 4;
const NODES = CELLS + 1;
const BRICK = NODES * NODES * NODES;
/** When the table is half full, or the bricks run out, baking starts afresh. */
const TABLE_SIZE = 1 << 18;
const BRICKS = 1 << 15;
const FARTHEST_CELL = 1 << 30;
/**
 * A table entry's value is EMPTY, or 1 + the index in `nodes` at which its brick starts. In open water it is −1 − n,
 * where n is how many cells beyond `reach` are known to be clear.
 */
const EMPTY = 0;
const MOST_SPARE = 12;

export class DistanceField {
  /** The most by which a distance can be wrong: half a cell's diagonal. */
  readonly error: number;
  /** After a sample: a lower bound on the true distance to the obstacles. Unlike the gap, it can exceed `reach`. */
  clearance = NaN;
  private readonly solids: Solids;
  private readonly cell: number;
  private readonly perUnit: number;
  private readonly reach: number;
  /** A hash table, with four numbers an entry: a brick's x, y and z, and its value. */
  private readonly table = new Int32Array(4 * TABLE_SIZE);
  private readonly nodes = new Float32Array(BRICK * BRICKS);
  private entries = 0;
  private bricks = 0;

  /** It knows distances up to `reach`. */
  constructor(solids: Solids, cell: number, reach: number) {
    this.solids = solids;
    this.cell = cell;
    this.perUnit = 1 / cell;
    this.reach = reach;
    this.error = (cell * Math.sqrt(3)) / 2;
  }

  /** The gap at a point. Past the field's reach, its distance is Infinity and its normal is left as it was. */
  sample(point: Vector, gap: Gap): void {
    const x = point.x * this.perUnit;
    const y = point.y * this.perUnit;
    const z = point.z * this.perUnit;
    gap.distance = Infinity;
    this.clearance = 0;
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < FARTHEST_CELL)) return;
    const i = Math.floor(x) | 0;
    const j = Math.floor(y) | 0;
    const k = Math.floor(z) | 0;
    const brick = this.find(i >> 2, j >> 2, k >> 2);
    if (brick < 0) {
      this.clearance = this.reach + (-1 - brick) * this.cell;
      return;
    }

    const { nodes } = this;
    const low = brick - 1 + ((k & 3) * NODES + (j & 3)) * NODES + (i & 3);
    const high = low + NODES * NODES;
    const u = x - i;
    const v = y - j;
    const w = z - k;
    // The slope along each of the cell's four edges in x, and the value on it.
    const slopeA = nodes[low + 1] - nodes[low];
    const slopeB = nodes[low + NODES + 1] - nodes[low + NODES];
    const slopeC = nodes[high + 1] - nodes[high];
    const slopeD = nodes[high + NODES + 1] - nodes[high + NODES];
    const a = nodes[low] + u * slopeA;
    const b = nodes[low + NODES] + u * slopeB;
    const c = nodes[high] + u * slopeC;
    const d = nodes[high + NODES] + u * slopeD;
    const below = a + v * (b - a);
    const above = c + v * (d - c);
    const distance = below + w * (above - below);
    // A distance changes no faster than the position, so the error is at most the mean distance to the cell's corners.
    this.clearance = distance - this.cell * Math.sqrt(u * (1 - u) + v * (1 - v) + w * (1 - w));
    if (distance >= this.reach) return;
    gap.distance = distance;
    const { normal } = gap;
    normal.x = (1 - w) * (slopeA + v * (slopeB - slopeA)) + w * (slopeC + v * (slopeD - slopeC));
    normal.y = (1 - w) * (b - a) + w * (d - c);
    normal.z = above - below;
    if (!normal.normalise()) normal.set(0, 0, 1);
  }

  private find(i: number, j: number, k: number): number {
    const { table } = this;
    // Neighbours along x share a cache line.
    let at = (4 * (i + Math.imul(j, 0x9e37) + Math.imul(k, 0x2545f))) & (4 * TABLE_SIZE - 1);
    for (; table[at + 3] !== EMPTY; at = (at + 4) & (4 * TABLE_SIZE - 1)) {
      if (table[at] === i && table[at + 1] === j && table[at + 2] === k) return table[at + 3];
    }
    return this.add(at, i, j, k);
  }

  private add(at: number, i: number, j: number, k: number): number {
    if (2 * this.entries === TABLE_SIZE || this.bricks === BRICKS) {
      this.table.fill(EMPTY);
      this.entries = this.bricks = 0;
      return this.find(i, j, k);
    }
    this.entries++;
    this.table.set([i, j, k, this.bake(i, j, k)], at);
    return this.table[at + 3];
  }

  private bake(i: number, j: number, k: number): number {
    const { solids, cell, reach, error } = this;
    const [point, gap] = [new Vector(), new Gap()];
    const nodeAt = (x: number, y: number, z: number): Vector =>
      point.set(CELLS * i + x, CELLS * j + y, CELLS * k + z).scale(cell);
    const clear = reach + CELLS * error;
    const middle = CELLS / 2;
    const { distance } = solids.measureFixed(nodeAt(middle, middle, middle), clear + MOST_SPARE * cell, gap);
    if (distance >= clear) return -1 - Math.min(MOST_SPARE, Math.floor((distance - clear) / cell));
    const start = BRICK * this.bricks++;
    for (let node = 0; node < BRICK; node++) {
      nodeAt(node % NODES, Math.floor(node / NODES) % NODES, Math.floor(node / (NODES * NODES)));
      this.nodes[start + node] = solids.measureFixed(point, clear, gap).distance;
    }
    return 1 + start;
  }
}
