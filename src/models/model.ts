import type { Update } from '../../systems/core/schedule.ts';
import type { Scale } from '../../systems/core/scale.ts';
import type { Triple } from '../../systems/core/vector.ts';
import type { Composition } from '../../systems/engine.ts';
import type { Boundary } from '../../systems/space/boundary/boundary.ts';
import type { Measures, OwnMeasure, Pattern } from '../analysis/measures/measures.ts';
import type { ParameterTable, Params, Quantity, ValuesOf } from './parameters.ts';

export type Headings = 'random' | 'aligned' | 'circling';

/** The paper's set-up, which a scenario gets unless it says otherwise. */
export interface Setup<Values = Params> {
  readonly count: number;
  readonly update: Update;
  readonly boundary: 'open' | 'box';
  /** The side of a box whose size is not given. A tether's radius is half of it. */
  readonly boxSize: number;
  /** `cube` fills the box, where there is one. */
  readonly start: 'sphere' | 'cube';
  readonly headings: Headings;
  /**
   * The volume that `count` fish fill, in a start whose size is not given. In the plane, it is the cube of a square's
   * side.
   */
  volume(count: number, params: Values): number;
}

export interface ModelScale extends Scale {
  /** All fish swim at one `common` speed, or each keeps its `own`, or speed is `free` to follow the forces. */
  readonly speeds: 'common' | 'own' | 'free';
  /** In degrees, where fish have a blind cone. */
  readonly fieldOfView?: number;
  /** Fish this near to each other are in one group. */
  readonly linkDistance: number;
  /** The radius with which fish hide each other, in a model whose fish always do. */
  readonly bodyRadius?: number;
}

export interface Surroundings {
  readonly boundary: Boundary;
  /** The radius with which fish hide each other, or 0 where they do not. */
  readonly bodyRadius: number;
  /** The corners of a closed loop, for a model that can follow one. */
  readonly route?: readonly Triple[];
  /** In cruise speeds, for a model that has an `escape` of its own. */
  readonly fleeSpeed?: number;
}

/** A paper: its parameters, and which systems it runs in which form. It has no step of its own. */
export interface Model<Values = Params> {
  readonly title: string;
  /** A user's model has none, and nor has `pelagic`. */
  readonly paper?: string;
  readonly parameters: ParameterTable;
  /** Its own limit on the count, where a step would take too long or too much memory. */
  readonly mostFish?: number;
  /** Whether its hunters have their true sizes and their own tactics, as they have among `schools`. */
  readonly hasLifelikeHunters?: true;
  /** Whether a scenario can give it a `route`. */
  readonly followsRoute?: true;
  readonly setup: Setup<Values>;
  scale(params: Values): ModelScale;
  compose(params: Values, surroundings: Surroundings): Composition;
  ownMeasures?(params: Values): readonly OwnMeasure[];
  pattern(measures: Measures): Pattern;
}

/** Every model takes this parameter. */
const OCCLUSION_RADIUS: Quantity = {
  default: 0.1,
  unit: 'body lengths',
  range: [0, 10],
  slider: [0.02, 0.6, 0.01],
  about: 'With occlusion on, a fish hides what is behind it as a ball of this radius would.',
};

/** Types a model's functions by its own table. The scenario reader holds the values to that table. */
export function defineModel<const Table extends ParameterTable>(
  model: Model<ValuesOf<Table>> & { readonly parameters: Table },
): Model {
  return { ...model, parameters: { ...model.parameters, occlusionRadius: OCCLUSION_RADIUS } };
}
