import type { System } from '../../core/system.ts';
import type { SharedSchool } from '../../core/school.ts';

/** Finds where each linked neighbour is now, however long ago it was chosen. */
export const measureLinks: System = {
  run: (school, batch) => school.kernels.measureLinks(batch.list, batch.from, batch.to),
};

/** A smaller sum of weights gives no spin. */
const MIN_WEIGHT = 1e-12;

/**
 * Makes a function that adds strength · e × (a mean over the links in sight) to a fish's spin. A neighbour weighs
 * 1 + e · ρ̂, from 2 straight ahead to 0 astern (Liu et al. 2023).
 */
export function spinToward(
  what: 'offsets' | 'headings',
  strength: number,
): (school: SharedSchool, fish: number) => void {
  const byOffset = what === 'offsets';
  return ({ Attention: { seenStart, seenCount, link, linkOffset }, Heading, Spin }, i) => {
    const ex = Heading.x[i];
    const ey = Heading.y[i];
    const ez = Heading.z[i];
    let x = 0;
    let y = 0;
    let z = 0;
    let weights = 0;
    for (let at = seenStart[i], end = at + seenCount[i]; at < end; at++) {
      const distance = linkOffset[4 * at + 3];
      if (distance === Infinity) continue;
      const weight = 1 + ex * linkOffset[4 * at] + ey * linkOffset[4 * at + 1] + ez * linkOffset[4 * at + 2];
      x += weight * (byOffset ? distance * linkOffset[4 * at] : Heading.x[link[at]]);
      y += weight * (byOffset ? distance * linkOffset[4 * at + 1] : Heading.y[link[at]]);
      z += weight * (byOffset ? distance * linkOffset[4 * at + 2] : Heading.z[link[at]]);
      weights += weight;
    }
    if (weights < MIN_WEIGHT) return;
    const share = strength / weights;
    Spin.x[i] += share * (ey * z - ez * y);
    Spin.y[i] += share * (ez * x - ex * z);
    Spin.z[i] += share * (ex * y - ey * x);
  };
}
