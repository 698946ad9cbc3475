// Picks the fish that are large enough on screen for a finer mesh, and copies their poses into a contiguous range for each
// LOD.
import { DRAWN_BY_NEARER_LOD, POSE, POSE_FLOATS, LODS, type SchoolFrame, type Viewer } from '../frame.ts';

const BINS = 64;

/** The floats that a frame needs after its instance slots, for each LOD's previous and current poses. */
export const lodBufferSize = (slots: number): number =>
  LODS.reduce((sum, { most }) => sum + 2 * POSE_FLOATS * Math.min(most, slots), 0);

/** Counts the fish of all the schools by their size on screen, so that the budgets go to the largest. */
export class LodBudget {
  readonly counts = new Int32Array(BINS + 1);
  readonly viewer?: Viewer;

  constructor(viewer?: Viewer) {
    this.viewer = viewer;
  }

  /** The last bin within each LOD's budget. */
  lastBins(): number[] {
    const { counts, viewer } = this;
    let bin = -1;
    return LODS.map(({ pixels }, lod) => {
      const last = viewer ? (BINS * LODS[1].pixels) / pixels - 1 : -1;
      for (let taken = 0; bin < last && taken + counts[bin + 1] <= viewer!.budgets[lod];)
        taken += counts[++bin];
      return bin;
    });
  }
}

/** For one school. Every school's `assignBins` comes before the first `arrange`. */
export class LodSelector {
  /** Every pose as the last frame had it. */
  private readonly earlier: Float32Array;
  private readonly bins: Uint8Array;

  constructor(slots: number) {
    this.earlier = new Float32Array(POSE_FLOATS * slots).fill(-1);
    this.bins = new Uint8Array(slots);
  }

  /** Writes the instance slots and then each LOD's poses to `out` from `first`, and returns the LODs' offsets and counts. */
  arrange(poses: Float32Array, out: Float32Array, first: number, budget: LodBudget): SchoolFrame['lods'] {
    out.set(poses, first);
    const lastBins = budget.lastBins();
    let start = first + poses.length;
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
      out[first + from + POSE.phase] += DRAWN_BY_NEARER_LOD;
    }
    this.earlier.set(poses);
    return lods;
  }

  /** Sorts the fish ahead of the camera into bins by their distance in body lengths. */
  assignBins(poses: Float32Array, bodyLength: number, { viewer, counts }: LodBudget): void {
    if (!viewer) return;
    const { position, ahead, pixels } = viewer;
    const [x, y, z] = position;
    const perUnit = (BINS * LODS[1].pixels) / (bodyLength * pixels);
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
  }
}
