import type { Clock } from '../../systems/core/clock.ts';
import type { Update } from '../../systems/core/schedule.ts';
import type { Triple } from '../../systems/core/vector.ts';
import type { Arrival } from '../../systems/predation/components.ts';
import type { InputAxes } from '../../systems/predation/player-control.ts';
import type { Obstacle } from '../../systems/solids/obstacles.ts';
import type { Drop } from '../../systems/solids/rockfall.ts';
import type { Terrain } from '../../systems/solids/terrain/terrain.ts';
import type { Pattern } from '../analysis/measures/measures.ts';
import type { Settings, Startle } from '../models/compose.ts';
import type { Headings } from '../models/model.ts';
import type { ModelName } from '../models/models.ts';
import type { Species } from './species.ts';

export const VERSION = 1;

/** Fish placed at random in a shape. A size that is left out follows from the model's density. */
export interface ShapedStart {
  readonly kind: 'sphere' | 'mill' | 'cube' | 'cylinder' | 'stream';
  readonly headings?: Headings;
  readonly radius?: number;
  readonly size?: number;
  readonly height?: number;
  readonly length?: number;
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

/** Where a school was when an earlier run stopped. */
export interface SavedSchool {
  readonly kind: 'saved';
  readonly model: ModelName;
  readonly clock: Readonly<Clock>;
  /** The time step and speeds that the run had, so that a change to them can be detected. */
  readonly pace: { readonly dt: number; readonly cruiseSpeed: number; readonly spread: number };
  readonly fish: SavedTable;
  /** How many fish it began with, and the attacks and catches since. */
  readonly hunt?: { readonly stock: number; readonly attacks: number; readonly caught: number };
  readonly fright?: number;
}

/** The rest of that run's state. */
export interface SavedWorld {
  readonly kind: 'saved';
  readonly clock: Readonly<Clock>;
  readonly predators: SavedTable;
  readonly diver?: Triple;
  readonly lastDrop?: Drop;
}

export type Start = ShapedStart | GivenStart | SavedSchool;

/** What can be changed while a run goes on. What is left out stays as it is. */
export interface Rules extends Partial<
  Pick<SchoolKeys, 'update' | 'without' | 'occlusion' | 'escape' | 'restock' | 'avoidance'>
> {
  readonly params?: Partial<Settings['params']>;
  readonly startle?: Partial<Startle>;
  /** The place of the school that they are for. Left out, it is the first. */
  readonly school?: number;
}

/** Left out, it is player 0. */
interface ByPlayer {
  readonly player?: number;
}

/** Everything that a visitor can do to a run. docs/reference/scenarios.md explains each. */
export type CommandBody =
  | ({ readonly kind: 'release'; readonly predator: Omit<Arrival, 'at' | 'every'> } & ByPlayer)
  | ({ readonly kind: 'dismiss' | 'play' | 'dash' } & ByPlayer)
  | ({ readonly kind: 'steer' } & InputAxes & ByPlayer)
  | { readonly kind: 'rock'; readonly position?: Triple; readonly school?: number }
  | { readonly kind: 'diver'; readonly position?: Triple }
  | ({ readonly kind: 'rules' } & Rules);

/** A command, and the number of the world's steps after which it is executed. */
export type Command = CommandBody & { readonly step: number };

/** The keys of one school, in its model's own units. */
export interface SchoolKeys extends Settings {
  readonly model: ModelName;
  readonly seed?: number;
  readonly count: number;
  readonly update: Update;
  readonly start: Start;
}

/** An entry of `schools`. `bodyLength` and `centre` are in metres. */
export interface PlacedSchool extends SchoolKeys {
  readonly name: string;
  readonly species: Species;
  /** Left out, it is the species'. */
  readonly bodyLength?: number;
  readonly centre: Triple;
  /** The pattern that its label names. It changes nothing in the run. */
  readonly pattern?: Pattern;
}

interface WorldKeys {
  readonly version: typeof VERSION;
  readonly title?: string;
  readonly description?: string;
  readonly seed: number;
  readonly maxPredators?: number;
  readonly predators: readonly Arrival[];
  readonly obstacles: readonly Obstacle[];
  readonly commands: readonly Command[];
}

/** One school, whose model's units are the world's. */
export interface ModelScenario extends WorldKeys, Omit<SchoolKeys, 'seed'> {
  readonly start: ShapedStart | GivenStart | (SavedSchool & SavedWorld);
  readonly schools?: undefined;
}

/** Any number of schools, in a world that is measured in metres and seconds. */
export interface SchoolsScenario extends WorldKeys {
  readonly schools: readonly PlacedSchool[];
  readonly giveWay: boolean;
  /** Its height. */
  readonly surface?: number;
  /** The name of a file in assets/terrains, or a description. */
  readonly terrain?: string | Terrain;
  readonly start?: SavedWorld;
}

/** A checked scenario with its defaults filled in. Written as JSON, it reads back as itself. */
export type Scenario = ModelScenario | SchoolsScenario;

export const schoolsOf = (scenario: Scenario): readonly (SchoolKeys & Partial<PlacedSchool>)[] =>
  scenario.schools ?? [scenario];

export const givesWay = (scenario: Scenario): boolean =>
  !!scenario.schools && scenario.giveWay && scenario.schools.length > 1;

export const savedWorldOf = ({ start }: Scenario): SavedWorld | undefined =>
  start?.kind === 'saved' ? start : undefined;

/** The most fish that a school can have: those that it began with. */
export const stockOf = ({ start, count }: SchoolKeys): number =>
  (start.kind === 'saved' && start.hunt?.stock) || count;

export const totalStock = (scenario: Scenario): number =>
  schoolsOf(scenario).reduce((sum, school) => sum + stockOf(school), 0);

/** All of a school's rules, or those that a command gives. */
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
  const changed = <Keys extends SchoolKeys>(school: Keys): Keys => ({
    ...school,
    ...rulesOf(rules),
    params: { ...school.params, ...given(rules.params) },
    startle: { ...school.startle, ...given(rules.startle) },
  });
  if (!scenario.schools) return changed(scenario);
  const place = rules.school ?? 0;
  return { ...scenario, schools: scenario.schools.with(place, changed(scenario.schools[place])) };
}

const given = (changes: object = {}): object =>
  Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));

/** Whether anything solid will be in the water, so that Rapier has to be loaded. */
export const hasSolids = (scenario: Scenario): boolean =>
  scenario.obstacles.length > 0 ||
  (scenario.schools && scenario.terrain) !== undefined ||
  scenario.commands.some(({ kind }) => kind === 'rock') ||
  savedWorldOf(scenario)?.lastDrop !== undefined;
