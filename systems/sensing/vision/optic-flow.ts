// The visual rule of Castro, Ruffier and Eloy (2024). It knows nothing of the school: it sees dark patches on a retina,
// how large they are and how they move. A small patch is taken to be far away, and its motion tells where it heads.
import type { Vector } from '../../core/vector.ts';

/** The turns that the retina's picture calls for: one for attraction, and one for alignment. */
export interface Cues<Turn> {
  attraction: Turn;
  alignment: Turn;
}

/** A smaller sum of weights gives no turn. */
const MIN_WEIGHT = 1e-12;

/** The paper's distance grows without bound as a shade closes round the eye, so sin h is kept above this. */
const LEAST_SINE = 1e-3;

export const SHADE_DOUBLES = 7;
export const CAP_FLOATS = 8;

export interface PlanarEye {
  readonly blindness: number;
  /** Whether a shade over half the retina looks 1 away. In the paper it looks further, the wider it grows. */
  readonly clampDistance: boolean;
}

/**
 * A shade is its half-width h with cos h and sin h, the cosine and sine of its centre c, and the rates at which its
 * first and last edge move. The cues are rates of turn to the left.
 */
export function cuesFromShades(
  shades: Float64Array,
  count: number,
  { blindness, clampDistance }: PlanarEye,
  cues: Cues<number>,
): void {
  let attraction = 0;
  let attractionWeight = 0;
  let alignment = 0;
  let alignmentWeight = 0;
  for (let at = 0; at < SHADE_DOUBLES * count; at += SHADE_DOUBLES) {
    const h = shades[at];
    const cosH = shades[at + 1];
    const sinH = shades[at + 2];
    const cosC = shades[at + 3];
    const sinC = shades[at + 4];
    const cos2H = cosH * cosH - sinH * sinH;
    const sin2H = 2 * sinH * cosH;
    const cos2C = cosC * cosC - sinC * sinC;
    const sin2C = 2 * sinC * cosC;

    const distance = cosH > 0 ? 1 / sinH : clampDistance ? 1 : 1 / Math.max(sinH, LEAST_SINE);
    const flow = (shades[at + 5] + shades[at + 6]) / 2;
    const divergence = (shades[at + 6] - shades[at + 5]) / (2 * h);
    // The integrals over the shade of the eye's acuity, 1 + blindness · cos ψ: alone, and times sin ψ, cos ψ and
    // (ψ − c) cos ψ.
    const acuity = 2 * h + 2 * blindness * cosC * sinH;
    const sine = 2 * sinC * sinH + (blindness / 2) * sin2C * sin2H;
    const cosine = 2 * cosC * sinH + blindness * (h + (cos2C * sin2H) / 2);
    const skew = 2 * sinC * (h * cosH - sinH) + (blindness / 4) * sin2C * (2 * h * cos2H - sin2H);

    attraction += distance * distance * sine;
    attractionWeight += distance * distance * acuity;
    alignment += flow * cosine + divergence * (skew - sine);
    alignmentWeight += acuity / distance;
  }
  cues.attraction = attractionWeight < MIN_WEIGHT ? 0 : attraction / attractionWeight;
  cues.alignment = alignmentWeight < MIN_WEIGHT ? 0 : alignment / alignmentWeight;
}

export interface Eye {
  readonly blindness: number;
  /** Where on the retina it is sharpest. */
  readonly ahead: Vector;
}

/**
 * The same idea in three dimensions, which the paper leaves open. A cap is its direction n and the sine of its
 * half-angle, then the rate of n and the divergence, which is the rate of that sine's logarithm.
 */
export function cuesFromCaps(
  caps: Float32Array,
  count: number,
  { blindness, ahead }: Eye,
  cues: Cues<Vector>,
): void {
  const attraction = cues.attraction.set(0, 0, 0);
  const alignment = cues.alignment.set(0, 0, 0);
  let attractionWeight = 0;
  let alignmentWeight = 0;
  for (let at = 0; at < CAP_FLOATS * count; at += CAP_FLOATS) {
    const x = caps[at];
    const y = caps[at + 1];
    const z = caps[at + 2];
    const size = caps[at + 3];
    const divergence = caps[at + 7];
    const acuity = 1 + blindness * (x * ahead.x + y * ahead.y + z * ahead.z);

    const far = acuity / size;
    attraction.x += far * x;
    attraction.y += far * y;
    attraction.z += far * z;
    attractionWeight += far;
    // Its velocity seems to be (ṅ − divergence · n) / size, and weighs acuity · size².
    alignment.x += acuity * size * (caps[at + 4] - divergence * x);
    alignment.y += acuity * size * (caps[at + 5] - divergence * y);
    alignment.z += acuity * size * (caps[at + 6] - divergence * z);
    alignmentWeight += acuity * size * size;
  }
  attraction.scale(attractionWeight < MIN_WEIGHT ? 0 : 1 / attractionWeight);
  alignment.scale(alignmentWeight < MIN_WEIGHT ? 0 : 1 / alignmentWeight);
}
