// How much light reaches each swimmer through the rest of the school, and the shadow that the school casts. It is only
// visual: no rule reads it.
import type { FishArrays } from '../../analysis/measures/fish-arrays.ts';
import { SUN_SLANT } from '../environment/optics.ts';
import { type Focus, POSE, POSE_FLOATS } from '../frame.ts';
import type { Shadow } from './shadow.ts';

/** The grid has at most `perFish` cells for each fish, within these limits. */
const CELLS = { perFish: 2, least: 2000, most: 32_000 };
/** A cell's side is a body length times a power of this. It shrinks only once that leaves some of the cells `spare`. */
const SIZES = { ratio: 1.15, spare: 0.3 };
/** The grid holds the fish within this many mean radii of the school's centre, along each axis. */
const REACH = 3;
/** Empty cells at each side, into which the shadow's soft edge spreads. */
const MARGIN = 2;
/** The area that one fish shades, in body lengths squared. It exceeds a sardine's, to match photographs. */
const SHADED_AREA = 0.22;
/** A swimmer's light follows the grid's with this lag, which hides the cells. */
const LAG_SECONDS = 0.25;
const [SLANT_X, SLANT_Y] = SUN_SLANT;

/** A grid that is fitted to the school, and sheared so that its columns point at the sun. */
export class Lighting {
  shadow?: Shadow;
  /** Each cell's optical depth, and then the fraction of light that passes it. */
  private readonly clear = new Float32Array(CELLS.most);
  /** What reaches each cell from the sun, and on average from there and the four sides. */
  private readonly sun = new Float32Array(CELLS.most);
  private readonly sky = new Float32Array(CELLS.most);
  /** In cells from the world's origin, so that the cells stay put while the grid moves. */
  private corner = [0, 0, 0];
  private sides = [0, 0, 0];
  private cell = 1;
  private size = 0;

  cast(fish: FishArrays, focus: Focus, bodyLength: number): void {
    const { clear, sun, sky } = this;
    this.fit(fish, focus, bodyLength);
    const [columns, rows, layers] = this.sides;
    const [layer, cells] = [columns * rows, columns * rows * layers];
    this.shadow = undefined;
    if (cells === 0) return;
    this.fill(fish, SHADED_AREA * (bodyLength / this.cell) ** 2);
    this.shadow = this.project();
    // Close to exp(−depth), and quicker.
    for (let at = 0; at < cells; at++) clear[at] = 1 / (1 + clear[at] * (1 + clear[at] / 2));
    sky.fill(0, 0, cells);
    for (let at = cells - layer; at < cells; at++) this.shine(at, -layer, layers);
    for (let at = 0; at < cells; at++) sun[at] = 5 * sky[at];
    for (let at = 0; at < cells; at += columns) {
      this.shine(at, 1, columns);
      this.shine(at + columns - 1, -1, columns);
    }
    for (let first = 0; first < cells; first += layer)
      for (let at = first; at < first + columns; at++) {
        this.shine(at, columns, rows);
        this.shine(at + layer - columns, -columns, rows);
      }
  }

  /** Brings the light of each pose toward the grid's. */
  light(poses: Float32Array, seconds: number): void {
    const fraction = 1 - Math.exp(-seconds / LAG_SECONDS);
    for (let at = 0; at < poses.length; at += POSE_FLOATS) {
      if (poses[at + POSE.phase] < 0) continue;
      const cell = this.cellOf(poses, at, (poses[at + POSE.phase] & 255) / 256 - 0.5);
      const taken = poses[at + POSE.sun] < 0 ? 1 : fraction;
      poses[at + POSE.sun] += taken * ((cell < 0 ? 1 : this.sun[cell]) - poses[at + POSE.sun]);
      poses[at + POSE.sky] += taken * ((cell < 0 ? 1 : this.sky[cell]) - poses[at + POSE.sky]);
    }
  }

  /** Lays the grid around the fish. With none, it has no cells. */
  private fit(fish: FishArrays, { centre, radius }: Focus, bodyLength: number): void {
    const bounds = boundsOf(fish, centre, REACH * radius + bodyLength);
    this.sides = [0, 0, 0];
    if (!bounds) return;
    const budget = Math.min(CELLS.most, Math.max(CELLS.least, CELLS.perFish * fish.count));
    const margins = [MARGIN, MARGIN, 0];
    const cellAt = (size: number): number => bodyLength * SIZES.ratio ** size;
    const sidesAt = (size: number): number[] =>
      bounds.map(([low, high], k) => Math.ceil((high - low) / cellAt(size)) + 1 + 2 * margins[k]);
    const cellsAt = (size: number): number => sidesAt(size).reduce((cells, side) => cells * side);
    while (cellsAt(this.size) > budget) this.size++;
    while (this.size > 0 && cellsAt(this.size - 1) < (1 - SIZES.spare) * budget) this.size--;
    this.cell = cellAt(this.size);
    this.sides = sidesAt(this.size);
    this.corner = bounds.map(([low], k) => Math.floor(low / this.cell) - margins[k]);
  }

