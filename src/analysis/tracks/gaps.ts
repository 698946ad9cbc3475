// Leaves out the numbers that are no true positions, and says how many of each kind there were.
import { InputError } from '../../scenario/input-error.ts';
import { decimalsOf } from './cells.ts';
import { type Hints, mayGuess } from './hints.ts';
import { couldBegin } from './last-line.ts';
import { USUAL_MIN_SCORE } from './missing.ts';
import { Paths } from './paths.ts';
import { placeholdersOf } from './placeholders.ts';
import type { Ending } from './positions.ts';
import { MARK, type Sorted, without } from './sorted.ts';
import { wildPointsOf } from './wild-points.ts';

/** In steps: a last coordinate that lies further than this from the one before may have lost digits. */
const CUT_STEPS = 3;

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;
export const KEEP_ALL = '--missing none keeps every number.';

export class Gaps {
  sorted: Sorted;
  readonly notes: string[] = [];
  /** The last lines that their fish's paths show to be cut off. */
  readonly cutLines: number[] = [];
  private readonly interval: number;
  private cached?: Paths;

  constructor(sorted: Sorted, interval: number) {
    this.sorted = sorted;
    this.interval = interval;
  }

  private get paths(): Paths {
    return (this.cached ??= new Paths(this.sorted, this.interval));
  }

  /** The order matters: a placeholder or a cut number would also pass for a wild point. */
  find(hints: Hints, endings: readonly Ending[], usesSteps: boolean): void {
    this.lowScores(hints.minScore);
    if (!mayGuess(hints)) return;
    this.placeholders();
    this.cutNumbers(endings);
    this.wildPoints(usesSteps);
  }

  private drop(isGap: (row: number) => boolean): void {
    this.sorted = without(this.sorted, isGap);
    this.cached = undefined;
  }

  private lowScores(minScore?: number): void {
    const { marks } = this.sorted;
    if (!marks.includes(MARK.lowScore) && !marks.includes(MARK.lowScore | MARK.unended)) return;
    const low = marks.reduce((sum, mark) => sum + (mark & MARK.lowScore), 0);
    if (low === marks.length) {
      if (minScore !== undefined)
        throw new InputError(`every score is under ${minScore}. Give a lower --min-score.`);
      return void this.notes.push(`Every score is under ${USUAL_MIN_SCORE}, so the scores are ignored.`);
    }
    this.drop((row) => (marks[row] & MARK.lowScore) > 0);
    const remedy =
      minScore === undefined ? ' --min-score sets another bound, and --min-score 0 keeps them.' : '';
    this.notes.push(
      `Taken for gaps: ${counted(low, 'point')} with a score under ${minScore ?? USUAL_MIN_SCORE}.${remedy}`,
    );
  }

  private placeholders(): void {
    const { isGap, counts } = placeholdersOf(this.paths);
    if (counts.size === 0) return;
    const { marks } = this.sorted;
    const isWanted = (row: number): boolean => (marks[row] & MARK.wanted) > 0;
    const count = isGap.reduce((sum, one, row) => sum + (isWanted(row) ? 0 : one), 0);
    if (count === 0) return;
    this.drop((row) => isGap[row] > 0 && !isWanted(row));
    const values = [...counts.keys()]
      .slice(0, 5)
      .map((value) => (Number.isInteger(value) ? value : Number(value.toPrecision(7))));
    this.notes.push(
      `Taken for gaps: ${counted(count, 'position')} with the placeholder ${values.join(' or ')}. ${KEEP_ALL}`,
    );
  }

  private cutNumbers(endings: readonly Ending[]): void {
    if (endings.length === 0) return;
    const { paths } = this;
    const { marks, id, position } = this.sorted;
    const usual = paths.usualStep(undefined, (row) => (marks[row] & MARK.unended) > 0);
    const cut = new Set<number>();
    for (let row = 0; row < marks.length; row++) {
      if (!(marks[row] & MARK.unended)) continue;
      const path = paths.of(id[row]);
      const [last, earlier] = [path.at(-2), path.at(-3)];
      if (path.at(-1) !== row || last === undefined) continue;
      const ending = endings.find(({ axis, value, text }) => {
        const step = Math.max(usual, paths.step(earlier, last)) || 10 ** -decimalsOf(text);
        const reach = CUT_STEPS * step * paths.span(last, row);
        const [own, expected] = [position[3 * row + axis], position[3 * last + axis]];
        return (
          Math.fround(own) === Math.fround(value) &&
          Math.abs(own - expected) > reach &&
          couldBegin(text, expected, reach)
        );
      });
      if (ending && cut.add(row)) this.cutLines.push(ending.line);
    }
    if (cut.size > 0) this.drop((row) => cut.has(row));
  }

  /** Jumps matter only where velocities come from the steps. */
  private wildPoints(usesSteps: boolean): void {
    const found = wildPointsOf(this.paths);
    this.cached = undefined;
    if (!found) return;
    const { isGap, count, jumps, wraps } = found;
    if (count > 0) {
      this.drop((row) => isGap[row] > 0);
      this.notes.push(
        `Taken for gaps: ${counted(count, 'wild point')}, far off the fish's path. ${KEEP_ALL}`,
      );
    }
    if (jumps > 0 && usesSteps)
      this.notes.push(
        `No velocity is taken across ${counted(jumps, 'jump')}, as when a tracker swaps two fish. --missing none takes them for swimming.`,
      );
    if (wraps > 0 && usesSteps)
      this.notes.push(
        `No velocity is taken across ${counted(wraps, 'step')} from one side of a periodic box to the other.`,
      );
  }
}
