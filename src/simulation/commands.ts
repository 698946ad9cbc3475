// Executes every command but `rules`, which the simulation handles itself.
import { Purpose, random } from '../../systems/core/random.ts';
import { type Triple, UP, Vector } from '../../systems/core/vector.ts';
import { schoolAt } from '../../systems/core/world.ts';
import type { FullSchool, FullWorld } from '../../systems/engine.ts';
import { dash, play, setAxes } from '../../systems/predation/player-control.ts';
import { dismiss, release } from '../../systems/predation/predator-injection.ts';
import { clearSolids } from '../../systems/solids/avoidance.ts';
import { placeDiver } from '../../systems/solids/components.ts';
import { pushOut } from '../../systems/solids/contact.ts';
import { Reef } from '../../systems/solids/reef.ts';
import { edgeOf, moveToCentre } from '../../systems/space/extent.ts';
import type { CommandBody } from '../scenario/scenario.ts';
import { loadedRapier } from './rapier.ts';

/** In body lengths. */
const ROCK_RADIUS = 2.5;

export function executeCommand(command: Exclude<CommandBody, { kind: 'rules' }>, world: FullWorld): void {
  const player = ('player' in command && command.player) || 0;
  switch (command.kind) {
    case 'release':
      if ((command.predator.until ?? Infinity) <= world.clock.time) return;
      return release(world, { ...command.predator, at: world.clock.time }, player);
    case 'dismiss':
      for (const predator of world.predators())
        if (world.Predator.owner[predator] === player) dismiss(world, predator);
      return;
    case 'play':
      return play(world, player);
    case 'steer':
      return setAxes(world, player, command);
    case 'dash':
      return dash(world, player);
    case 'rock':
      return dropRock(world, schoolAt(world, command.school ?? 0), command.position);
    case 'diver':
      return placeDiver(world, command.position);
  }
}

/** With no position, it is dropped above the school, halfway out to a side that is drawn from the seed. */
function dropRock(world: FullWorld, school: FullSchool, position?: Triple): void {
  const radius = ROCK_RADIUS * school.worldScale.bodyLength;
  const point = new Vector().set(...(position ?? [0, 0, 0]));
  if (!position) {
    const { placement, period } = school;
    const edge = edgeOf(school, moveToCentre(school, point, period), period) * placement.length;
    const side = random.open(world, Purpose.rock).direction(new Vector()).makeAcross(UP);
    placement.toWorld(point).addScaled(side, edge / 2).z += 0.7 * edge + 2 * radius;
    point.z = Math.min(point.z, world.surface - radius);
  }
  const { solids, rockfall } = (world.reef ??= new Reef(loadedRapier(), [], world));
  pushOut(solids, point, { radius: 2 * radius });
  rockfall.drop(
    [point.x + 0, point.y + 0, point.z + 0],
    radius,
    world.clock.time / world.scale.timePerSecond,
  );
  for (const entity of world.schools()) clearSolids(world.School[entity], world);
}