  /** Shares each fish's optical depth among the four nearest columns, so that its shadow moves smoothly. */
  private fill({ count, position }: FishArrays, depth: number): void {
    const { clear } = this;
    const [columns, rows, layers] = this.sides;
    const [left, front, bottom] = this.corner;
    const perUnit = 1 / this.cell;
    clear.fill(0, 0, columns * rows * layers);
    for (let at = 0; at < 3 * count; at += 3) {
      const height = position[at + 2];
      const x = (position[at] - SLANT_X * height) * perUnit - left - 0.5;
      const y = (position[at + 1] - SLANT_Y * height) * perUnit - front - 0.5;
      const z = height * perUnit - bottom;
      if (!(x >= 1 && y >= 1 && z >= 0 && x < columns - 2 && y < rows - 2 && z < layers)) continue;
      const cell = (x | 0) + columns * ((y | 0) + rows * (z | 0));
      const right = x - (x | 0);
      const back = depth * (y - (y | 0));
      clear[cell] += (1 - right) * (depth - back);
      clear[cell + 1] += right * (depth - back);
      clear[cell + columns] += (1 - right) * back;
      clear[cell + columns + 1] += right * back;
    }
  }

  private project(): Shadow {
    const { clear, cell } = this;
    const [columns, rows, layers] = this.sides;
    const moments = new Float32Array(3 * columns * rows);
    for (let z = 0, from = 0; z < layers; z++)
      for (let at = 0, height = z * cell; at < moments.length; at += 3, from++) {
        moments[at] += clear[from];
        moments[at + 1] += clear[from] * height;
        moments[at + 2] += clear[from] * height * height;
      }
    blur(moments, 3);
    blur(moments, 3 * columns);
    const [x, y, z] = this.corner.map((cells) => (cells + 0.5) * cell);
    return { origin: [x, y, z], cell, columns, rows, moments };
  }

  /** Sweeps a fifth of the skylight along one line of cells. */
  private shine(first: number, stride: number, length: number): void {
    const { clear, sky } = this;
    for (let n = 0, at = first, light = 1 / 5; n < length; n++, at += stride) {
      sky[at] += light;
      light *= clear[at];
    }
  }

  /** The cell of a point that is moved by `shift` cells along each axis, or −1 outside the grid. */
  private cellOf(points: Float32Array, at: number, shift: number): number {
    const { corner, sides, cell } = this;
    const height = points[at + 2];
    const x = Math.floor((points[at] - SLANT_X * height) / cell + shift) - corner[0];
    const y = Math.floor((points[at + 1] - SLANT_Y * height) / cell - shift) - corner[1];
    const z = Math.floor(height / cell + shift) - corner[2];
    const isInside = x >= 0 && y >= 0 && z >= 0 && x < sides[0] && y < sides[1] && z < sides[2];
    return isInside ? x + sides[0] * (y + sides[1] * z) : -1;
  }
}

/** The least and the greatest of each sheared coordinate, over the fish within `reach` of `centre`. */
function boundsOf(
  { count, position }: FishArrays,
  centre: Focus['centre'],
  reach: number,
): [number, number][] | undefined {
  const [middleX, middleY, middleZ] = centre;
  let [left, front, bottom] = [Infinity, Infinity, Infinity];
  let [right, back, top] = [-Infinity, -Infinity, -Infinity];
  for (let at = 0; at < 3 * count; at += 3) {
    const z = position[at + 2];
    const aside = Math.max(Math.abs(position[at] - middleX), Math.abs(position[at + 1] - middleY));
    if (!(aside <= reach && Math.abs(z - middleZ) <= reach)) continue;
    const x = position[at] - SLANT_X * z;
    const y = position[at + 1] - SLANT_Y * z;
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < front) front = y;
    if (y > back) back = y;
    if (z < bottom) bottom = z;
    if (z > top) top = z;
  }
  if (left > right) return undefined;
  return [
    [left, right],
    [front, back],
    [bottom, top],
  ];
}

/** Blurs in place with weights of ¼, ½ and ¼. The map's edges are empty, so nothing leaks from one row to the next. */
function blur(values: Float32Array, stride: number): void {
  const last = values.length - stride;
  for (let at = 0; at < last; at++) values[at] = (values[at] + values[at + stride]) / 2;
  for (let at = values.length - 1; at >= stride; at--) values[at] = (values[at] + values[at - stride]) / 2;
  for (let at = 0; at < stride; at++) values[at] /= 2;
}
