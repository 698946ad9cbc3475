// What grows on a reef: each kind's shape, colours and skin, and how common it is.
import type { Triple } from '../../../../systems/core/vector.ts';
import * as shapes from './coral-shapes.ts';

export const FAMILIES = ['massive', 'branching', 'fans'] as const;
export type Family = (typeof FAMILIES)[number];

export interface CoralKind {
  readonly family: Family;
  readonly shape: shapes.Shape;
  /** Linear albedos. */
  readonly colours: readonly Triple[];
  /** From 0 to 1: how much its skin is a maze of ridges, and not knobs. */
  readonly maze?: number;
  /** How common it is on the reef's top, and on a wall. */
  readonly weights: readonly [number, number];
}

const TAN: Triple = [0.6, 0.36, 0.13];
const CREAM: Triple = [0.74, 0.53, 0.25];
const BROWN: Triple = [0.38, 0.19, 0.07];
const OLIVE: Triple = [0.36, 0.32, 0.08];
const MUSTARD: Triple = [0.72, 0.44, 0.06];
const ROSE: Triple = [0.8, 0.25, 0.24];
const VIOLET: Triple = [0.42, 0.2, 0.3];
const SLATE: Triple = [0.36, 0.35, 0.39];
const ORANGE: Triple = [0.88, 0.27, 0.05];
const RED: Triple = [0.7, 0.1, 0.07];
const RUST: Triple = [0.52, 0.17, 0.09];

export const RUBBLE: CoralKind = {
  family: 'massive',
  shape: shapes.stone,
  colours: [
    [0.6, 0.55, 0.45],
    [0.42, 0.37, 0.28],
    [0.3, 0.27, 0.18],
  ],
  weights: [0, 0],
};

export const CORAL_KINDS: readonly CoralKind[] = [
  { family: 'massive', shape: shapes.brain, colours: [TAN, CREAM, OLIVE, MUSTARD], maze: 1, weights: [6, 0] },
  { family: 'massive', shape: shapes.mound, colours: [TAN, CREAM, OLIVE, BROWN, RUST], weights: [13, 5] },
  { family: 'massive', shape: shapes.table, colours: [TAN, CREAM, BROWN, OLIVE], weights: [11, 8] },
  { family: 'massive', shape: shapes.lettuce, colours: [OLIVE, MUSTARD, BROWN], weights: [5, 8] },
  { family: 'massive', shape: shapes.barrel, colours: [RUST, RUST, VIOLET], weights: [2, 3] },
  { family: 'branching', shape: shapes.staghorn, colours: [TAN, CREAM, TAN, BROWN, SLATE], weights: [22, 8] },
  {
    family: 'branching',
    shape: shapes.cauliflower,
    colours: [ROSE, TAN, BROWN, CREAM, VIOLET],
    weights: [16, 14],
  },
  { family: 'branching', shape: shapes.fingers, colours: [CREAM, MUSTARD, OLIVE, TAN], weights: [14, 6] },
  { family: 'branching', shape: shapes.pipes, colours: [ORANGE, MUSTARD, VIOLET], weights: [3, 7] },
  { family: 'fans', shape: shapes.fan, colours: [RED, ORANGE, VIOLET, MUSTARD], weights: [4, 16] },
  RUBBLE,
];

/** The kind that a number in [0, 1) stands for. */
export function kindFor(draw: number, isOnWall: boolean): CoralKind {
  const weightOf = ({ weights }: CoralKind): number => weights[Number(isOnWall)];
  let left = draw * CORAL_KINDS.reduce((sum, kind) => sum + weightOf(kind), 0);
  return CORAL_KINDS.find((kind) => (left -= weightOf(kind)) < 0)!;
}
