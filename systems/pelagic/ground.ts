import type { System } from '../core/system.ts';
import type { SolidsWorld } from '../solids/components.ts';
import type { IsPelagic } from './components.ts';
import { calmness } from './route.ts';

/** In body lengths: a fish watches the ground this far ahead of itself, and loses sight of it this far below. */
const SIGHT = { ahead: 5, below: 50 };
/** It likes this height above it. It has the full pull when it is `LEEWAY` from there. */
const HEIGHT = 12;
const LEEWAY = 20;
const PULL = 0.8;

/** A fish that can see the ground keeps its height above it. It rises over a ridge and, if it is calm, sinks behind it. */
export const followGround: System<IsPelagic, SolidsWorld> = {
  runOnLead({ Position, Heading, Alarm, ExternalAcceleration, placement }, { fish, from, to }, { reef }) {
    const ground = reef?.ground;
    if (!ground) return;
    const { length, origin } = placement;
    for (let n = from; n < to; n++) {
      const i = fish[n];
      const calm = calmness(Alarm.level[i]);
      const x = origin.x + length * (Position.x[i] + SIGHT.ahead * Heading.x[i]);
      const y = origin.y + length * (Position.y[i] + SIGHT.ahead * Heading.y[i]);
      const above = Position.z[i] + (origin.z - ground.heightAt(x, y)) / length;
      const seen = Math.max(0, Math.min(1, (SIGHT.below - above) / LEEWAY));
      const rise = Math.max(-1, Math.min(1, (HEIGHT - above) / LEEWAY));
      ExternalAcceleration.z[i] += PULL * rise * (rise > 0 ? 1 : calm * seen);
    }
  },
};
