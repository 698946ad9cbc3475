// How a startled fish flees. No paper has this: see docs/reference/predators.md.
import { type Scale, rateOf } from '../core/scale.ts';
import type { System } from '../core/system.ts';
import type { CanBePrey } from './components.ts';

/** Per second, at full strength. */
const FLEE_RATE = 10;

/** Relaxes a startled fish's velocity toward its flee velocity. `speed` is in cruise speeds. */
export function flee(scale: Scale, speed: number): System<CanBePrey> {
  const fleeSpeed = speed * scale.cruiseSpeed;
  const fullRate = rateOf(FLEE_RATE, scale);
  return {
    when: 'first',
    run({ Fear, Startle, Heading, Speed, ExternalAcceleration }, { fish, from, to }) {
      if (Fear.isCalm[0]) return;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const rate = fullRate * Startle.strength[i];
        if (rate === 0) continue;
        ExternalAcceleration.x[i] += rate * (fleeSpeed * Startle.x[i] - Speed.value[i] * Heading.x[i]);
        ExternalAcceleration.y[i] += rate * (fleeSpeed * Startle.y[i] - Speed.value[i] * Heading.y[i]);
        ExternalAcceleration.z[i] += rate * (fleeSpeed * Startle.z[i] - Speed.value[i] * Heading.z[i]);
      }
    },
  };
}

/**
 * For fish without inertia, which an acceleration only turns: speeds up for the burst, and is back at cruise when the
 * rest ends.
 */
export function burst(scale: Scale, speed: number): System<CanBePrey> {
  const fleeSpeed = speed * scale.cruiseSpeed;
  const share = rateOf(FLEE_RATE, scale) * scale.dt;
  return {
    when: 'first',
    run({ Fear, Startle: { strength, stepsLeft }, Speed: { value, cruise } }, { fish, from, to }) {
      if (Fear.isCalm[0]) return;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (strength[i] > 0) value[i] += share * strength[i] * (fleeSpeed - value[i]);
        else if (stepsLeft[i] > 0) value[i] += (cruise[i] - value[i]) / stepsLeft[i];
      }
    },
  };
}
