// What a fish does by itself: it wanders, darts from a threat, keeps level and keeps its speed.
import { Purpose, random } from '../core/random.ts';
import type { System } from '../core/system.ts';
import { NO_DIRECTION, Vector } from '../core/vector.ts';
import type { CanBePrey } from '../predation/components.ts';
import type { IsPelagic } from './components.ts';

/** Fish wander, and dart, this much less up and down than sideways. */
const VERTICAL = { wander: 0.9, dart: 0.3 };
/** In seconds: how long a fish keeps to one way of wandering. */
const MEMORY = 4;
/** One that sees fewer others than this wanders less, or a small school would fall apart. */
const SAFE_CROWD = 60;
/** Per second, at a full startle. */
const DART_RATE = { thrust: 6, swerve: 1.7 };
/** A fully alarmed fish cruises faster by this share. */
const HURRY = 0.45;
/** In seconds: how long a fish takes to return to its own speed. */
const RELAXATION = 0.4;

/** A random acceleration with this deviation, which changes slowly. */
export function wander(strength: number, dt: number): System<IsPelagic> {
  const kept = Math.max(0, 1 - dt / MEMORY);
  // A uniform draw has a variance of a third.
  const kick = Math.sqrt(3 * (1 - kept * kept));
  return {
    run(school, { fish, from, to }) {
      const { Fish, Wander, CrowdSide, Steering } = school;
      random.open(school, Purpose.noise);
      for (let n = from; n < to; n++) {
        const i = fish[n];
        random.about(Fish.id[i]);
        Wander.x[i] = kept * Wander.x[i] + kick * random.signed();
        Wander.y[i] = kept * Wander.y[i] + kick * random.signed();
        Wander.z[i] = kept * Wander.z[i] + kick * random.signed();
        const boldness = strength * Math.min(1, CrowdSide.count[i] / SAFE_CROWD);
        Steering.x[i] += boldness * Wander.x[i];
        Steering.y[i] += boldness * Wander.y[i];
        Steering.z[i] += boldness * VERTICAL.wander * Wander.z[i];
      }
    },
  };
}

/**
 * A startled fish speeds up toward `speed` times its cruising speed, and swerves the way that it flees. It does not brake,
 * so the school opens round a hunter and flows on.
 */
export function dart(speed: number): System<CanBePrey> {
  const way = new Vector();
  const heading = new Vector();
  return {
    run({ Fear, Startle, Heading, Speed, ExternalAcceleration }, { fish, from, to }) {
      if (Fear.isCalm[0]) return;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const strength = Startle.strength[i];
        if (strength === 0) continue;
        way.addScaled(heading, -way.load(Startle, i).dot(heading.load(Heading, i)));
        // A fish that only copies a startle does little more than flinch.
        const vigour = strength * strength * strength * strength;
        const wanted = speed * Speed.cruise[i];
        const swerve = DART_RATE.swerve * vigour * wanted;
        const thrust = DART_RATE.thrust * vigour * Math.max(0, wanted - Speed.value[i]);
        ExternalAcceleration.x[i] += swerve * way.x + thrust * heading.x;
        ExternalAcceleration.y[i] += swerve * way.y + thrust * heading.y;
        ExternalAcceleration.z[i] += swerve * VERTICAL.dart * way.z + thrust * heading.z;
      }
    },
  };
}

/**
 * One Euler step of dv/dt = steering + (cruise − |v|) e / RELAXATION − levelling · v_z ẑ, and then of the position. A fish
 * cruises at `speed` times its size, faster when it is alarmed, and slower when it is hurt.
 */
export function cruise(speed: number, levelling: number, dt: number): System<IsPelagic & CanBePrey> {
  const share = Math.min(1, dt / RELAXATION);
  const keptRise = Math.max(0, 1 - levelling * dt);
  return {
    run(school, { fish, from, to }) {
      const { Position, Heading, Speed, Steering, ExternalAcceleration, Individual, Alarm, Injury } = school;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const own = speed * Individual.size[i] * (1 + HURRY * Alarm.level[i]) * (1 - Injury.lag[i]);
        const along = Speed.value[i] + share * (own - Speed.value[i]);
        const x = along * Heading.x[i] + dt * (Steering.x[i] + ExternalAcceleration.x[i]);
        const y = along * Heading.y[i] + dt * (Steering.y[i] + ExternalAcceleration.y[i]);
        const z = keptRise * along * Heading.z[i] + dt * (Steering.z[i] + ExternalAcceleration.z[i]);
        Position.x[i] += dt * x;
        Position.y[i] += dt * y;
        Position.z[i] += dt * z;
        const squared = x * x + y * y + z * z;
        const length = Math.sqrt(squared);
        Speed.cruise[i] = own;
        Speed.value[i] = length;
        if (squared <= NO_DIRECTION) continue;
        const inverse = 1 / length;
        Heading.x[i] = x * inverse;
        Heading.y[i] = y * inverse;
        Heading.z[i] = z * inverse;
      }
    },
  };
}
