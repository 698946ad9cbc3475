import { Vector } from '../core/vector.ts';
import type { HuntWorld, PreySchool } from './components.ts';
import { Phase } from './kinds.ts';
import { isAirborne, isLifelike, isWhale, kindOf, scaleOf } from './prey.ts';

/** The share of a lifelike hunter's length, from its mouth back, that fish keep away from. */
const BULK = 0.8;
/** In the fish's body lengths: a whale with its jaws shut is noticed only this near, as a wall would be. */
const WHALE_FELT = 2;

const body = new Vector();

/** A predator as a school's fish meet it, in that school's units: a point or, if it is lifelike, a capsule. */
export class ThreatShape {
  readonly mouth = new Vector();
  readonly tailward = new Vector();
  length = 0;
  radius = 0;
  /** The distance from its skin at which it startles a fish. It is negative if it startles none. */
  range = 0;
  /**
   * How near the last fish measured is, as a squared distance that is comparable with its sight. It is a field because
   * a returned number is allocated whenever the call is not inlined.
   */
  nearness = 0;

  fit(world: HuntWorld, predator: number, school: PreySchool, sight: number): this {
    const { placement, scale } = school;
    const { length, girth } = kindOf(world, predator);
    const unit = isLifelike(world, predator) ? scaleOf(world, predator).bodyLength / placement.length : 0;
    const isDisguised = isWhale(world, predator) && world.Predator.phase[predator] !== Phase.strike;
    placement.toSchool(this.mouth.load(world.Position, predator));
    this.tailward.load(world.Heading, predator).scale(-1);
    this.length = BULK * length * unit;
    this.radius = girth * unit;
    this.range = isDisguised ? Math.min(sight, WHALE_FELT * scale.bodyLength) : sight;
    if (isAirborne(world, predator)) this.range = -1;
    return this;
  }

  /** Sets `out` to the middle of a ball that holds every fish that it can startle, and returns that ball's radius. */
  bound(out: Vector): number {
    out.copy(this.mouth).addScaled(this.tailward, this.length / 2);
    return this.range + this.radius + this.length / 2;
  }

  /** Takes the offset from the mouth to a fish, and makes it the offset from the nearest point of the backbone. */
  fromBackbone(offset: Vector): Vector {
    if (this.length === 0) return offset;
    // The capsule's round end is at the mouth, and not ahead of it.
    const along = Math.max(this.radius / 2, Math.min(this.length, offset.dot(this.tailward)));
    return offset.addScaled(body.copy(this.tailward), -along);
  }

  /** Sets `nearness` for a fish at this offset from the backbone. */
  measure(offset: Vector, sight: number): this {
    if (this.length === 0) this.nearness = offset.dot(offset);
    else if (this.range < 0) this.nearness = Infinity;
    else {
      const distance = Math.max(0, offset.length() - this.radius) + sight - this.range;
      this.nearness = distance * distance;
    }
    return this;
  }
}
