// Follows each startle from the first fish that copied it, through the fish that copy that one.
import { Vector } from '../../systems/core/vector.ts';
import { COPY_SHARE } from '../../systems/predation/startle.ts';
import type { SchoolRun } from './school-run.ts';

export interface WaveFigures {
  /** How many times a fish was startled by copying another. */
  readonly startled: number;
  /** In cruise speeds. It is null if no copy was passed on twice. */
  readonly speed: number | null;
  /** The furthest that one spread, in body lengths. */
  readonly reach: number;
}

/** Where and when a startle was first copied. `hands` is how many times it has been passed on since. */
interface Copy {
  readonly origin: Vector;
  readonly began: number;
  readonly hands: number;
}

/** The speeds are counted in bins of this many cruise speeds, up to the last. */
const BINS = { width: 0.1, count: 2000 };

export class StartleWave {
  private readonly source: SchoolRun;
  /** By the id of each fish that has copied a startle. */
  private readonly copies = new Map<number, Copy>();
  private readonly speeds = new Float64Array(BINS.count);
  private startled = 0;
  private reach = 0;

  constructor(source: SchoolRun) {
    this.source = source;
  }

  /** To be called after each of the school's steps. */
  step(): void {
    const school = this.source.state;
    const { Fish, Startle, Position, FishList, Fear, clock, scale } = school;
    if (Fear.isCalm[0]) return this.copies.clear();
    for (let n = 0; n < school.count; n++) {
      const fish = FishList.fish[n];
      const strength = Startle.strength[fish];
      if (strength === 0 || strength === 1 || Startle.age[fish] > 0) continue;
      this.startled++;
      if (strength === COPY_SHARE) {
        this.copies.set(Fish.id[fish], {
          origin: new Vector().load(Position, fish),
          began: clock.time,
          hands: 0,
        });
        continue;
      }
      // A startle that was under way before the watch began has no known origin.
      const copied = this.copies.get(Startle.leader[fish]);
      if (!copied) continue;
      const { origin, began, hands } = copied;
      this.copies.set(Fish.id[fish], { origin, began, hands: hands + 1 });
      const distance = way.load(Position, fish).addScaled(origin, -1).wrap(school).length();
      this.reach = Math.max(this.reach, distance / scale.bodyLength);
      const speed = distance / (clock.time - began) / scale.cruiseSpeed;
      if (hands > 0) this.speeds[Math.min(BINS.count - 1, Math.round(speed / BINS.width))]++;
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

  save(): { copies: Map<number, Copy>; speeds: Float64Array; startled: number; reach: number } {
    const { copies, speeds, startled, reach } = this;
    return { copies, speeds, startled, reach };
  }

  restore({ copies, ...tally }: ReturnType<StartleWave['save']>): void {
    Object.assign(this, tally);
    // A restored vector is a plain object, so it is made a `Vector` again.
    for (const [id, copy] of copies) this.copies.set(id, { ...copy, origin: new Vector().copy(copy.origin) });
  }
}

const way = new Vector();
