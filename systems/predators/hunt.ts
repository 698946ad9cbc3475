import { turnLimit, turnToward } from '../movement/turning.ts';
import type { Scale, System } from '../system.ts';
import { Vector } from '../world/vector.ts';
import type { World } from '../world/world.ts';

const TURN_DEGREES_PER_SECOND = 45;
/** Within this many body lengths of the centre, it has made its pass. */
const ARRIVED = 4;

const offset = new Vector();

/** The mean offset from an entity to the fish. */
export function offsetToSchool(out: Vector, world: World, entity: number): Vector {
  out.set(0, 0, 0);
  for (let n = 0; n < world.count; n++) out.addScaled(offset.between(world, entity, world.Roster.fish[n]), 1);
  return out.scale(1 / Math.max(1, world.count));
}

/**
 * Moves the predators. One that is closing in steers for the school's centre, and from there holds its
 * heading. It makes one pass, because a predator that never rests puts an end to any mill.
 */
export function hunt(scale: Scale): System {
  const limit = turnLimit((TURN_DEGREES_PER_SECOND * scale.dt) / scale.timePerSecond);
  const arrived = ARRIVED * scale.bodyLength;
  const heading = new Vector();
  const aim = new Vector();
  const position = new Vector();
  return {
    when: 'last',
    after(world) {
      const { predators, Position, Heading, Speed, Predator } = world;
      for (let p = 0; p < predators.length; p++) {
        const predator = predators[p];
        heading.load(Heading, predator);
        if (Predator.closing[predator]) {
          if (offsetToSchool(aim, world, predator).length() < arrived) Predator.closing[predator] = 0;
          else turnToward(heading, aim, limit);
          heading.store(Heading, predator);
        }
        position.load(Position, predator).addScaled(heading, Speed.value[predator] * scale.dt);
        position.wrap(world).store(Position, predator);
      }
    },
  };
}
