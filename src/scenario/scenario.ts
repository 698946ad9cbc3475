import type { Update } from '../../systems/core/schedule.ts';
import type { Triple } from '../../systems/core/vector.ts';
import type { Arrival, Clock } from '../../systems/core/world.ts';
import type { InputAxes } from '../../systems/predation/player-control.ts';
import type { Obstacle } from '../../systems/solids/obstacles.ts';
import type { Drop } from '../../systems/solids/rockfall.ts';
import type { Settings, Startle } from '../models/compose.ts';
import type { Headings } from '../models/model.ts';
import type { ModelName } from '../models/models.ts';

export const VERSION = 1;

/** Fish placed at random in a shape. A size that is left out follows from the model's density. */
export interface ShapedStart {
  readonly kind: 'sphere' | 'mill' | 'cube' | 'cylinder';
  readonly headings?: Headings;
  readonly radius?: number;
  readonly size?: number;
  readonly height?: number;
}

export interface GivenStart {
  readonly kind: 'fish';
  readonly position: readonly Triple[];
  readonly velocity: readonly Triple[];
}

/** Entities' columns by `Component.column`, each as little-endian bytes in base 64. */
export interface SavedTable {
  readonly count: number;
  readonly nextId: number;
  readonly columns: Readonly<Record<string, string | undefined>>;
}

/** Where an earlier run stopped. */
export interface SavedStart {
  readonly kind: 'saved';
  readonly model: ModelName;
  readonly clock: Readonly<Clock>;
  /** The time step and speeds that the run had, so that a change to them can be detected. */
  readonly pace: { readonly dt: number; readonly cruiseSpeed: number; readonly spread: number };
  readonly fish: SavedTable;
  readonly predators: SavedTable;
  /** How many fish the run began with, and the attacks and catches since. */
  readonly hunt?: { readonly stock: number; readonly attacks: number; readonly caught: number };
  readonly fright?: number;
  readonly diver?: Triple;
  readonly lastDrop?: Drop;
}

export type Start = ShapedStart | GivenStart | SavedStart;

/** What can be changed while a run goes on. What is left out stays as it is. */
export interface Rules extends Partial<
  Pick<Scenario, 'update' | 'without' | 'occlusion' | 'escape' | 'restock' | 'avoidance'>
> {
  readonly params?: Partial<Settings['params']>;
  readonly startle?: Partial<Startle>;
}

/** Everything that a visitor can do to a run. docs/reference/scenarios.md explains each. */
export type CommandBody =
  | { readonly kind: 'release'; readonly predator: Omit<Arrival, 'at'> }
  | { readonly kind: 'dismiss' | 'play' | 'dash' }
  | ({ readonly kind: 'steer' } & InputAxes)
  | { readonly kind: 'rock' | 'diver'; readonly position?: Triple }
  | ({ readonly kind: 'rules' } & Rules);

/** A command, and the number of steps after which it is executed. */
export type Command = CommandBody & { readonly step: number };

/** A checked scenario with its defaults filled in. Written as JSON, it reads back as itself. */
export interface Scenario extends Settings {
  readonly version: typeof VERSION;
  readonly title?: string;
  readonly description?: string;
  readonly model: ModelName;
  readonly seed: number;
  readonly count: number;
  readonly update: Update;
  readonly start: Start;
  readonly predators: readonly Arrival[];
  readonly obstacles: readonly Obstacle[];
  readonly commands: readonly Command[];
}

/** All of a scenario's rules, or those that a command gives. */
export function rulesOf({
  params,
  startle,
  update,
  without,
  occlusion,
  escape,
  restock,
  avoidance,
}: Rules): Rules {
  return given({ params, startle, update, without, occlusion, escape, restock, avoidance });
}

export function withRules(scenario: Scenario, rules: Rules): Scenario {
  const params = { ...scenario.params, ...given(rules.params) };
  const startle = { ...scenario.startle, ...given(rules.startle) };
  return { ...scenario, ...rulesOf(rules), params, startle };
}

const given = (changes: object = {}): object =>
  Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));

/** Whether anything solid will be in the water, so that Rapier has to be loaded. */
export const hasSolids = ({ obstacles, commands, start }: Scenario): boolean =>
  obstacles.length > 0 || commands.some(({ kind }) => kind === 'rock') || 'lastDrop' in start;
