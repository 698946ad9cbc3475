// Sums up the measures of a recording's frames.
import type { Pattern } from '../measures/measures.ts';
import type { Playhead } from './playhead.ts';

/** A measure is null where there are too few fish for it to mean anything. */
export type FrameMeasures = Readonly<Record<string, number | null>>;

export interface TrackSummary {
  readonly frames: number;
  readonly individuals: number;
  readonly dimensions: number;
  /** Means over the frames. */
  readonly metrics: FrameMeasures;
  /** The commonest. One animal alone has none. */
  readonly pattern: Pattern | null;
  /** The share of the measured frames that each has. */
  readonly patterns: Readonly<Partial<Record<Pattern, number>>>;
  readonly linkDistance: number;
}

export class Summariser {
  private readonly playhead: Playhead;
  private readonly sums = new Map<string, { total: number; frames: number }>();
  private readonly seen = new Map<Pattern, number>();

  constructor(playhead: Playhead) {
    this.playhead = playhead;
  }

  /** Measures the playhead's frame, and counts it in. */
  add(): { count: number; measures: FrameMeasures } {
    const { playhead, sums, seen } = this;
    const { count, measures, pattern } = playhead.measure();
    const { isMeasurable } = playhead;
    const isAlone = playhead.stock === 1 && count === 1;
    const shown: Record<string, number | null> = {};
    for (const [name, value] of Object.entries<number>({ ...measures })) {
      const counts = isMeasurable || (isAlone && name === 'speed');
      const sum = sums.get(name) ?? sums.set(name, { total: 0, frames: 0 }).get(name)!;
      shown[name] = counts ? value : null;
      sum.total += counts ? value : 0;
      sum.frames += Number(counts);
    }
    if (isMeasurable) seen.set(pattern, (seen.get(pattern) ?? 0) + 1);
    return { count, measures: shown };
  }

  summary(): TrackSummary {
    const { tracks, scale } = this.playhead;
    const commonest = [...this.seen].toSorted((a, b) => b[1] - a[1]);
    const measured = commonest.reduce((sum, [, frames]) => sum + frames, 0);
    return {
      frames: tracks.times.length,
      individuals: tracks.names.length,
      dimensions: tracks.dimensions,
      metrics: Object.fromEntries(
        [...this.sums].map(([name, { total, frames }]) => [name, frames > 0 ? total / frames : null]),
      ),
      pattern: commonest[0]?.[0] ?? null,
      patterns: Object.fromEntries(commonest.map(([name, frames]) => [name, frames / measured])),
      linkDistance: scale.linkDistance,
    };
  }
}
