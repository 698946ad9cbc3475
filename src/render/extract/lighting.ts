// How much light reaches each swimmer through the rest of the school. It is only visual: no rule reads it.
import type { FishArrays } from '../../analysis/measures/fish-arrays.ts';
import { type Focus, POSE, POSE_FLOATS } from '../frame.ts';
import type { Shadow } from './shadow.ts';

const SIDE = 24;
const [ROW, LAYER, CELLS] = [SIDE, SIDE * SIDE, SIDE * SIDE * SIDE];
/** The grid reaches this many mean radii from the school's centre. */
const REACH = 1.9;
/** The area that one fish shades, in body lengths squared. */
const SHADOW = 0.17;
/** A swimmer's light follows the grid's with this lag, which hides the cells. */
const LAG_SECONDS = 0.25;

export class Lighting {
  shadow?: Shadow;
  /** The fraction of light that passes each cell. */
  private readonly clear = new Float32Array(CELLS);
  /** What reaches each cell from straight above, and on average from above and the four sides. */
  private readonly sun = new Float32Array(CELLS);
  private readonly sky = new Float32Array(CELLS);
  private readonly corner = [0, 0, 0];
  private perUnit = 1;

  cast({ count, position }: FishArrays, { centre, radius }: Focus, bodyLength: number): void {
    const { clear, sun, sky } = this;
    const cell = Math.max((2 * REACH * radius) / SIDE, bodyLength / 2);
    this.perUnit = 1 / cell;
    centre.forEach((coordinate, k) => (this.corner[k] = coordinate - (cell * SIDE) / 2));
    const passed = Math.exp(-SHADOW * (bodyLength / cell) ** 2);
    clear.fill(1);
    for (let n = 0; n < count; n++) {
      const at = this.cellOf(position, 3 * n, 0);
      if (at >= 0) clear[at] *= passed;
    }
    sky.fill(0);
    this.shine(CELLS - LAYER, -LAYER, [1, ROW]);
    for (let at = 0; at < CELLS; at++) sun[at] = 5 * sky[at];
    this.shine(0, 1, [ROW, LAYER]);
    this.shine(SIDE - 1, -1, [ROW, LAYER]);
    this.shine(0, ROW, [1, LAYER]);
    this.shine(LAYER - ROW, -ROW, [1, LAYER]);
  }

  /** Brings the light of each pose toward the grid's. */
  light(poses: Float32Array, seconds: number): void {
    const fraction = 1 - Math.exp(-seconds / LAG_SECONDS);
    for (let at = 0; at < poses.length; at += POSE_FLOATS) {
      if (poses[at + POSE.phase] < 0) continue;
      const cell = this.cellOf(poses, at, Math.floor(poses[at + POSE.phase]) / 256 - 0.5);
      const taken = poses[at + POSE.sun] < 0 ? 1 : fraction;
      poses[at + POSE.sun] += taken * ((cell < 0 ? 1 : this.sun[cell]) - poses[at + POSE.sun]);
      poses[at + POSE.sky] += taken * ((cell < 0 ? 1 : this.sky[cell]) - poses[at + POSE.sky]);
    }
  }

  /** Sweeps a fifth of the skylight in from one face of the grid. `across` holds the two index strides within that face. */
  private shine(first: number, stride: number, across: readonly [number, number]): void {
    const { clear, sky } = this;
    for (let line = 0; line < LAYER; line++) {
      let at = first + (line % SIDE) * across[0] + Math.floor(line / SIDE) * across[1];
      for (let depth = 0, light = 1 / 5; depth < SIDE; depth++, at += stride) {
        sky[at] += light;
        light *= clear[at];
      }
    }
  }

  /** The cell of a point that is moved by `shift` cells along each axis, or −1 outside the grid. */
  private cellOf(points: Float32Array, at: number, shift: number): number {
    const { corner, perUnit } = this;
    const x = Math.floor((points[at] - corner[0]) * perUnit + shift);
    const y = Math.floor((points[at + 1] - corner[1]) * perUnit - shift);
    const z = Math.floor((points[at + 2] - corner[2]) * perUnit + shift);
    return Math.min(x, y, z) >= 0 && Math.max(x, y, z) < SIDE ? x + y * ROW + z * LAYER : -1;
  }
}
