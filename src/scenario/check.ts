// From any JSON value to a whole scenario, or to an error that names the key at fault.
import { checkObstacles, checkPredator, checkSavedWorld } from './check-hunt.ts';
import { checkPlace } from './check-place.ts';
import { checkEngineCanRun, checkSavedSchool, countAndStart } from './check-school.ts';
import { isRecord, read, valueAt } from './fields.ts';
import { InputError, quote } from './input-error.ts';
import { inSchool, readSchools } from './read-schools.ts';
import {
  type CommandBody,
  type ModelScenario,
  type Rules,
  type Scenario,
  VERSION,
  schoolsOf,
  withRules,
} from './scenario.ts';
import { commandFor, modelName, scenarioField } from './schema.ts';

export function checkScenario(input: unknown): Scenario {
  checkVersion(input, VERSION, 'a scenario');
  const draft = valueAt(input, 'schools') === undefined ? readModel(input) : readSchools(input);
  const { $schema: _, ...scenario } = draft as Scenario & { $schema?: string };
  schoolsOf(scenario).forEach((school, place) =>
    inSchool(scenario.schools && place, () => {
      checkEngineCanRun(school);
      if (school.start.kind === 'saved') checkSavedSchool(school.start, school);
    }),
  );
  scenario.predators.forEach((predator, n) => checkPredator(predator, `predators.${n}`));
  checkObstacles(scenario);
  if (scenario.schools) checkPlace(scenario);
  checkCommands(scenario);
  checkSavedWorld(scenario);
  return scenario;
}

function readModel(input: Record<string, unknown>): ModelScenario {
  const stray = ['surface', 'terrain'].find((key) => valueAt(input, key) !== undefined);
  if (stray) {
    throw new InputError(
      `${stray} is in metres, so it needs "schools" in place of "model", as in "schools": [{ "model": "vortex" }].`,
    );
  }
  const draft = read(scenarioField(read(modelName, valueAt(input, 'model'), 'model')), input, 'the scenario');
  const { start: _, ...settings } = draft;
  return { ...settings, ...countAndStart<ModelScenario>(draft) };
}

/** Checks a command that is sent to a run whose current rules are those of `scenario`. */
export function checkCommand(input: unknown, scenario: Scenario): CommandBody {
  const { step, ...command } = read(commandFor(schoolsOf(scenario)), input, 'the command');
  if (step !== 0)
    throw new InputError('a command that is sent has no step. List it among a scenario’s commands instead.');
  if (command.kind === 'release') checkPredator({ at: 0, ...command.predator }, 'predator');
  if (command.kind === 'rules') checkRules(scenario, command);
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

/** Returns the scenario with these rules. */
function checkRules(scenario: Scenario, rules: Rules): Scenario {
  const changed = withRules(scenario, rules);
  const place = rules.school ?? 0;
  inSchool(scenario.schools && place, () => checkEngineCanRun(schoolsOf(changed)[place]));
  return changed;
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
    if (command.kind === 'rules') current = checkRules(current, command);
  });
}
