// The values that --missing names, and the scores that count as low.
import { bare, valueOf } from './cells.ts';
import { type Hints, isNone, mayGuess } from './hints.ts';
import { MARK } from './sorted.ts';

/** Without --min-score, a point with a lower score is a gap. Trackers' own cut-offs are higher. */
export const USUAL_MIN_SCORE = 0.1;
/** Some trackers write the largest float32 or double. */
const LARGEST_FLOAT = 3.4e38;

export class Missing {
  readonly mayGuess: boolean;
  private readonly numbers: readonly number[];
  private readonly words: ReadonlySet<string>;
  private readonly minScore?: number;

  constructor(hints: Hints) {
    // People also write a whole point, as in -1,-1.
    const given = (hints.missing ?? [])
      .filter((value) => !isNone(value))
      .map((value) => String(value).replace(/^\s*([^,]+)(,\s*\1)+\s*$/, '$1'));
    this.mayGuess = mayGuess(hints);
    this.numbers = given.map((text) => valueOf(text) ?? NaN).filter(Number.isFinite);
    this.words = new Set(given.map((text) => bare(text).toLowerCase()));
    this.minScore = hints.minScore;
  }

  isWord(cell?: string): boolean {
    return this.words.has(bare(cell).toLowerCase());
  }

  /** Empties the values of a position and velocity that mean "none", and says whether the position had one. */
  blank(values: Float64Array): boolean {
    const { numbers } = this;
    let isFound = this.mayGuess && Math.abs(values[0]) >= LARGEST_FLOAT && values[0] === values[1];
    if (numbers.length === 0) return isFound;
    isFound ||= numbers.includes(values[0]) && numbers.includes(values[1]);
    values.forEach((value, k) => {
      // A fish can pass through 0 or -1 along one axis.
      if (value === 0 || value === -1 || !numbers.includes(value)) return;
      values[k] = NaN;
      isFound ||= k < 2;
    });
    return isFound;
  }

  /** What a score says of its point. */
  markOf(score: number): number {
    // A negative score usually means that there is none.
    const isLow = score >= 0 && score < USUAL_MIN_SCORE;
    if (this.minScore === undefined ? isLow && this.mayGuess : score < this.minScore) return MARK.lowScore;
    return isLow ? MARK.wanted : 0;
  }
}
