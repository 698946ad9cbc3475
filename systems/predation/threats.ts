// What startles a fish directly: a predator that it sees, a sinking rock, or a diver who comes too near.
import { cos, sin } from '../backends/wasm/functions.ts';
import { RADIANS_PER_DEGREE, type Scale } from '../core/scale.ts';
import type { Batch, System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { Ball } from '../solids/solids.ts';
import type { CanBePrey, HuntWorld, PreySchool } from './components.ts';
import { isPlayed } from './spawn.ts';
import { ThreatShape } from './threat-shape.ts';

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

/** Whether the world holds a diver, a sinking rock, or a predator that is after this school. */
export function isThreatened(school: PreySchool, world: HuntWorld): boolean {
  for (const predator of world.predators())
    if (world.Predator.school[predator] === school.place || isPlayed(world, predator)) return true;
  return world.divers().length > 0 || world.reef?.rockfall.isSettled === false;
}

// All in the school's units.
const threat = new Vector();
const away = new Vector();
const tailward = new Vector();
const heading = new Vector();

/** One for each predator, as of the batch in hand. */
const shapes: ThreatShape[] = [];

/** Sets `threat` to a predator's mouth, and `away` to the offset from its body to a fish. */
function measureFrom(world: HuntWorld, shape: ThreatShape, school: PreySchool, fish: number): Vector {
  threat.copy(shape.mouth);
  return shape.fromBackbone(away.load(school.Position, fish).addScaled(threat, -1).wrap(world));
}

/** A fish that meets a threat is fully startled for `burst` steps. Of several predators, it flees the nearest. */
export function spotThreats(
  scale: Scale,
  { sight, fieldOfView = 360, bodyRadius, angle }: ThreatSenses,
  burst: number,
): System<CanBePrey, HuntWorld> {
  const { bodyLength, isPlanar } = scale;
  const veer = { cos: cos(angle * RADIANS_PER_DEGREE), sin: sin(angle * RADIANS_PER_DEGREE) };
  const leastCosine = fieldOfView < 360 ? cos((fieldOfView / 2) * RADIANS_PER_DEGREE) : -2;
  const felt = FELT.predator * bodyLength;

  /** Flees along `away`, turned toward `tailward` if the threat has a tail. */
  function flee({ Heading, Startle, Fear }: PreySchool, fish: number): void {
    Fear.isCalm[0] = 0;
    if (isPlanar) away.z = tailward.z = 0;
    if (!away.normalise()) away.load(Heading, fish);
    if (tailward.normalise()) away.turn(tailward.makeAcross(away), veer);
    away.store(Startle, fish);
    Startle.strength[fish] = 1;
    Startle.stepsLeft[fish] = burst;
  }

  /** To be called after `measureFrom`. */
  function sees({ Heading, Search, kernels }: PreySchool, fish: number): boolean {
    const distance = away.length();
    if (distance > felt && -heading.load(Heading, fish).dot(away) < leastCosine * distance) return false;
    threat.pack(Search.point, 0);
    return bodyRadius === 0 || !kernels.isHidden(fish, bodyRadius);
  }

  function spotPredator(school: PreySchool, fish: number, world: HuntWorld): void {
    const { length } = world.predators();
    let nearest = -1;
    let least = sight * sight;
    for (let p = 0; p < length; p++) {
      const squared = shapes[p].measure(measureFrom(world, shapes[p], school, fish), sight).nearness;
      if (squared > least || !sees(school, fish)) continue;
      least = squared;
      nearest = p;
    }
    if (nearest < 0) return;
    measureFrom(world, shapes[nearest], school, fish);
    tailward.copy(shapes[nearest].tailward);
    flee(school, fish);
  }

  function feel(
    school: PreySchool,
    { fish, from, to }: Batch,
    ball: Ball & { readonly velocity?: Vector },
  ): void {
    const { Position, placement } = school;
    const reach = ball.radius / placement.length + (ball.velocity ? FELT.rock : FELT.diver) * bodyLength;
    placement.toSchool(threat.copy(ball.position));
    for (let n = from; n < to; n++) {
      if (away.load(Position, fish[n]).addScaled(threat, -1).dot(away) > reach * reach) continue;
      if (ball.velocity) tailward.copy(ball.velocity).scale(-1);
      else tailward.set(0, 0, 0);
      flee(school, fish[n]);
    }
  }

  return {
    when: 'first',
    runOnLead(school, batch, world) {
      const { Search, kernels, worldScale } = school;
      const divers = world.divers();
      const predators = world.predators();
      for (let d = 0; d < divers.length; d++) feel(school, batch, world.Diver[divers[d]]);
      if (world.reef?.rockfall.isSettled === false) {
        for (const rock of world.rocks())
          if (world.Rock[rock].velocity.length() > SINKING * worldScale.bodyLength)
            feel(school, batch, world.Rock[rock]);
      }
      for (let p = 0; p < predators.length; p++)
        (shapes[p] ??= new ThreatShape()).fit(world, predators[p], school, sight);
      for (let p = 0; p < predators.length; p++) {
        if (shapes[p].range < 0) continue;
        const reach = shapes[p].bound(threat);
        threat.pack(Search.point, 0);
        const near = kernels.filterNear(batch.list, batch.from, batch.to, reach);
        for (let n = 0; n < near; n++) spotPredator(school, Search.filtered[n], world);
      }
    },
  };
}
