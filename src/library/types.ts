// The library's types. They stand alone, so that no inner type becomes a promise by accident.
import type { Declared, Parts } from './checked-types.ts';
import type { AnyParams, PredatorKind, Rules, Scenario, Tactic, World } from './scenario-types.ts';

export type Point = readonly [x: number, y: number, z: number];

/** A scenario or a saved state, as its JSON file has it. docs/reference/scenarios.md explains each key. */
export type ScenarioFile = Declared<Scenario<AnyParams>> & {
  readonly version: number;
  readonly model: string;
};

/** A scenario with `schools` in place of a `model`. docs/reference/schools.md explains each key. */
export type WorldFile = Parts<World> & { readonly version: number; readonly schools: unknown };

/** Changes to a scenario by their `key.path`, such as `{ 'params.noise': 0.5, seed: 2 }`. */
export type Changes = Readonly<Record<string, unknown>>;

/** docs/reference/scenarios.md explains each. */
export type Command =
  | { readonly kind: 'release'; readonly predator?: Predator; readonly player?: number }
  | { readonly kind: 'dismiss' | 'play' | 'dash'; readonly player?: number }
  | {
      readonly kind: 'steer';
      readonly turn?: number;
      readonly climb?: number;
      readonly pace?: number;
      readonly player?: number;
    }
  | { readonly kind: 'rock' | 'diver'; readonly position?: Point; readonly school?: string | number }
  | ({ readonly kind: 'rules'; readonly school?: string | number } & Declared<Rules<AnyParams>>);

export interface Predator {
  readonly kind?: PredatorKind;
  readonly tactic?: Tactic;
  readonly until?: number;
  readonly position?: Point;
  readonly heading?: Point;
  readonly speed?: number;
  /** The name or the place of the school that it hunts. */
  readonly school?: string | number;
}

/** Swimmers in order of their ids. Vectors are packed as x, y, z, and headings have length 1. */
export interface Columns {
  readonly count: number;
  readonly id: Int32Array;
  readonly position: Float32Array;
  readonly heading: Float32Array;
  readonly speed: Float32Array;
}

export type Pattern =
  'swarm' | 'school' | 'mill' | 'torus' | 'ring' | 'ball' | 'split' | 'bistable' | 'transitional';

/** Baitball always gives these. They are optional in `Measures`, so that a program may build one without them. */
export interface Appearance {
  readonly speed: number;
  readonly neighbourDistance: number;
  readonly neighbourAngle: number;
  readonly steep: number;
}

/** docs/reference/measures.md defines each. */
export interface Measures extends Partial<Appearance> {
  readonly polarization: number;
  readonly rotation: number;
  readonly radius: number;
  readonly aspect: number;
  readonly outerRadius: number;
  readonly innerRadius: number;
  readonly groups: number;
  readonly largestGroup: number;
  readonly tilt: number;
  readonly inertiaRatio: number;
  readonly coverage?: number;
  readonly opacity?: number;
}

/** The one school of a scenario with a `model` has no name and no species. */
export interface School {
  readonly name?: string;
  readonly model: string;
  readonly species?: string;
  readonly count: number;
  readonly caught: number;
}

/** With `schools`, it gives metres and seconds, and otherwise the model's units. A `school` is a name, or a place from 0. */
export interface Simulation<File = ScenarioFile> {
  readonly time: number;
  readonly count: number;
  readonly caught: number;
  /** Takes so many steps, or one. It throws if the run has blown up. */
  step(steps?: number): void;
  schools(): School[];
  /** A copy, which is yours to keep. By default it has every school's fish, one school after another. */
  fish(school?: string | number): Columns;
  predators(): Columns;
  /** By default, of the first school. */
  measure(school?: string | number): Measures & Appearance & { readonly pattern: Pattern };
  /** Carries a command out before the next step. */
  send(command: Command): void;
  /** A state from which `simulate`, the command and the page resume with identical results. It is plain JSON. */
  save(): File & Readonly<Record<string, unknown>>;
  /** Frees what its solids hold. Only a simulation with solids needs it. */
  dispose(): void;
}

