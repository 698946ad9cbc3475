import type { System } from '../core/system.ts';
import type { SolidsWorld } from '../solids/components.ts';
import type { IsPelagic } from './components.ts';
import { calmness } from './route.ts';

/** In body lengths: a fish watches the ground as far as this ahead of itself, and loses sight of it this far below. */
const SIGHT = { ahead: 10, below: 50 };
/** It likes this height above it. It has the full pull when it is `LEEWAY` from there. */
const HEIGHT = 12;
const LEEWAY = 20;
const PULL = 0.8;
/** It takes up the ground's slope at this rate a second, as far as the steepest. */
const SLOPE = { rate: 1.6, steepest: 0.5 };

/**
 * A calm fish that can see the ground swims along its slope and keeps its height above it, so it rises over a ridge and
 * sinks behind it. An alarmed one only keeps from sinking too low.
 */
export const followGround: System<IsPelagic, SolidsWorld> = {
  runOnLead(
    { Position, Heading, Speed, Alarm, ExternalAcceleration, placement },
    { fish, from, to },
    { reef },
  ) {
    const ground = reef?.ground;
    if (!ground) return;
    const { length, origin } = placement;
    const ahead = SIGHT.ahead * length;
    for (let n = from; n < to; n++) {
      const i = fish[n];
      const x = origin.x + length * Position.x[i];
      const y = origin.y + length * Position.y[i];
      const beneath = ground.heightAt(x, y);
      const above = Position.z[i] + (origin.z - beneath) / length;
      const heed = calmness(Alarm.level[i]) * Math.max(0, Math.min(1, (SIGHT.below - above) / LEEWAY));
      const rise = Math.max(-1, Math.min(1, (HEIGHT - above) / LEEWAY));
      ExternalAcceleration.z[i] += PULL * rise * (rise > 0 ? 1 : heed);
      if (heed === 0) continue;
      const slope = (ground.heightAt(x + ahead * Heading.x[i], y + ahead * Heading.y[i]) - beneath) / ahead;
      ExternalAcceleration.z[i] +=
        SLOPE.rate * heed * Speed.value[i] * Math.max(-SLOPE.steepest, Math.min(SLOPE.steepest, slope));
    }
  },
};
