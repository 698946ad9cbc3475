// Follows each startle from the first fish that copied it, through the fish that copy that one.
import { COPY_SHARE } from '../../systems/startle.ts';
import { Vector } from '../../systems/world/vector.ts';
import type { Simulation } from './simulation.ts';

export interface WaveFigures {
  /** How many times a fish was startled at second hand. */
  readonly startled: number;
  /** In cruise speeds. It is null if no copy was passed on twice. */
  readonly speed: number | null;
  /** The furthest that one spread, in body lengths. */
  readonly reach: number;
}

/** The speeds are counted in bins of this many cruise speeds, up to the last. */
const BINS = { width: 0.1, count: 2000 };

export class StartleWave {
  private readonly simulation: Simulation;
  /** For each entity: where and when its startle was first copied, and how many times it has been passed on since. */
  private origin = new Float32Array(0);
  private began = new Float64Array(0);
  private hands = new Int32Array(0);
  private readonly speeds = new Float64Array(BINS.count);
  private startled = 0;
  private reach = 0;

  constructor(simulation: Simulation) {
    this.simulation = simulation;
  }

  /** To be called after every step. */
  step(): void {
    const { world, scale } = this.simulation;
    const { Startle, Position, Roster, clock } = world;
    if (!world.alarmed) return;
    const rows = Position.x.length;
    if (this.hands.length !== rows) {
      // A startle that was under way before the watch began has no known origin.
      [this.origin, this.began] = [new Float32Array(3 * rows), new Float64Array(rows).fill(NaN)];
      this.hands = new Int32Array(rows);
    }
    const { origin, began, hands } = this;
    for (let n = 0; n < world.count; n++) {
      const fish = Roster.fish[n];
      const strength = Startle.strength[fish];
      if (strength === 0 || strength === 1 || Startle.age[fish] > 0) continue;
      const leader = Startle.leader[fish];
      const isFirst = strength === COPY_SHARE;
      began[fish] = isFirst ? clock.time : began[leader];
      hands[fish] = isFirst ? 0 : hands[leader] + 1;
      (isFirst ? source.load(Position, fish) : source.unpack(origin, leader)).pack(origin, fish);
      this.startled++;
      if (isFirst || Number.isNaN(began[fish])) continue;
      const distance = way.load(Position, fish).addScaled(source, -1).wrap(world).length();
      this.reach = Math.max(this.reach, distance / scale.bodyLength);
      const speed = distance / (clock.time - began[fish]) / scale.cruiseSpeed;
      if (hands[fish] >= 2) this.speeds[Math.min(BINS.count - 1, Math.round(speed / BINS.width))]++;
    }
  }

  figures(): WaveFigures {
    const total = this.speeds.reduce((sum, count) => sum + count, 0);
    let below = 0;
    const median = this.speeds.findIndex((count) => 2 * (below += count) >= total);
    return {
      startled: this.startled,
      speed: total > 0 ? Number((median * BINS.width).toFixed(1)) : null,
      reach: this.reach,
    };
  }
}

const source = new Vector();
const way = new Vector();
