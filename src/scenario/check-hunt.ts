// Checks of predators and obstacles that involve more than one key.
import type { Clock } from '../../systems/core/clock.ts';
import { NO_DIRECTION } from '../../systems/core/vector.ts';
import type { Arrival } from '../../systems/predation/components.ts';
import { KIND_NAMES, Phase, TACTICS } from '../../systems/predation/kinds.ts';
import { closeSurface } from '../../systems/solids/closing.ts';
import type { Obstacle } from '../../systems/solids/obstacles.ts';
import { InputError, quote } from './input-error.ts';
import { LIMITS, maxPredatorsOf } from './limits.ts';
import { PREDATOR_COLUMNS, decodeColumns } from './saved-columns.ts';
import { type Scenario, savedWorldOf, schoolsOf } from './scenario.ts';
import { modelScaleOf, worldScaleOf } from './units.ts';

/** `keyPath` is the predator's path in the scenario, for the message. */
export function checkPredator({ at, until, heading }: Arrival, keyPath: string): void {
  if (until !== undefined && until < at) {
    throw new InputError(`${keyPath}.until is ${until}, which is before its "at" of ${at}.`);
  }
  if (heading && heading.reduce((sum, coordinate) => sum + coordinate * coordinate, 0) <= NO_DIRECTION) {
    throw new InputError(`${keyPath}.heading must point somewhere, not ${quote(heading)}.`);
  }
}

export function checkObstacles(scenario: Scenario): void {
  const { obstacles } = scenario;
  const triangles = obstacles.reduce(
    (sum, solid) => sum + (solid.kind === 'mesh' ? solid.triangles.length : 0),
    0,
  );
  if (triangles > LIMITS.triangles) {
    throw new InputError(`obstacles have ${triangles} triangles in all. The limit is ${LIMITS.triangles}.`);
  }
  const planes = schoolsOf(scenario).flatMap((school) =>
    modelScaleOf(school).isPlanar ? [school.centre?.[2] ?? 0] : [],
  );
  obstacles.forEach((obstacle, n) => {
    const fault = faultOf(obstacle, Math.min(...planes));
    if (fault) throw new InputError(`obstacles.${n} ${fault}`);
  });
}

/** `plane` is the height of the lowest school that stays in a plane. */
function faultOf(obstacle: Obstacle, plane: number): string | undefined {
  if (obstacle.kind === 'mesh') {
    const closing = closeSurface(obstacle.vertices, obstacle.triangles);
    return 'fault' in closing ? `is a broken mesh: ${closing.fault}` : undefined;
  }
  if (obstacle.kind === 'floor' && obstacle.height >= plane) {
    return `is a floor at height ${obstacle.height}, which buries the plane z = ${plane} that these fish swim in.`;
  }
  if (obstacle.kind !== 'arch') return undefined;
  const { from, to, radius, height } = obstacle;
  const span = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (span >= 4 * radius && height >= 2 * radius) return undefined;
  return `is an arch with no opening. Its feet must be 4 radii apart, and its height 2 radii, at the least.`;
}

/** The clocks of a world and its schools say how many steps are due, so a wrong one could make a step last for ever. */
function checkClock({ step, time, epochStep, epochTime }: Clock, dt: number, keyPath: string): void {
  if (Math.abs(epochTime + (step - epochStep) * dt - time) <= dt) return;
  throw new InputError(`${keyPath}.clock is damaged: its time does not follow from its steps.`);
}

export function checkSavedWorld(scenario: Scenario): void {
  scenario.schools?.forEach(
    ({ start }, place) =>
      start.kind === 'saved' && checkClock(start.clock, start.pace.dt, `schools.${place}.start`),
  );
  const start = savedWorldOf(scenario);
  if (!start) return;
  if (scenario.schools) checkClock(start.clock, worldScaleOf(scenario).dt, 'start');
  const most = maxPredatorsOf(scenario);
  if (start.predators.count > most)
    throw new InputError(`start.predators.count is ${start.predators.count}, but maxPredators is ${most}.`);
  const predators = decodeColumns(start.predators, PREDATOR_COLUMNS, 'start.predators');
  const choicesOf = {
    'Predator.kind': KIND_NAMES.length,
    'Predator.tactic': TACTICS.length,
    'Predator.phase': Object.keys(Phase).length,
    'Predator.school': schoolsOf(scenario).length,
    'Helm.isHeld': 2,
  };
  for (const [name, choices] of Object.entries(choicesOf)) {
    if (predators.get(name)!.every((value) => value >= 0 && value < choices)) continue;
    throw new InputError(
      `start.predators.columns.${name} is damaged: it must hold numbers from 0 to ${choices - 1}.`,
    );
  }
  const bent =
    start.lastDrop?.rocks.findIndex(
      ({ turn }) => turn.length < 4 || Math.abs(Math.hypot(...turn) - 1) > 0.01,
    ) ?? -1;
  if (bent >= 0) throw new InputError(`start.lastDrop.rocks.${bent}.turn must be a quaternion of length 1.`);
}
