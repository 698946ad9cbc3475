// Picks the fish that are large enough on screen for a finer mesh, and copies their poses into a contiguous range for each
// LOD.
import { DRAWN_BY_NEARER_LOD, type Frame, POSE, POSE_FLOATS, LODS, type Viewer } from '../frame.ts';

const BINS = 64;

/** The floats that a frame needs after its instance slots, for each LOD's previous and current poses. */
export const lodBufferSize = (slots: number): number =>
  LODS.reduce((sum, { most }) => sum + 2 * POSE_FLOATS * Math.min(most, slots), 0);

export class LodSelector {
  /** Every pose as the last frame had it. */
  private readonly earlier: Float32Array;
  private readonly bins: Uint8Array;

  constructor(slots: number) {
    this.earlier = new Float32Array(POSE_FLOATS * slots).fill(-1);
    this.bins = new Uint8Array(slots);
  }

  /** Fills `out` with the instance slots and then each LOD's poses, and returns the LODs' offsets and counts. */
  arrange(poses: Float32Array, out: Float32Array, bodyLength: number, viewer?: Viewer): Frame['lods'] {
    out.set(poses);
    const lastBins = viewer ? this.assignBins(poses, bodyLength, viewer) : [-1, -1];
    let start = poses.length;
    const lods = LODS.map(({ most }) => {
      const room = POSE_FLOATS * Math.min(most, this.bins.length);
      start += 2 * room;
      return { before: start - 2 * room, after: start - room, count: 0 };
    });
    for (let slot = 0; slot < this.bins.length; slot++) {
      const bin = this.bins[slot];
      if (bin > lastBins[1]) continue;
      const lod = lods[bin <= lastBins[0] ? 0 : 1];
      const [from, to] = [POSE_FLOATS * slot, POSE_FLOATS * lod.count++];
      for (let k = 0; k < POSE_FLOATS; k++) {
        out[lod.before + to + k] = this.earlier[from + k];
        out[lod.after + to + k] = poses[from + k];
      }
      out[from + POSE.phase] += DRAWN_BY_NEARER_LOD;
    }
    this.earlier.set(poses);
    return lods;
  }

  /** Sorts the fish ahead of the camera into bins by distance. Returns the last bin within each LOD's budget. */
  private assignBins(
    poses: Float32Array,
    bodyLength: number,
    { position, ahead, pixels, budgets }: Viewer,
  ): number[] {
    const [x, y, z] = position;
    const rangeFor = (lod: number): number => (bodyLength * pixels) / LODS[lod].pixels;
    const perUnit = BINS / rangeFor(1);
    const counts = new Int32Array(BINS + 1);
    for (let slot = 0, at = 0; slot < this.bins.length; slot++, at += POSE_FLOATS) {
      const dx = poses[at] - x;
      const dy = poses[at + 1] - y;
      const dz = poses[at + 2] - z;
      const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
      const isAhead =
        !ahead || dx * ahead[0] + dy * ahead[1] + dz * ahead[2] > 0.4 * distance - 2 * bodyLength;
      const bin =
        isAhead && poses[at + POSE.phase] >= 0 ? Math.min(BINS, Math.floor(distance * perUnit)) : BINS;
      counts[(this.bins[slot] = bin)]++;
    }
    let bin = -1;
    return budgets.map((budget, lod) => {
      const last = Math.min(BINS, rangeFor(lod) * perUnit) - 1;
      for (let taken = 0; bin < last && taken + counts[bin + 1] <= budget;) taken += counts[++bin];
      return bin;
    });
  }
}
