// The types of `analyse`. Like those of types.ts, they use no inner type.
import type { Appearance, Columns, Measures, Pattern } from './types.ts';

/** A `File`, or a name with bytes. The format is told by the bytes, and the name is for messages and for a fish that has no other. */
export type TrackFile =
  | (Blob & { readonly name: string })
  | { readonly name: string; readonly data: Blob | ArrayBuffer | Uint8Array };

/** A column's name, its number from 1, or `'none'`. */
export type TrackColumn = string | number;

/** The reading options of `baitball analyse`. docs/research/tracks.md explains each. */
export interface TrackOptions {
  readonly fps?: number;
  readonly model?: string;
  readonly linkDistance?: number;
  readonly part?: string;
  readonly arena?: string | number;
  readonly missing?: readonly (number | string)[];
  readonly minScore?: number;
  readonly time?: TrackColumn;
  readonly frame?: TrackColumn;
  readonly id?: TrackColumn;
  readonly x?: TrackColumn;
  readonly y?: TrackColumn;
  readonly z?: TrackColumn;
  readonly vx?: TrackColumn;
  readonly vy?: TrackColumn;
  readonly vz?: TrackColumn;
  readonly score?: TrackColumn;
}

/** A measure is null where there are too few fish for it. */
export type TrackMeasures = {
  readonly [Name in keyof (Measures & Appearance)]: (Measures & Appearance)[Name] | null;
};

export interface TrackFrame {
  /** In seconds, or in frames where no rate is known. */
  readonly time: number;
  /** The fish that are seen in this frame. Each `id` is an index into `names`. */
  readonly fish: Columns;
  readonly measures: TrackMeasures;
}

/** What `baitball analyse --json` prints, with the fish's names and each frame. */
export interface Analysis {
  readonly frames: number;
  readonly individuals: number;
  readonly dimensions: number;
  /** Means over the frames. */
  readonly metrics: TrackMeasures;
  /** The commonest. One animal alone has none. */
  readonly pattern: Pattern | null;
  /** The share of the measured frames that each has. */
  readonly patterns: Readonly<Partial<Record<Pattern, number>>>;
  readonly linkDistance: number;
  /** How the files were read, and what was taken for gaps, in sentences. */
  readonly notes: readonly string[];
  readonly names: readonly string[];
  /** A copy of one frame, from 0 up to `frames`. */
  frame(index: number): TrackFrame;
}
