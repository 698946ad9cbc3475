// What startles a fish directly: a predator that it sees, a sinking rock, or a diver who comes too near.
import { cos, sin } from '../backends/wasm/functions.ts';
import { type Batch, RADIANS_PER_DEGREE, type Scale, type System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { World } from '../core/world.ts';
import type { Ball } from '../solids/solids.ts';

export interface ThreatSenses {
  /** In the model's units. */
  readonly sight: number;
  /** In degrees. What lies outside it is the blind cone. */
  readonly fieldOfView?: number;
  /** The radius with which fish hide what is behind them, or 0. */
  readonly bodyRadius: number;
  /** In degrees from straight away, toward the threat's tail: the way that a fish flees. */
  readonly angle: number;
}

/** In body lengths: a predator is felt in the blind cone this near, and a rock or a diver this far from its surface. */
const FELT = { predator: 1.5, rock: 2.5, diver: 1 };
/** Body lengths a second, under which a rock is no threat. */
const SINKING = 0.7;

export const hasThreats = ({ predators, diver, reef }: World): boolean =>
  predators.length > 0 || diver !== undefined || reef?.rockfall.isSettled === false;

const away = new Vector();
const tailward = new Vector();
const heading = new Vector();

/** A fish that meets a threat is fully startled for `burst` steps. Of several predators, it flees the nearest. */
export function spotThreats(
  scale: Scale,
  { sight, fieldOfView = 360, bodyRadius, angle }: ThreatSenses,
  burst: number,
): System {
  const { bodyLength, isPlanar } = scale;
  const veer = { cos: cos(angle * RADIANS_PER_DEGREE), sin: sin(angle * RADIANS_PER_DEGREE) };
  const leastCosine = fieldOfView < 360 ? cos((fieldOfView / 2) * RADIANS_PER_DEGREE) : -2;
  const felt = FELT.predator * bodyLength;

  /** Flees along `away`, turned toward `tailward` if the threat has a tail. */
  function flee(world: World, fish: number): void {
    const { Heading, Startle } = world;
    world.alarmed = true;
    if (isPlanar) away.z = tailward.z = 0;
    if (!away.normalise()) away.load(Heading, fish);
    if (tailward.normalise()) away.turn(tailward.makeAcross(away), veer);
    away.store(Startle, fish);
    Startle.strength[fish] = 1;
    Startle.stepsLeft[fish] = burst;
  }

  /** `away` must hold the offset from the predator to the fish. */
  function sees(world: World, fish: number, predator: number): boolean {
    const distance = away.length();
    if (distance > felt && -heading.load(world.Heading, fish).dot(away) < leastCosine * distance)
      return false;
    return bodyRadius === 0 || !world.kernels.isHidden(fish, predator, bodyRadius);
  }

  function spotPredator(world: World, fish: number): void {
    const { predators } = world;
    let nearest = -1;
    let least = sight * sight;
    for (let p = 0; p < predators.length; p++) {
      const squared = away.between(world, predators[p], fish).dot(away);
      if (squared > least || !sees(world, fish, predators[p])) continue;
      least = squared;
      nearest = predators[p];
    }
    if (nearest < 0) return;
    away.between(world, nearest, fish);
    tailward.load(world.Heading, nearest).scale(-1);
    flee(world, fish);
  }

  function feel(world: World, { fish, from, to }: Batch, ball: Ball & { readonly velocity?: Vector }): void {
    const reach = ball.radius + (ball.velocity ? FELT.rock : FELT.diver) * bodyLength;
    for (let n = from; n < to; n++) {
      if (away.load(world.Position, fish[n]).addScaled(ball.position, -1).dot(away) > reach * reach) continue;
      if (ball.velocity) tailward.copy(ball.velocity).scale(-1);
      else tailward.set(0, 0, 0);
      flee(world, fish[n]);
    }
  }

  return {
    when: 'first',
    leadThreadOnly: true,
    run(world, batch) {
      const { diver, reef, predators } = world;
      if (diver) feel(world, batch, diver);
      if (reef && !reef.rockfall.isSettled) {
        for (const rock of reef.rockfall.rocks)
          if (rock.velocity.length() > SINKING * bodyLength) feel(world, batch, rock);
      }
      for (let p = 0; p < predators.length; p++) {
        const near = world.kernels.filterNear(batch.list, batch.from, batch.to, predators[p], sight);
        for (let n = 0; n < near; n++) spotPredator(world, world.Search.filtered[n]);
      }
    },
  };
}
