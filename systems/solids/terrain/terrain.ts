// The description of a sea floor, in metres. docs/reference/terrain.md explains each key.

/** A place on the map: x and y. */
export type Pair = readonly [number, number];

export interface Terrain {
  readonly version: 1;
  readonly seed: number;
  /** The mean height of the sand, and the most by which its banks and hollows differ from that. */
  readonly level: number;
  readonly relief: number;
  /** From 0 to 1: how thickly small coral heads are scattered over the sand. */
  readonly heads: number;
  readonly drop?: DropOff;
  readonly reefs: readonly ReefPatch[];
  readonly pinnacles: readonly Pinnacle[];
  readonly kelp: readonly KelpForest[];
}

/** The shelf ends along a winding line through `edge`, and falls in the direction `toward`, to `bottom` within `width`. */
export interface DropOff {
  readonly edge: Pair;
  readonly toward: Pair;
  readonly width: number;
  readonly bottom: number;
}

/** An oval of coral rock that rises as high as `top`. It covers about the share `cover` of the oval, between lanes of sand. */
export interface ReefPatch {
  readonly centre: Pair;
  readonly size: Pair;
  readonly top: number;
  readonly cover: number;
}

/** A spire of rock with this radius. It widens below the height `shoulder`. */
export interface Pinnacle {
  readonly centre: Pair;
  readonly top: number;
  readonly radius: number;
  readonly shoulder: number;
}

/** Kelp up to `height` tall, on boulders in a hollow that is `hollow` deep. */
export interface KelpForest {
  readonly centre: Pair;
  readonly radius: number;
  readonly height: number;
  readonly hollow: number;
}