export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** What a rule is given. The object, and all that is in it, is used again for the next fish. */
export interface Fish {
  readonly id: number;
  readonly position: Vector;
  readonly heading: Vector;
  readonly speed: number;
  /** Those in sight, of the ones that `nearest` or `voronoi` has found. */
  readonly neighbours: readonly Neighbour[];
  /** From 0 up to 1. Unlike `Math.random`, it lets a run repeat. */
  random(): number;
  /** Adds to the fish's desired direction. When every rule has added its part, the fish turns toward the sum. */
  steer(toward: Vector, weight?: number): void;
}

export interface Neighbour {
  readonly id: number;
  readonly distance: number;
  /** The unit vector toward it. */
  readonly direction: Vector;
  readonly heading: Vector;
  readonly speed: number;
}

declare const isSystem: unique symbol;

/** A part of a model. Only `Systems` makes these. */
export interface System {
  readonly [isSystem]: true;
}

/** What a model is composed of. Lengths are in the model's units, times in seconds, and angles in degrees. */
export interface Systems {
  /** Senses everyone within these radii, for the next three. */
  zones(radii: { repulsion?: number; alignment?: number; attraction?: number; fieldOfView?: number }): System;
  /** Steers away from those in the zone of repulsion. */
  repulsion(strength: number): System;
  /** Steers along the mean heading in the zone of alignment. The strength is 1 unless it is given. */
  alignment(strength?: number): System;
  /** Steers by the mean direction to those in the zone of attraction. */
  attraction(strength: number): System;
  /** Finds so many nearest `neighbours`, within a radius. */
  nearest(count: number, radius: number): System;
  /** Finds the `neighbours` whose cells touch a fish's own. */
  voronoi(): System;
  /** A rule of your own. Its kind says when it runs, and which switch turns it off. */
  rule(kind: 'repulsion' | 'alignment' | 'attraction' | 'noise', steer: (fish: Fish) => void): System;
  /** Turns the desired direction aside by a normal angle with this deviation, at every step. */
  noise(degrees: number): System;
  /** Turns toward the desired direction, no faster than this, and swims on. Every model needs it. */
  swim(degreesPerSecond?: number): System;
}

export interface ParameterDefinition {
  readonly default: number;
  /** What a scenario may ask for. */
  readonly range: readonly [least: number, most: number];
  readonly whole?: boolean;
  readonly unit?: string;
  /** One plain sentence, for its slider. */
  readonly about?: string;
}

/** A model of your own. docs/research/own-model.md leads through one. */
export interface ModelDefinition<Name extends string = string> {
  /** What a scenario's `model` calls it. */
  readonly name: string;
  readonly title?: string;
  /** The number of fish, where a scenario gives none. Default 200. */
  readonly count?: number;
  readonly parameters: Readonly<Record<Name, ParameterDefinition>>;
  /** By default a fish is 1 long and swims 3 a second, a step is 0.1 s, and fish within 10 lengths are one group. */
  scale?(params: Readonly<Record<Name, number>>): {
    bodyLength?: number;
    speed?: number;
    dt?: number;
    linkDistance?: number;
  };
  compose(params: Readonly<Record<Name, number>>, systems: Systems): readonly System[];
  /** By default, the thresholds of `three-zone`. */
  pattern?(measures: Measures): Pattern;
}

export interface MountOptions {
  /** A preset's name, or a scenario. By default it is your `model`, or else the giant vortex. */
  readonly scenario?: string | ScenarioFile;
  readonly changes?: Changes;
  /** The address of a module whose default export is a `ModelDefinition`. */
  readonly model?: string | URL;
  /** With `false`, it shows the water alone, and takes no input. */
  readonly controls?: boolean;
  /** By default it suits the machine. */
  readonly quality?: 'low' | 'medium' | 'high';
  /** `en`, `es`, `fr` or `de`. All the oceans on one page share it. */
  readonly lang?: string;
}

export interface MountedOcean {
  status(): {
    time: number;
    step: number;
    count: number;
    predators: number;
    caught: number;
    /** The share of a school that can be seen, from 0 to 1. */
    inView: number;
    model: string;
    pattern: Pattern;
  };
  send(command: Command): void;
  /** Takes it off the page, and ends its worker, its listeners and its graphics context. */
  dispose(): void;
}
