import type { School } from '../core/school.ts';
import { Vector } from '../core/vector.ts';

/** About this many fish, evenly picked by id, stand for a school. */
const SAMPLE = 128;
/** An outline is this many standard deviations from the centre. The surface of an evenly filled ball is at 2.24. */
const DEVIATIONS = 2.4;

const point = new Vector();

/** A school as others see it from afar: a moving ellipsoid, in the world's units. */
export class Outline {
  place = 0;
  bodyLength = NaN;
  cruiseSpeed = NaN;
  /** The count, times the cube of the body length. */
  bulk = NaN;
  /** No part of the outline is further than this from its centre. */
  radius = NaN;
  readonly centre = new Vector();
  readonly velocity = new Vector();
  /** The covariance of the positions: xx, yy and zz, and then yz, zx and xy. */
  private readonly squares = new Vector();
  private readonly products = new Vector();

  fit({ place, count, FishList, Position, Heading, Speed, placement, worldScale }: School): void {
    const { centre, velocity, squares, products } = this;
    const { bodyLength } = worldScale;
    const stride = Math.ceil(count / SAMPLE);
    const weight = 1 / Math.ceil(count / stride);
    centre.set(0, 0, 0);
    velocity.set(0, 0, 0);
    for (let n = 0; n < count; n += stride) {
      const fish = FishList.fish[n];
      centre.addScaled(point.load(Position, fish), weight);
      velocity.addScaled(point.load(Heading, fish), weight * Speed.value[fish]);
    }
    squares.set(0, 0, 0);
    products.set(0, 0, 0);
    for (let n = 0; n < count; n += stride) {
      const { x, y, z } = point
        .load(Position, FishList.fish[n])
        .addScaled(centre, -1)
        .scale(placement.length);
      squares.addScaled(point.set(x * x, y * y, z * z), weight);
      products.addScaled(point.set(y * z, z * x, x * y), weight);
    }
    placement.toWorld(centre);
    velocity.scale(placement.speed);
    this.place = place;
    this.bodyLength = bodyLength;
    this.cruiseSpeed = worldScale.cruiseSpeed;
    this.bulk = count * bodyLength * bodyLength * bodyLength;
    this.radius = DEVIATIONS * Math.sqrt(squares.x + squares.y + squares.z);
  }

  /** How far it reaches from its centre along a unit vector. */
  reach({ x, y, z }: Vector): number {
    const { squares, products } = this;
    const variance =
      squares.dot(point.set(x * x, y * y, z * z)) + 2 * products.dot(point.set(y * z, z * x, x * y));
    return DEVIATIONS * Math.sqrt(Math.max(0, variance));
  }
}
