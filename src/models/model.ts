import type { Boundary } from '../../systems/boundary/boundary.ts';
import type { Composition, Update } from '../../systems/schedule.ts';
import type { Scale } from '../../systems/system.ts';
import type { Measures, Pattern } from '../measure/measures.ts';
import type { ParameterTable, Params, ValuesOf } from './parameters.ts';

export type Headings = 'random' | 'aligned' | 'circling';

/** The paper's set-up, which a scenario gets unless it says otherwise. */
export interface Setup {
  readonly count: number;
  readonly update: Update;
  readonly boundary: 'open' | 'box';
  /** The side of a box whose size is not given. A tether's radius is half of it. */
  readonly boxSize: number;
  /** `cube` fills the box, where there is one. */
  readonly start: 'sphere' | 'cube';
  readonly headings: Headings;
  /** Fish per unit volume, in a start whose size is not given. */
  readonly density: number;
}

export interface Pace {
  /** All fish swim at one `common` speed, or each keeps its `own`, or speed is `free` to follow the forces. */
  readonly speeds: 'common' | 'own' | 'free';
  /** Own speeds are drawn once, within this share of the cruise speed. */
  readonly spread: number;
}

export interface ModelScale extends Scale, Pace {
  /** Fish this near to each other are in one group. */
  readonly linkDistance: number;
}

/** A paper: its parameters, and which systems it runs in which form. It has no step of its own. */
export interface Model<Values = Params> {
  readonly title: string;
  readonly paper: string;
  readonly parameters: ParameterTable;
  readonly setup: Setup;
  scale(params: Values): ModelScale;
  compose(params: Values, boundary: Boundary): Composition;
  pattern(measures: Measures): Pattern;
}

/** Types a model's functions by its own table. The scenario reader holds the values to that table. */
export function defineModel<const Table extends ParameterTable>(
  model: Model<ValuesOf<Table>> & { readonly parameters: Table },
): Model {
  return model;
}
