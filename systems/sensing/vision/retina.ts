// Projects the other fish onto each fish's retina, and applies the visual rule to that picture.
//
// The rule is given the picture and nothing else. Only the kernel that projects it reads positions and velocities.
import { noteRetina } from '../../core/inspection.ts';
import type { System } from '../../core/system.ts';
import { Vector } from '../../core/vector.ts';
import {
  CAP_FLOATS,
  type Cues,
  type PlanarEye,
  SHADE_DOUBLES,
  cuesFromCaps,
  cuesFromShades,
} from './optic-flow.ts';

/** Stores a cue in the format of a zone sum with a count of 1, which is what attraction and alignment read. */
function storeCue(column: Float32Array, fish: number, cue: Vector): void {
  column[4 * fish] = cue.x;
  column[4 * fish + 1] = cue.y;
  column[4 * fish + 2] = cue.z;
  column[4 * fish + 3] = 1;
}

/** In the plane: the retina is a circle, on which bodies that overlap merge into shades. */
export function seeShades(eye: PlanarEye): System {
  const turns = { attraction: NaN, alignment: NaN };
  const left = new Vector();
  return {
    senses: { kind: 'shades' },
    run({ kernels, count, Retina, Heading, Attention, Watch }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const shades = kernels.castShades(i, count);
        if (i === Watch.fish[0]) noteRetina(Watch, Retina.shades.subarray(0, SHADE_DOUBLES * shades));
        cuesFromShades(Retina.shades, shades, eye, turns);
        storeCue(Attention.attraction, i, left.set(-Heading.y[i], Heading.x[i], 0).scale(turns.attraction));
        storeCue(Attention.alignment, i, left.set(-Heading.y[i], Heading.x[i], 0).scale(turns.alignment));
      }
    },
  };
}

/** In space: the retina is a sphere, on which a body is a cap unless a larger one covers its centre. */
export function seeCaps(blindness: number): System {
  const cues: Cues<Vector> = { attraction: new Vector(), alignment: new Vector() };
  const eye = { blindness, ahead: new Vector() };
  return {
    senses: { kind: 'caps' },
    run({ kernels, Retina, Heading, Attention, Watch }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        eye.ahead.load(Heading, i);
        const caps = kernels.castCaps(i);
        if (i === Watch.fish[0]) noteRetina(Watch, Retina.caps.subarray(0, CAP_FLOATS * caps));
        cuesFromCaps(Retina.caps, caps, eye, cues);
        storeCue(Attention.attraction, i, cues.attraction);
        storeCue(Attention.alignment, i, cues.alignment);
      }
    },
  };
}
