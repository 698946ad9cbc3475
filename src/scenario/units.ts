// The units of a scenario's world, and where each school is in it.
import { Placement } from '../../systems/core/placement.ts';
import type { Scale } from '../../systems/core/scale.ts';
import { SARDINE_LENGTH } from '../../systems/predation/kinds.ts';
import { periodOf } from '../../systems/space/boundary/boundary.ts';
import type { ModelScale } from '../models/model.ts';
import { MODELS } from '../models/models.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import {
  type PlacedSchool,
  type Scenario,
  type SchoolKeys,
  savedWorldOf,
  schoolsOf,
  withRules,
} from './scenario.ts';
import { SPECIES } from './species.ts';

/** The step of a world of `schools`, in seconds. */
const WORLD_STEP = 0.02;

export const modelScaleOf = ({ model, params }: SchoolKeys): ModelScale => MODELS[model].scale(params);

export function placementOf(school: SchoolKeys & Partial<PlacedSchool>): Placement {
  if (!school.species) return new Placement();
  const { bodyLength = SPECIES[school.species].length, centre } = school;
  const scale = modelScaleOf(school);
  return new Placement(centre, bodyLength / scale.bodyLength, 1 / scale.timePerSecond);
}

/** With `schools`, its lengths and speeds are those of the first school. */
export function worldScaleOf(scenario: Scenario): Scale {
  const [first] = schoolsOf(scenario);
  const scale = placementOf(first).convert(modelScaleOf(first));
  return scenario.schools ? { ...scale, dt: WORLD_STEP, isPlanar: false } : scale;
}

/** How many of the world's units make a metre. The fish of a `model` are taken for sardines. */
export const metreOf = (scenario: Scenario): number =>
  scenario.schools ? 1 : modelScaleOf(scenario).bodyLength / SARDINE_LENGTH;

export const hasLifelikeHunters = (scenario: Scenario): boolean =>
  !!(scenario.schools ?? MODELS[scenario.model].hasLifelikeHunters);

/** A school's periodic box holds only its own fish, unless that school is the whole world. */
export const worldPeriodOf = (scenario: Scenario): number =>
  scenario.schools ? 0 : periodOf(scenario.boundary);

/** The whole number of steps that is nearest to some seconds. A listed command may change the step's length on the way. */
export function stepsForSeconds(scenario: Scenario, seconds: number): number {
  const first = savedWorldOf(scenario)?.clock.step ?? 0;
  const perSecond = (rules: Scenario): number => worldScaleOf(rules).timePerSecond / worldScaleOf(rules).dt;
  let [current, steps, left] = [scenario, 0, seconds];
  for (const command of scenario.commands) {
    if (command.kind !== 'rules') continue;
    const before = Math.max(0, command.step - first - steps);
    if (before >= left * perSecond(current)) break;
    steps += before;
    left -= before / perSecond(current);
    current = withRules(current, command);
  }
  const all = steps + Math.round(left * perSecond(current));
  if (all <= LIMITS.steps) return all;
  throw new InputError(`${seconds} seconds are ${all} steps. The limit is ${LIMITS.steps}.`);
}
