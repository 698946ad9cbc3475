// Checks of predators and obstacles that involve more than one key.
import type { Column } from '../../systems/core/memory.ts';
import { NO_DIRECTION } from '../../systems/core/vector.ts';
import type { Arrival } from '../../systems/core/world.ts';
import { KINDS, Phase, TACTICS } from '../../systems/predation/kinds.ts';
import { closeSurface } from '../../systems/solids/closing.ts';
import type { Obstacle } from '../../systems/solids/obstacles.ts';
import { MODELS } from '../models/models.ts';
import { InputError, quote } from './input-error.ts';
import { LIMITS } from './limits.ts';
import type { SavedStart, Scenario } from './scenario.ts';

/** `keyPath` is the predator's path in the scenario, for the message. */
export function checkPredator({ at, until, heading }: Arrival, keyPath: string): void {
  if (until !== undefined && until < at) {
    throw new InputError(`${keyPath}.until is ${until}, which is before its "at" of ${at}.`);
  }
  if (heading && heading.reduce((sum, coordinate) => sum + coordinate * coordinate, 0) <= NO_DIRECTION) {
    throw new InputError(`${keyPath}.heading must point somewhere, not ${quote(heading)}.`);
  }
}

export function checkObstacles({ obstacles, model, params }: Scenario): void {
  const triangles = obstacles.reduce(
    (sum, solid) => sum + (solid.kind === 'mesh' ? solid.triangles.length : 0),
    0,
  );
  if (triangles > LIMITS.triangles) {
    throw new InputError(`obstacles have ${triangles} triangles in all. The limit is ${LIMITS.triangles}.`);
  }
  const { isPlanar = false } = MODELS[model].scale(params);
  obstacles.forEach((obstacle, n) => {
    const fault = faultOf(obstacle, isPlanar);
    if (fault) throw new InputError(`obstacles.${n} ${fault}`);
  });
}

function faultOf(obstacle: Obstacle, isPlanar: boolean): string | undefined {
  if (obstacle.kind === 'mesh') {
    const closing = closeSurface(obstacle.vertices, obstacle.triangles);
    return 'fault' in closing ? `is a broken mesh: ${closing.fault}` : undefined;
  }
  if (obstacle.kind === 'floor' && isPlanar && obstacle.height >= 0) {
    return `is a floor at height ${obstacle.height}, which buries the plane z = 0 that these fish swim in.`;
  }
  if (obstacle.kind !== 'arch') return undefined;
  const { from, to, radius, height } = obstacle;
  const span = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (span >= 4 * radius && height >= 2 * radius) return undefined;
  return `is an arch with no opening. Its feet must be 4 radii apart, and its height 2 radii, at the least.`;
}

const CHOICES = {
  'Predator.kind': KINDS.length,
  'Predator.tactic': TACTICS.length,
  'Predator.phase': Object.keys(Phase).length,
  'Helm.isHeld': 2,
};

export function checkSavedHunt(
  start: SavedStart,
  fish: Map<string, Column>,
  predators: Map<string, Column>,
): void {
  for (const [name, choices] of Object.entries(CHOICES)) {
    if (predators.get(name)!.every((value) => value >= 0 && value < choices)) continue;
    throw new InputError(
      `start.predators.columns.${name} is damaged: it must hold numbers from 0 to ${choices - 1}.`,
    );
  }
  if (!fish.get('Fish.id')!.every((id, n, ids) => id < start.fish.nextId && id > (ids[n - 1] ?? -1))) {
    throw new InputError(
      'start.fish.columns.Fish.id is damaged: its ids must rise, and stay under start.fish.nextId.',
    );
  }
  if (start.hunt && start.hunt.stock < start.fish.count) {
    throw new InputError(
      `start.hunt.stock is ${start.hunt.stock}, but start holds ${start.fish.count} fish.`,
    );
  }
  const bent =
    start.lastDrop?.rocks.findIndex(
      ({ turn }) => turn.length < 4 || Math.abs(Math.hypot(...turn) - 1) > 0.01,
    ) ?? -1;
  if (bent >= 0) throw new InputError(`start.lastDrop.rocks.${bent}.turn must be a quaternion of length 1.`);
}
