import type { FishArrays } from '../analysis/measures/fish-arrays.ts';
import type { Measures, Pattern } from '../analysis/measures/measures.ts';
import type { SpatialMetrics } from '../analysis/measures/spatial-metrics.ts';
import type { ModelScale } from '../models/model.ts';

export interface Reading {
  readonly time: number;
  readonly count: number;
  readonly measures: Measures;
  readonly pattern: Pattern;
}

/** One school that can be measured and drawn: a simulation's, or the fish in real tracks. */
export interface FishSource {
  readonly scale: Pick<ModelScale, 'dt' | 'timePerSecond' | 'linkDistance' | 'bodyLength' | 'cruiseSpeed'>;
  /** The most fish that it can have. */
  readonly stock: number;
  /** The side of its periodic box, or 0. */
  readonly period: number;
  readonly clock: { readonly step: number; readonly time: number };
  /** It may be shared with other schools, so use each result before the next search. */
  readonly spatialMetrics: SpatialMetrics;
  fish(): FishArrays;
  measure(): Reading;
}
