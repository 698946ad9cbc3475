// Reads one file's rows into the store.
import { InputError, quote } from '../scenario/input-error.ts';
import { Numbers, bare, isGap } from './cells.ts';
import type { Layout } from './layout.ts';
import type { Store } from './store.ts';

/** Its rows have a time; or each is a frame; or they are all one frame. */
export type Timing = 'column' | 'rows' | 'none';

/** A spreadsheet's last row, which sums up the others. */
const SUMMARY = /^\s*(total|totals|sum|mean|average|summe|gesamt|somme|moyenne|suma|promedio):?\s*$/i;

export class Rows {
  /** One for each column. */
  readonly numbers: readonly Numbers[];
  readonly timing: Timing;
  /** Positions that are missing, and rows that are no data: units, a note, a total, or the header again. */
  readonly skipped = { gaps: 0, words: 0 };
  private readonly layout: Layout;
  private readonly names: readonly string[];
  private readonly store: Store;
  private readonly file: string;
  private readonly isAlone: boolean;
  private readonly used: readonly number[];
  private readonly values = new Float64Array(6);
  private rows = 0;
  private numbered = 0;

  /** A `file` that is one of several names the fish in it. */
  constructor(layout: Layout, names: readonly string[], store: Store, file?: string) {
    const { time, id, slots } = (this.layout = layout);
    this.names = names;
    this.numbers = names.map(() => new Numbers());
    this.store = store;
    this.file = file ?? '';
    this.isAlone = id === undefined && slots.length === 1;
    const isOneFrame =
      id !== undefined || (this.isAlone && file === undefined && slots[0].velocity !== undefined);
    this.timing = time ? 'column' : isOneFrame ? 'none' : 'rows';
    this.used = [...(time ? [time.column] : []), ...slots.flatMap(({ position }) => position)];
  }

  read(row: string[], line: number): void {
    const { numbers, names } = this;
    if (row.length <= 1 && bare(row[0]) === '') return;
    // R leaves the column of row numbers out of its header.
    const isNumbered =
      row.length === names.length + 1 && bare(row[0]) === String(this.rows + 1) && bare(row.at(-1)) !== '';
    const cells = isNumbered && this.numbered++ === this.rows ? row.slice(1) : row;
    if (this.used.every((column) => bare(cells[column]) === '')) return;
    if (
      SUMMARY.test(cells[0]) ||
      !this.used.some(
        (column) => numbers[column].readTime(cells[column], line) !== undefined && bare(cells[column]) !== '',
      )
    ) {
      this.skipped.words++;
      return;
    }
    if (cells.length > names.length && cells.slice(names.length).some((cell) => bare(cell) !== ''))
      throw new InputError(
        `line ${line} has ${cells.length} cells, but the header has ${names.length}. If they are decimal commas, save it with semicolons or tabs.`,
      );
    this.add(cells, line);
    this.rows++;
  }

  private add(cells: readonly string[], line: number): void {
    const { layout, numbers, store, values } = this;
    const { time: clock, id, slots } = layout;
    const time = clock
      ? clock.seconds *
        (numbers[clock.column].readTime(cells[clock.column], line) ?? this.refuse(cells, clock.column, line))
      : this.timing === 'rows'
        ? this.rows
        : 0;
    const identity = id === undefined ? undefined : bare(cells[id]);
    if (Number.isNaN(time) || (identity !== undefined && !store.knows(identity) && isGap(identity)))
      return void (this.skipped.gaps += slots.length);
    store.addFrame(time);
    const own = this.timing === 'none' ? String(this.rows) : this.file;
    for (const { name, position, velocity = [] } of slots) {
      values.fill(NaN);
      position.forEach(
        (column, axis) =>
          (values[axis] = numbers[column].read(cells[column], line) ?? this.refuse(cells, column, line)),
      );
      velocity.forEach(
        (column, axis) =>
          (values[3 + axis] = numbers[column].read(cells[column], line) ?? this.refuse(cells, column, line)),
      );
      if (Number.isNaN(values[0] + values[1])) this.skipped.gaps++;
      else store.add(time, identity ?? name ?? own, values, line);
    }
  }

  private refuse(cells: readonly string[], column: number, line: number): never {
    throw new InputError(
      `line ${line} has ${quote(bare(cells[column]))} under ${quote(this.names[column])}, which is neither a number nor a gap.`,
    );
  }
}
