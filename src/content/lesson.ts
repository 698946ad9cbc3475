// The lesson file, version 1. docs/teach/lessons.md explains each key.
import * as z from 'zod/mini';
import { optional, _default as orElse } from 'zod/mini';
import type { LocalisedText } from '../i18n/i18n.ts';
import { MODELS } from '../models/models.ts';
import { type Quantity, isChoice } from '../models/parameters.ts';
import { checkVersion } from '../scenario/check.ts';
import {
  type Field,
  flag,
  isRecord,
  list,
  number,
  read,
  record,
  text,
  variant,
  word,
} from '../scenario/fields.ts';
import { InputError, match, quote, suggest } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';
import { withValues } from '../scenario/override.ts';
import { presetFile } from '../scenario/presets.ts';
import { type Scenario, schoolsOf, withRules } from '../scenario/scenario.ts';
import { SWITCHES, type Switch } from '../scenario/switches.ts';
import { COLOURINGS, type Colouring } from './display-options.ts';
import { GAUGES, type Goal } from './goal-tracker.ts';
import { checkForPage, transformed, localisedText } from './shared-fields.ts';

/** What a learner can change. Its `solution` is a setting that passes the step, for the teacher's page. */
export type LessonControl =
  | { readonly kind: 'switch'; readonly name: Switch; readonly solution: boolean }
  | {
      readonly kind: 'slider';
      readonly name: string;
      readonly span: Quantity['slider'];
      readonly solution: number;
    }
  | { readonly kind: 'count'; readonly choices: readonly number[]; readonly solution: number };

export interface LessonStep {
  readonly scenario: Scenario;
  /** Seconds of simulation to run before the first frame. */
  readonly settle: number;
  readonly speed: number;
  readonly colouring: Colouring;
  /** The degrees by which the opening view looks down, and the body lengths to which it nears a small school. */
  readonly camera?: { readonly above?: number; readonly nearest?: number };
  readonly question: LocalisedText;
  readonly choices: readonly LocalisedText[];
  /** Which of them is right, counting from 1. */
  readonly answer: number;
  readonly task: LocalisedText;
  readonly controls: readonly LessonControl[];
  /** Whether every change of a control starts the run again, so that no trial depends on the one before. */
  readonly restarts?: boolean;
  readonly goals: readonly Goal[];
  /** For how many simulated seconds all the goals must be met. */
  readonly hold: number;
  readonly explanation: LocalisedText;
}

export interface Lesson {
  readonly title: LocalisedText;
  readonly summary: LocalisedText;
  readonly age: number;
  readonly minutes: number;
  readonly aims: readonly LocalisedText[];
  /** How the model differs from real fish. */
  readonly limits: LocalisedText;
  readonly steps: readonly LessonStep[];
}

const VERSION = 1;
const [line, paragraph] = [localisedText(200), localisedText(1200)];
const amount = number([-1e9, 1e9]);
const count = number([0, LIMITS.pageCount], true);

const control = variant({
  switch: { name: word(SWITCHES), solution: flag },
  slider: { name: text(100), from: optional(amount), to: optional(amount), solution: amount },
  count: { choices: list(count, 8), solution: count },
});

const goal: Field<Goal> = transformed(
  record({ measure: word(GAUGES), least: optional(amount), most: optional(amount) }),
  (given) => {
    const { least = -Infinity, most = Infinity } = given;
    if (least <= most && (least > -Infinity || most < Infinity)) return given;
    throw new InputError('it needs a "least", a "most", or both with the least not above the most.');
  },
);

const stepKeys = record({
  set: orElse(z.unknown(), {}),
  settle: orElse(number([0, 600]), 0),
  speed: orElse(number([0.1, 20]), 1),
  colouring: optional(word(COLOURINGS)),
  camera: optional(record({ above: optional(number([0, 85])), nearest: optional(number([3, 100])) })),
  question: paragraph,
  choices: list(line, 6),
  answer: number([1, 6], true),
  task: paragraph,
  controls: list(control, 6),
  restarts: optional(flag),
  goals: list(goal, 4),
  hold: orElse(number([0, 600]), 2),
  explanation: paragraph,
});

function checkControl(given: z.output<typeof control>, scenario: Scenario): LessonControl {
  if (given.kind === 'switch') return given;
  if (given.kind === 'count') {
    for (const choice of given.choices) checkForPage({ ...scenario, count: choice });
    if (given.choices.includes(given.solution)) return given;
    throw new InputError(`the count's solution, ${given.solution}, is not among its choices.`);
  }
  const [{ model }] = schoolsOf(scenario);
  const { parameters } = MODELS[model];
  const names = Object.keys(parameters).filter((name) => !isChoice(parameters[name]));
  const name = match(given.name, names);
  if (!name)
    throw new InputError(`${model} has no slider ${quote(given.name)}. ${suggest(given.name, names)}`);
  const { slider } = parameters[name] as Quantity;
  const { from = slider[0], to = slider[1], solution } = given;
  for (const end of [from, to]) checkForPage(withRules(scenario, { params: { [name]: end } }));
  if (solution >= from && solution <= to)
    return { kind: 'slider', name, span: [from, to, slider[2]], solution };
  throw new InputError(`the solution for ${name}, ${solution}, is not from ${from} to ${to}.`);
}

function checkStep(
  { set, controls, colouring, ...step }: z.output<typeof stepKeys>,
  base: unknown,
): LessonStep {
  if (!isRecord(set))
    throw new InputError(`set must be an object such as { "params.noise": 1 }, not ${quote(set)}.`);
  if (step.choices.length < 2) throw new InputError('it needs at least two choices.');
  if (step.answer > step.choices.length)
    throw new InputError(`answer is ${step.answer}, but there are ${step.choices.length} choices.`);
  if (controls.length === 0 || step.goals.length === 0)
    throw new InputError('it needs a control and a goal.');
  const scenario = checkForPage(withValues(base, set));
  const countsAgainst = step.goals.some(({ measure }) => measure === 'against');
  return {
    ...step,
    scenario,
    colouring: countsAgainst ? 'circling' : (colouring ?? 'natural'),
    controls: controls.map((given) => checkControl(given, scenario)),
  };
}

/** A preset's name, or a scenario. */
const setting = transformed(z.unknown(), (given) => {
  const file = typeof given === 'string' ? presetFile(given) : given;
  checkForPage(file);
  return file;
});

export function checkLesson(input: unknown): Lesson {
  checkVersion(input, VERSION, 'a lesson');
  const keys = record({
    version: z.literal(VERSION),
    title: localisedText(80),
    summary: paragraph,
    age: number([3, 99], true),
    minutes: number([1, 600], true),
    aims: list(paragraph, 10),
    limits: paragraph,
    scenario: setting,
    steps: list(z.unknown(), 20),
  });
  const { scenario, steps, ...lesson } = read(keys, input, 'the lesson');
  if (steps.length === 0) throw new InputError('steps is empty. It needs at least one entry.');
  const step = transformed(stepKeys, (given) => checkStep(given, scenario));
  return { ...lesson, ...read(record({ steps: list(step, 20) }), { steps }, 'the lesson') };
}
