// Forces that keep a school in view. No paper has them, and none of them prescribes a rotation.
import { type Columns, doubles } from '../../core/memory.ts';
import { type Scale, rateOf } from '../../core/scale.ts';
import type { System } from '../../core/system.ts';

/** The anchor's drag, which the lead thread computes for every thread to read. */
export const ANCHOR_LAYOUT = { Anchor: { drag: doubles(3) } };

/** What the tether needs to know of ../../predation: whether a threat has lately gone. */
interface CanRecover {
  readonly Fear: { readonly isRecovering: Int32Array };
}

/** The tether's full pull, in cruise speeds per second. */
const TETHER_PULL = 0.3;
/** It reaches that this many body lengths past its radius. */
const TETHER_RAMP = 6;
/** When a threat has gone it also pulls inside its radius, by up to this share. Without it, two halves can circle each other for good. */
const GATHERING = 0.25;

/** Pulls the fish that are beyond `radius` toward the origin and, if it `gathers`, a frightened school together. */
export function tether(radius: number, scale: Scale, gathers: boolean): System<CanRecover> {
  const fullPull = (TETHER_PULL * scale.cruiseSpeed) / scale.timePerSecond;
  const ramp = TETHER_RAMP * scale.bodyLength;
  return {
    when: 'first',
    run({ Position: { x, y, z }, ExternalAcceleration, Fear }, { fish, from, to }) {
      const gathering = gathers && Fear.isRecovering[0] ? GATHERING : 0;
      const slack = gathering > 0 ? 0 : radius;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const squared = x[i] * x[i] + y[i] * y[i] + z[i] * z[i];
        if (squared <= slack * slack) continue;
        const distance = Math.sqrt(squared);
        const share = Math.max(
          Math.min(1, (distance - radius) / ramp),
          (gathering * distance) / (distance + ramp),
        );
        const pull = (fullPull * share) / distance;
        ExternalAcceleration.x[i] -= pull * x[i];
        ExternalAcceleration.y[i] -= pull * y[i];
        ExternalAcceleration.z[i] -= pull * z[i];
      }
    },
  };
}

/** A drag on vertical velocity, which stands a tilted vortex upright. */
export function levelling(perSecond: number, scale: Scale): System {
  const rate = rateOf(perSecond, scale);
  return {
    when: 'first',
    run({ Heading: { z }, Speed: { value }, ExternalAcceleration }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        ExternalAcceleration.z[i] -= rate * value[i] * z[i];
      }
    },
  };
}

/** A drag on the school's mean velocity, the same for every fish. */
export function anchor(perSecond: number, scale: Scale): System<Columns<typeof ANCHOR_LAYOUT>> {
  const rate = rateOf(perSecond, scale);
  return {
    when: 'first',
    before({ count, FishList: { fish }, Heading, Speed: { value }, Anchor: { drag } }) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let n = 0; n < count; n++) {
        const i = fish[n];
        x += value[i] * Heading.x[i];
        y += value[i] * Heading.y[i];
        z += value[i] * Heading.z[i];
      }
      const share = rate / Math.max(1, count);
      drag[0] = x * share;
      drag[1] = y * share;
      drag[2] = z * share;
    },
    run({ ExternalAcceleration: { x, y, z }, Anchor: { drag } }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        x[i] -= drag[0];
        y[i] -= drag[1];
        z[i] -= drag[2];
      }
    },
  };
}
