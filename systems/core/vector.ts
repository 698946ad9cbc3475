// Vectors that change in place, so that a rule can keep a few and allocate nothing.

export type Triple = readonly [number, number, number];

/** A component with a column for each axis. */
export type VectorColumns = Readonly<Record<'x' | 'y' | 'z', Float32Array>>;

/** A vector with a smaller squared length has no direction. */
export const NO_DIRECTION = 1e-20;

export class Vector {
  // Starting as NaN tells the JavaScript engine that these are doubles, which it then overwrites in place.
  x = NaN;
  y = NaN;
  z = NaN;

  set(x: number, y: number, z: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  copy(other: Vector): this {
    return this.set(other.x, other.y, other.z);
  }

  load(columns: VectorColumns, entity: number): this {
    return this.set(columns.x[entity], columns.y[entity], columns.z[entity]);
  }

  store(columns: VectorColumns, entity: number): void {
    columns.x[entity] = this.x;
    columns.y[entity] = this.y;
    columns.z[entity] = this.z;
  }

  /** Reads vector number `index` from an array packed as x, y, z. */
  unpack(packed: Float32Array, index: number): this {
    return this.set(packed[3 * index], packed[3 * index + 1], packed[3 * index + 2]);
  }

  pack(packed: Float32Array | Float64Array, index: number): void {
    packed[3 * index] = this.x;
    packed[3 * index + 1] = this.y;
    packed[3 * index + 2] = this.z;
  }

  toTriple(): Triple {
    return [this.x, this.y, this.z];
  }

  scale(factor: number): this {
    return this.set(this.x * factor, this.y * factor, this.z * factor);
  }

  addScaled(other: Vector, factor: number): this {
    return this.set(this.x + other.x * factor, this.y + other.y * factor, this.z + other.z * factor);
  }

  dot(other: Vector): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** Makes it this × other. */
  cross({ x, y, z }: Vector): this {
    return this.set(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  length(): number {
    return Math.sqrt(this.dot(this));
  }

  /** Makes it a unit vector. Returns false, and changes nothing, if it has no direction. */
  normalise(): boolean {
    const squared = this.x * this.x + this.y * this.y + this.z * this.z;
    if (!(squared > NO_DIRECTION)) return false;
    const inverse = 1 / Math.sqrt(squared);
    this.x *= inverse;
    this.y *= inverse;
    this.z *= inverse;
    return true;
  }

  /** Makes it the unit vector at right angles to the unit vector `axis`, on the side where it lies now. */
  makeAcross(axis: Vector): this {
    const along = this.x * axis.x + this.y * axis.y + this.z * axis.z;
    this.x -= along * axis.x;
    this.y -= along * axis.y;
    this.z -= along * axis.z;
    // If the vector was parallel to the axis, what is left is rounding error, which may be parallel again.
    if (this.x * this.x + this.y * this.y + this.z * this.z <= 1e-12 * along * along + NO_DIRECTION) {
      const level = Math.abs(axis.z) < 0.9;
      this.x = level ? -axis.y : 0;
      this.y = level ? axis.x : -axis.z;
      this.z = level ? 0 : axis.y;
    }
    this.normalise();
    return this;
  }

  /** Turns this unit vector by an angle, toward the unit vector `across` that is at right angles to it. */
  turn(across: Vector, angle: Angle): this {
    this.x = this.x * angle.cos + across.x * angle.sin;
    this.y = this.y * angle.cos + across.y * angle.sin;
    this.z = this.z * angle.cos + across.z * angle.sin;
    return this;
  }

  /** Makes it the offset from one entity to another, by the shortest way round a periodic box. */
  between(space: Space, from: number, to: number): this {
    const { x, y, z } = space.Position;
    this.x = x[to] - x[from];
    this.y = y[to] - y[from];
    this.z = z[to] - z[from];
    return this.wrap(space);
  }

  /** Brings it into the periodic box, where there is one. */
  wrap({ period }: Pick<Space, 'period'>): this {
    if (period === 0) return this;
    this.x -= period * Math.round(this.x / period);
    this.y -= period * Math.round(this.y / period);
    this.z -= period * Math.round(this.z / period);
    return this;
  }
}

export const UP: Readonly<Vector> = new Vector().set(0, 0, 1);

export interface Angle {
  readonly cos: number;
  readonly sin: number;
}

interface Space {
  readonly Position: VectorColumns;
  readonly period: number;
}
