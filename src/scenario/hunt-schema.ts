// The scenario file's predators, startle and commands.
import { optional, _default as orElse, prefault } from 'zod/mini';
import type { Arrival } from '../../systems/predation/components.ts';
import { KIND_NAMES, TACTICS } from '../../systems/predation/kinds.ts';
import { RULE_NAMES, type Startle } from '../models/compose.ts';
import type { Params } from '../models/parameters.ts';
import { type Field, flag, list, number, record, triple, variant, word } from './fields.ts';
import { LIMITS } from './limits.ts';
import type { Command } from './scenario.ts';

export const time = number([0, LIMITS.time]);
export const counter = number([0, Number.MAX_SAFE_INTEGER], true);
export const point = triple(LIMITS.coordinate);

export const update = word(['sync', 'async']);
export const without = list(word(RULE_NAMES), RULE_NAMES.length);

/** `school` reads the name or the place of one of the scenario's schools. */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
const releaseKeys = (school: Field<number>) => ({
  kind: orElse(word(KIND_NAMES), 'shark'),
  until: optional(time),
  position: optional(point),
  heading: optional(point),
  speed: optional(number([0, LIMITS.speed])),
  tactic: optional(word(TACTICS)),
  school: optional(school),
});

export const predatorField = (school: Field<number>): Field<Arrival> =>
  record({ ...releaseKeys(school), at: orElse(time, 0), every: optional(number([1, LIMITS.time])) });

const [sight, angle, speed] = [number([0, 100]), number([0, 180]), number([0, 20])];

/** A smaller angle drives the school ahead of the predator, and ends a mill. */
export const startle: Field<Startle> = record({
  sight: optional(sight),
  angle: orElse(angle, 60),
  speed: orElse(speed, 3),
  copying: orElse(flag, true),
});

const step = orElse(counter, 0);
const inputAxis = orElse(number([-1, 1]), 0);
const player = optional(number([0, LIMITS.player], true));
const switched = optional(flag);

export const commandField = (params: Field<Params>, school: Field<number>): Field<Command> =>
  variant({
    release: { step, predator: prefault(record(releaseKeys(school)), {}), player },
    dismiss: { step, player },
    play: { step, player },
    steer: { step, turn: inputAxis, climb: inputAxis, pace: inputAxis, player },
    dash: { step, player },
    rock: { step, position: optional(triple(LIMITS.solid)), school: optional(school) },
    diver: { step, position: optional(point) },
    rules: {
      step,
      params: optional(params),
      startle: optional(
        record({ sight: optional(sight), angle: optional(angle), speed: optional(speed), copying: switched }),
      ),
      update: optional(update),
      without: optional(without),
      occlusion: switched,
      escape: switched,
      restock: switched,
      avoidance: switched,
      school: optional(school),
    },
  });
