// From any JSON value to a whole scenario, or to an error that names the key at fault.
import { needs } from '../../systems/core/schedule.ts';
import { MODELS, type ModelName } from '../models/models.ts';
import { checkObstacles, checkPredator, checkSavedHunt } from './check-hunt.ts';
import { isRecord, read, valueAt } from './fields.ts';
import { InputError, quote } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { FISH_COLUMNS, PREDATOR_COLUMNS, decodeColumns } from './saved-columns.ts';
import {
  type CommandBody,
  type SavedStart,
  type Scenario,
  type Start,
  VERSION,
  withRules,
} from './scenario.ts';
import { type Draft, commandFor, modelName, scenarioField } from './schema.ts';

export function checkScenario(input: unknown): Scenario {
  checkVersion(input, VERSION, 'a scenario');
  const model = MODELS[read(modelName, valueAt(input, 'model'), 'model')];
  const draft = read(scenarioField(model), input, 'the scenario');
  const start = draft.start ?? usualStart(draft);
  const { start: _, $schema: __, ...settings } = draft;
  const scenario = { ...settings, count: countOf(draft, start), start };
  checkEngineCanRun(scenario);
  scenario.predators.forEach((predator, n) => checkPredator(predator, `predators.${n}`));
  checkObstacles(scenario);
  checkCommands(scenario);
  if (start.kind === 'saved') checkSaved(start, scenario.model);
  return scenario;
}

/** Checks a command that is sent to a run whose current rules are those of `scenario`. */
export function checkCommand(input: unknown, scenario: Scenario): CommandBody {
  const { step, ...command } = read(commandFor(MODELS[scenario.model]), input, 'the command');
  if (step !== 0)
    throw new InputError('a command that is sent has no step. List it among a scenario’s commands instead.');
  if (command.kind === 'release') checkPredator({ at: 0, ...command.predator }, 'predator');
  if (command.kind === 'rules') checkEngineCanRun(withRules(scenario, command));
  return command;
}

/** Done first: a newer file may have keys that are unknown here, so its version is what to report. */
export function checkVersion(
  input: unknown,
  known: number,
  what: string,
): asserts input is Record<string, unknown> {
  if (!isRecord(input))
    throw new InputError(`${what} must be an object with "version", not ${quote(input)}.`);
  const version = valueAt(input, 'version');
  if (version === known) return;
  if (version === undefined) throw new InputError(`version is missing. Add "version": ${known}.`);
  if (typeof version === 'number' && version > known) {
    throw new InputError(
      `version ${version} is newer than this Baitball, which reads version ${known}. Update Baitball.`,
    );
  }
  throw new InputError(`version must be the number ${known}, not ${quote(version)}.`);
}

function usualStart({ model, boundary }: Draft): Start {
  const kind = MODELS[model].setup.start;
  return kind === 'cube' && 'size' in boundary ? { kind, size: boundary.size } : { kind };
}

function countOf({ model, count }: Draft, start: Start): number {
  if (start.kind !== 'fish' && start.kind !== 'saved') return count ?? MODELS[model].setup.count;
  if (start.kind === 'fish' && start.position.length !== start.velocity.length) {
    const lengths = `${start.position.length} and ${start.velocity.length} entries`;
    throw new InputError(`start.position and start.velocity must be of equal length, but have ${lengths}.`);
  }
  const given = start.kind === 'fish' ? start.position.length : start.fish.count;
  if (count !== undefined && count !== given) {
    throw new InputError(`count is ${count}, but start holds ${given} fish, which sets the count.`);
  }
  return given;
}

function checkEngineCanRun({ model, params, boundary, update, count: living, start }: Scenario): void {
  const count = (start.kind === 'saved' && start.hunt?.stock) || living;
  const { mostFish = LIMITS.count } = MODELS[model];
  if (count > mostFish)
    throw new InputError(`count is ${count}, which is past the ${model} model's limit of ${mostFish} fish.`);
  const composition = MODELS[model].compose(params, { boundary, bodyRadius: 0 });
  if (boundary.kind === 'periodic' && needs(composition, 'tetrahedra') > 0) {
    throw new InputError(
      `boundary "periodic" cannot work in ${model}: Voronoi neighbours are not found across a box's faces.`,
    );
  }
  if (update === 'async' && needs(composition, 'stages') > 1) {
    throw new InputError(
      `update "async" cannot work in ${model}, whose integrators have several stages. Use "sync".`,
    );
  }
  const links = needs(composition, 'links');
  if (count * links > LIMITS.links) {
    throw new InputError(`count times params.capacity is ${count * links}. The limit is ${LIMITS.links}.`);
  }
}

function checkCommands(scenario: Scenario): void {
  let current = scenario;
  scenario.commands.forEach((command, n) => {
    const before = scenario.commands[n - 1]?.step ?? 0;
    if (command.step < before) {
      throw new InputError(
        `commands.${n}.step is ${command.step}, but the one before has ${before}. List them in order.`,
      );
    }
    if (command.kind === 'release') checkPredator({ at: 0, ...command.predator }, `commands.${n}.predator`);
    if (command.kind === 'rules') checkEngineCanRun((current = withRules(current, command)));
  });
}

function checkSaved(start: SavedStart, model: ModelName): void {
  if (start.model !== model) {
    throw new InputError(`model is ${model}, but start is a state that was saved from ${start.model}.`);
  }
  const fish = decodeColumns(start.fish, FISH_COLUMNS, 'start.fish');
  checkSavedHunt(start, fish, decodeColumns(start.predators, PREDATOR_COLUMNS, 'start.predators'));
}
