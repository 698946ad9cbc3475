// The recent paths of a sample of the fish.
import { POSE, POSE_FLOATS } from '../frame.ts';
import type { Pen } from '../overlays/pen.ts';

/** In the whole world. */
const FOLLOWED = 160;
/** A trail has this many points, so many seconds apart. */
const POINTS = 28;
const SECONDS_APART = 0.25;
/** In body lengths. A longer segment is a jump across a periodic box, or a new fish in the slot. */
const LONGEST_LEG = 6;

export class Trails {
  /** The positions of each sampled slot, newest first. */
  private readonly trails = new Map<number, number[][]>();
  private age = Infinity;
  private readonly followed: number;

  /** It is for one of so many schools. */
  constructor(schools: number) {
    this.followed = Math.floor(FOLLOWED / schools);
  }

  draw(pen: Pen, poses: Float32Array, bodyLength: number, seconds: number): void {
    const slots = poses.length / POSE_FLOATS;
    const isDue = (this.age += seconds) >= SECONDS_APART;
    if (isDue) this.age = 0;
    for (let slot = 0; slot < slots; slot += Math.ceil(slots / this.followed)) {
      const at = POSE_FLOATS * slot;
      const here = [poses[at], poses[at + 1], poses[at + 2]];
      const trail = poses[at + POSE.phase] < 0 ? [] : (this.trails.get(slot) ?? []);
      [here, ...trail].forEach((point, n) => {
        const older = trail.at(n);
        if (
          !older ||
          Math.hypot(...point.map((coordinate, k) => coordinate - older[k])) > LONGEST_LEG * bodyLength
        )
          return;
        pen.line(point, older, { colour: [1, 0.85, 0.45], opacity: 0.9 * (1 - n / POINTS), width: 2 });
      });
      this.trails.set(slot, isDue ? [here, ...trail].slice(0, POINTS) : trail);
    }
  }
}
