import { match } from '../../scenario/input-error.ts';

export const COLUMN_FLAGS = ['time', 'frame', 'id', 'x', 'y', 'z', 'vx', 'vy', 'vz', 'score'] as const;
export type Flag = (typeof COLUMN_FLAGS)[number];

/** What a user can say of a file. A column is named by its header or its number from 1, or is `none`. */
export interface Hints extends Partial<Record<Flag, string>> {
  readonly fps?: number;
  /** The part of the body to follow, where there are several. */
  readonly part?: string;
  /** The arena to read, where there are several. With `none`, they are read as one. */
  readonly arena?: string;
  /** Values that mean "no position". With `none` among them, no other number is taken for a gap. */
  readonly missing?: readonly (number | string)[];
  /** A point with a lower likelihood or score is a gap. */
  readonly minScore?: number;
}

export const isNone = (hint: number | string = ''): boolean => match(String(hint), ['none']) !== undefined;

/** Whether numbers that look wrong may be taken for gaps. */
export const mayGuess = ({ missing = [] }: Hints): boolean => !missing.some((value) => isNone(value));
