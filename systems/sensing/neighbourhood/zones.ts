import { cos } from '../../backends/wasm/functions.ts';
import { below, upTo } from '../../backends/wasm/kernels.ts';
import type { Senses } from '../../core/inspection.ts';
import { RADIANS_PER_DEGREE } from '../../core/scale.ts';
import type { System } from '../../core/system.ts';
import type { SharedSchool } from '../../core/school.ts';
import { grid } from '../../space/grid.ts';

/** Concentric zones around a fish. One that is left out is empty. */
export interface Zones {
  /** Felt, not seen, so the blind cone does not apply. A fish's weight falls to 0 at `fadesAt`. */
  readonly repulsion?: { readonly radius: number; readonly fadesAt?: number };
  readonly alignment?: { readonly radius: number };
  /** A shell, over which either the directions or the offsets of fish are summed. */
  readonly attraction?: {
    readonly from: number;
    readonly radius: number;
    readonly sum: 'directions' | 'offsets';
  };
  /** In degrees. What lies outside it is the blind cone. */
  readonly fieldOfView?: number;
  /** Whether a fish exactly at a radius is inside it. */
  readonly inclusive?: boolean;
}

/** The seven floats that the zone kernel reads. */
function encodeZones({
  repulsion,
  alignment,
  attraction,
  fieldOfView = 360,
  inclusive,
}: Zones): Float32Array {
  const limit = inclusive ? upTo : below;
  return Float32Array.of(
    repulsion ? limit(repulsion.radius) : 0,
    alignment ? limit(alignment.radius) : 0,
    attraction ? limit(attraction.from) : 0,
    attraction ? limit(attraction.radius) : 0,
    repulsion?.fadesAt ? 1 / repulsion.fadesAt : 0,
    // The least cosine that is seen. −1 could lose a fish dead astern to rounding.
    fieldOfView < 360 ? cos((fieldOfView / 2) * RADIANS_PER_DEGREE) : -2,
    attraction?.sum === 'offsets' ? 1 : 0,
  );
}

/**
 * Makes a function that sums these zones, for the entries `from` up to `to` of a list of fish. Given a `bodyRadius`,
 * it sums only the fish in sight.
 */
export function zoneSummer(
  zones: Zones,
  bodyRadius = 0,
): (school: SharedSchool, list: number, from: number, to: number) => void {
  const encoded = encodeZones(zones);
  return ({ Search, kernels }, list, from, to) => {
    for (let n = 0; n < encoded.length; n++) Search.zones[n] = encoded[n];
    kernels.sumZones(list, from, to, Search.zones.byteOffset, bodyRadius);
  };
}

const sensesOf = ({ repulsion, alignment, attraction, fieldOfView }: Zones): Senses => ({
  kind: 'zones',
  radii: { repulsion: repulsion?.radius, alignment: alignment?.radius, attraction: attraction?.radius },
  fieldOfView,
});

/** The metric neighbourhood: every fish attends to all the others in its zones. */
export function metricZones(zones: Zones): System[] {
  const sum = zoneSummer(zones);
  const { repulsion, alignment, attraction } = zones;
  return [
    ...grid(Math.max(repulsion?.radius ?? 0, alignment?.radius ?? 0, attraction?.radius ?? 0)),
    {
      senses: sensesOf(zones),
      run: (school, batch) => sum(school, batch.list, batch.from, batch.to),
    },
  ];
}
