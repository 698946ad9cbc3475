// Executes every command but `rules`, which the simulation handles itself.
import { Purpose, random } from '../../systems/core/random.ts';
import type { Scale } from '../../systems/core/system.ts';
import { type Triple, Vector } from '../../systems/core/vector.ts';
import type { World } from '../../systems/core/world.ts';
import { dash, playedPredator, setAxes, takeControl } from '../../systems/predation/player-control.ts';
import { dismiss, release } from '../../systems/predation/predator-injection.ts';
import { edgeOf, moveToCentre } from '../../systems/predation/school-estimate.ts';
import { clearSolids } from '../../systems/solids/avoidance.ts';
import { pushOut } from '../../systems/solids/contact.ts';
import { Reef } from '../../systems/solids/reef.ts';
import type { CommandBody } from '../scenario/scenario.ts';
import { loadedRapier } from './rapier.ts';

/** In body lengths. */
const DIVER_RADIUS = 1.5;
const ROCK_RADIUS = 2.5;

export function executeCommand(
  command: Exclude<CommandBody, { kind: 'rules' }>,
  world: World,
  scale: Scale,
): void {
  switch (command.kind) {
    case 'release':
      if ((command.predator.until ?? Infinity) <= world.clock.time) return;
      return release(world, { ...command.predator, at: world.clock.time }, scale);
    case 'dismiss':
      for (const predator of world.predators) dismiss(world, predator, scale);
      return;
    case 'play':
      return play(world, scale);
    case 'steer':
      return setAxes(world, command);
    case 'dash':
      return dash(world, scale);
    case 'rock':
      return dropRock(world, scale, command.position);
    case 'diver':
      return placeDiver(world, scale, command.position);
  }
}

/** Takes control of the newest predator or, of a pack, its first member. A predator that was played until now leaves. */
function play(world: World, scale: Scale): void {
  const { predators, Predator } = world;
  const newest = predators[predators.length - 1];
  const chosen = predators.find((predator) => Predator.pack[predator] === Predator.pack[newest]);
  const played = playedPredator(world);
  if (chosen === undefined || chosen === played) return;
  if (played !== undefined) dismiss(world, played, scale);
  takeControl(world, chosen);
}

/** With no position, the diver leaves the water. */
export function placeDiver(world: World, { bodyLength }: Scale, position?: Triple): void {
  world.diver = position && { position: new Vector().set(...position), radius: DIVER_RADIUS * bodyLength };
}

/** With no position, it is dropped above the school, halfway out to a side that is drawn from the seed. */
function dropRock(world: World, scale: Scale, position?: Triple): void {
  const radius = ROCK_RADIUS * scale.bodyLength;
  const point = new Vector().set(...(position ?? [0, 0, 0]));
  if (!position) {
    const edge = edgeOf(world, moveToCentre(world, point));
    const side = random
      .open(world, Purpose.rock)
      .direction(new Vector())
      .makeAcross(new Vector().set(0, 0, 1));
    point.addScaled(side, edge / 2).z += 0.7 * edge + 2 * radius;
  }
  const { solids, rockfall } = (world.reef ??= new Reef(loadedRapier(), []));
  pushOut(solids, point, { radius: 2 * radius });
  rockfall.drop([point.x + 0, point.y + 0, point.z + 0], radius, world.clock.time / scale.timePerSecond);
  clearSolids(world, scale);
}
