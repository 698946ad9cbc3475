// How the water absorbs and scatters daylight, and how the camera makes up for it. Colours are red, green and blue.
import type { Triple } from '../../../systems/core/vector.ts';

/** The direction of the sun, from under the water. */
export const SUNWARD: Triple = [-0.26, 0.12, Math.sqrt(1 - 0.26 ** 2 - 0.12 ** 2)];
/** How far a ray of sun moves along x and y for each unit that it is followed upward. */
export const SUN_SLANT = [SUNWARD[0] / SUNWARD[2], SUNWARD[1] / SUNWARD[2]] as const;

/** The share of daylight that a metre of water takes (Jerlov 1976). */
export const JERLOV = {
  clearOcean: [0.36, 0.063, 0.018],
  typeII: [0.4, 0.089, 0.062],
} as const satisfies Record<string, Triple>;

/** At this many times the visibility, a tenth of a thing's blue is left, and less of the rest. */
export const LOST_IN_HAZE = 1.85;
/** The visibility in a world with a surface, in metres. */
export const SEA_VISIBILITY = 20;
/** Elsewhere the visibility is fitted to the school, and takes as much colour as this many metres of sea. */
const FITTED_METRES = 8;
/** The share of type II in the water over a shelf. The rest is clear ocean. */
const SHELF_MIX = 0.5;
/** The camera makes up for this share of the light that is lost on the way down to it, as far as `deepest` metres. */
const CAMERA = { balance: 0.7, deepest: 30, gain: 1.7 };

/** Where the camera is. Lengths are in the world's units. */
export interface Viewpoint {
  readonly visibility: number;
  readonly isFitted: boolean;
  readonly depth: number;
  /** From 0 over deep water to 1 over a shallow floor. */
  readonly shelf: number;
}

/** The uniforms of water.glsl that have these names. Each fade is a rate for a unit of length. */
export interface Optics {
  /** Of daylight on its way down. */
  readonly downFade: Triple;
  /** Of a thing's own light on its way to the eye. */
  readonly directFade: Triple;
  /** At which the light that the water scatters toward the eye builds up. */
  readonly veilFade: Triple;
  /** Besides those, a range r leaves exp(−haze r³) of a thing: near water stays clear, and far water closes. */
  readonly haze: number;
  /** The daylight at the camera's depth, after its white balance and exposure. */
  readonly eyeLight: Triple;
}

const each = (channel: (k: number) => number): Triple => [channel(0), channel(1), channel(2)];

export function opticsAt({ visibility, isFitted, depth, shelf }: Viewpoint): Optics {
  const metres = (isFitted ? FITTED_METRES : SEA_VISIBILITY) / visibility;
  const { clearOcean, typeII } = JERLOV;
  const [red, green, blue] = each((k) => clearOcean[k] + SHELF_MIX * shelf * (typeII[k] - clearOcean[k]));
  // A camera's red channel is broad, and reaches halfway to green.
  const downFade = each((k) => metres * [Math.sqrt(red * green), green, blue][k]);
  // No white balance makes up for the way to the eye, so a far thing turns blue. The extra in red is chosen by eye.
  const directFade = each((k) => downFade[k] * [1.1, 1, 1][k]);
  const lost = LOST_IN_HAZE * visibility;
  const under = Math.max(0, depth);
  const madeUp = CAMERA.balance * Math.min(under, CAMERA.deepest / metres);
  return {
    downFade,
    directFade,
    // Backscatter has coefficients of its own (Akkaynak and Treibitz 2018). Ours are lower, and differ less by colour.
    veilFade: each((k) => 0.15 * directFade[k] + 0.4 * directFade[2]),
    haze: (Math.LN10 - directFade[2] * lost) / lost ** 3,
    eyeLight: each((k) => CAMERA.gain * Math.exp(downFade[k] * (madeUp - under))),
  };
}
