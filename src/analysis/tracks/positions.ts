// Reads the positions in one table's rows of data into the store.
import { InputError, quote } from '../../scenario/input-error.ts';
import type { Arenas } from './arenas.ts';
import { Numbers, bare, decimalsOf, isGap, valueOf } from './cells.ts';
import type { Hints } from './hints.ts';
import type { Layout } from './layout.ts';
import { Missing } from './missing.ts';
import { PartRanks } from './part-ranks.ts';
import type { Part, Slot } from './slots.ts';
import { MARK } from './sorted.ts';
import type { Store } from './store.ts';

/** Its rows have a time; or each is a frame; or they are all one frame. */
export type Timing = 'column' | 'rows' | 'none';

/** A coordinate that ends the file with no line break, so that it may have lost digits. */
export interface Ending {
  readonly axis: number;
  readonly text: string;
  readonly value: number;
  readonly line: number;
}

/** What the tables of one recording share. */
export interface Recording {
  readonly hints: Hints;
  readonly store: Store;
  readonly arenas: Arenas;
}

const TRUE = /^(1([.,]0*)?|t|true|yes|wahr|vrai)$/i;

const columnsOf = ({ position, velocity = [], score }: Slot): number[] =>
  score === undefined ? [...position, ...velocity] : [...position, ...velocity, score];

export class Positions {
  /** One for each column. */
  readonly numbers: readonly Numbers[];
  readonly timing: Timing;
  readonly mayGuess: boolean;
  /** The parts that a column names, row by row. */
  readonly rowParts: PartRanks;
  /** Of the positions that were looked for, those that had a value of --missing, that the tracker marks, that were cut off, or that had no time. */
  readonly counts = { all: 0, named: 0, invalid: 0, cut: 0, untimed: 0 };
  /** The part whose columns are read, and the rank of the part whose rows are. */
  part: Part;
  rowPart = Infinity;
  /** Whether any row has had an identity. */
  isIdentified = false;
  /** The most decimals that a time has, where there are frames to mend it by. */
  decimals = 0;
  ending?: Ending;
  private readonly layout: Layout;
  private readonly store: Store;
  private readonly arenas: Arenas;
  private readonly missing: Missing;
  private readonly file: string;
  private readonly firstRow: number;
  private readonly values = new Float64Array(6);
  /** The best of the layout's parts that has had a position. */
  private bestPart: number;
  private bestRowPart = Infinity;
  private rows = 0;
  private timeCell?: string;
  private time = NaN;

  /** A `file` that is one of several names the fish in it. */
  constructor(layout: Layout, { hints, store, arenas }: Recording, file?: string) {
    const { time, id, parts, columns } = (this.layout = layout);
    const { slots } = (this.part = parts[0]);
    this.numbers = columns.names.map(() => new Numbers());
    this.store = store;
    this.arenas = arenas;
    this.missing = new Missing(hints);
    this.mayGuess = this.missing.mayGuess;
    this.rowParts = new PartRanks(hints.part);
    this.file = file ?? '';
    this.firstRow = store.count;
    this.bestPart = parts.length > 1 ? parts.length : 0;
    const isOneFrame =
      id !== undefined || (slots.length === 1 && file === undefined && slots[0].velocity !== undefined);
    this.timing = time ? 'column' : isOneFrame ? 'none' : 'rows';
  }

  knows(identity: string): boolean {
    return this.store.knows(identity);
  }

  holdsNumbers(column: number): boolean {
    return (
      column === this.layout.time?.column || this.part.slots.some((slot) => columnsOf(slot).includes(column))
    );
  }

  /** Whether the cell is a number or a gap. */
  isValue(cells: readonly string[], column: number, line: number): boolean {
    const cell = cells[column];
    return (
      cell === this.timeCell ||
      this.numbers[column].readTime(cell, line) !== undefined ||
      this.missing.isWord(cell)
    );
  }

  /** A line that was cut off after these cells. A fish that needs any later one is a gap. */
  addCut(cells: readonly string[], line: number): void {
    const { time, id, arena, part, invalid } = this.layout;
    const { slots } = this.part;
    const isWhole = (columns: (number | undefined)[]): boolean =>
      columns.every((column = -1) => column < cells.length);
    const hasKeys = isWhole([time?.column, time?.frames, id, arena, part, invalid]);
    const whole = hasKeys ? slots.filter((slot) => isWhole(columnsOf(slot))) : [];
    if (hasKeys) this.add(cells, line, whole);
    this.counts.all += slots.length - whole.length;
    this.counts.cut += slots.length - whole.length;
  }

  /** A last line that looks whole. Its fish's track may yet show that it is not. */
  addUnended(cells: readonly string[], line: number): void {
    const { layout, store } = this;
    const last = cells.length - 1;
    const before = store.count;
    this.add(cells, line, undefined, last);
    const axis = this.part.slots.at(-1)!.position.indexOf(last);
    if (axis >= 0) this.ending = { axis, text: bare(cells[last]), value: this.values[axis], line };
    if (store.count > before && [layout.id, layout.time?.column].includes(last) && this.mayGuess)
      store.doubtLatest();
  }

  add(cells: readonly string[], line: number, only?: readonly Slot[], unended?: number): void {
    const { layout, store, counts } = this;
    const { id, arena, invalid } = layout;
    const arenaName = arena === undefined ? '' : bare(cells[arena]);
    if (arenaName !== '' && !this.arenas.includes(arenaName)) return;
    const isTimed = this.setTime(cells, line);
    this.rows++;
    if (this.bestPart > 0 && !only) this.tryBetterParts(cells, line);
    if (layout.part !== undefined && !this.isFollowed(cells, layout.part, line)) return;
    const slots = only ?? this.part.slots;
    counts.all += slots.length;
    if (!isTimed) return void (counts.untimed += slots.length);

    let identity = id === undefined ? undefined : bare(cells[id]);
    // Rows with no identity are one fish, unless other rows have one.
    if (identity === '' || (identity !== undefined && !store.knows(identity) && isGap(identity))) {
      if (this.isIdentified) return;
      identity = this.file;
    } else if (identity !== undefined && !this.isIdentified) {
      this.isIdentified = true;
      this.restart();
    }
    const prefix = this.arenas.areJoined && arenaName !== '' ? `${arenaName} ` : '';
    const own = this.timing === 'none' ? String(this.rows - 1) : this.file;
    const isInvalid = invalid !== undefined && this.mayGuess && TRUE.test(bare(cells[invalid]));
    for (const slot of slots) {
      const marks = this.readSlot(cells, slot, line, true);
      if (marks === undefined) continue;
      const isLast = unended !== undefined && (slots.length === 1 || slot.position.includes(unended));
      if (isInvalid) counts.invalid++;
      else
        store.add(
          prefix + (identity ?? slot.name ?? own),
          this.values,
          line,
          marks | (isLast ? MARK.unended : 0),
        );
    }
  }

  private setTime(cells: readonly string[], line: number): boolean {
    const { time: clock, columns } = this.layout;
    for (const { flag, columns: pair } of columns.repeats) {
      const [one, other] = [cells[pair[0]], cells[pair[1]]];
      if (one === other || !bare(other) || (valueOf(one) ?? bare(one)) === (valueOf(other) ?? bare(other)))
        continue;
      throw new InputError(
        `${columns.list([pair[0]])} and ${columns.list([pair[1]])} differ on line ${line}. Choose one, as with --${flag} ${pair[0] + 1}.`,
      );
    }
    if (!clock) this.time = this.timing === 'rows' ? this.rows : 0;
    else if (cells[clock.column] !== this.timeCell) {
      const cell = (this.timeCell = cells[clock.column]);
      const value = this.numbers[clock.column].readTime(cell, line);
      this.time = clock.seconds * (value ?? this.gapIn(cells, clock.column, line));
      if (clock.frames !== undefined) this.decimals = Math.max(this.decimals, decimalsOf(cell ?? ''));
    }
    if (Number.isNaN(this.time)) return false;
    this.store.setTime(
      this.time,
      clock?.frames === undefined ? undefined : Number(cells[clock.frames] || NaN),
    );
    return true;
  }

  /** Fills `values`, and returns the row's marks unless it is a gap. Only the part that is followed must be readable. */
  private readSlot(
    cells: readonly string[],
    slot: Slot,
    line: number,
    isFollowed: boolean,
  ): number | undefined {
    const { numbers, values, missing } = this;
    const { position, velocity, score } = slot;
    for (let k = 0; k < 6; k++) {
      const column = k < 3 ? position[k] : velocity?.[k - 3];
      if (column === undefined) values[k] = NaN;
      else if (isFollowed)
        values[k] = numbers[column].read(cells[column], line) ?? this.gapIn(cells, column, line);
      else values[k] = valueOf(cells[column]) ?? NaN;
    }
    if (Number.isNaN(values[0] + values[1])) return undefined;
    if (missing.blank(values)) {
      if (isFollowed) this.counts.named++;
      return undefined;
    }
    return score === undefined ? 0 : missing.markOf(Number(bare(cells[score]).replace(',', '.') || NaN));
  }

  private isSeen(cells: readonly string[], { slots }: Part, line: number): boolean {
    return slots.some((slot) => (this.readSlot(cells, slot, line, false) ?? MARK.lowScore) !== MARK.lowScore);
  }

  /** A file cannot be read twice, so a lesser part is followed only until a better one has a position. */
  private tryBetterParts(cells: readonly string[], line: number): void {
    const { parts } = this.layout;
    const best = parts.findIndex((part, n) => n >= this.bestPart || this.isSeen(cells, part, line));
    if (best < 0 || best === this.bestPart) return;
    if (this.part !== parts[best]) this.restart();
    [this.bestPart, this.part] = [best, parts[best]];
  }

  private isFollowed(cells: readonly string[], column: number, line: number): boolean {
    const rank = this.rowParts.of(bare(cells[column]));
    if (rank < this.bestRowPart && this.isSeen(cells, this.part, line)) this.bestRowPart = rank;
    // Until some part is seen, the best is followed, whose scores may only seem low.
    const best = this.bestRowPart < Infinity ? this.bestRowPart : Math.min(rank, this.rowPart);
    if (best !== this.rowPart) {
      this.restart();
      [this.rowPart, this.counts.all] = [best, 0];
    }
    return rank === best && rank < Infinity;
  }

  /** Forgets this table's positions so far. */
  private restart(): void {
    this.store.count = this.firstRow;
    this.counts.named = this.counts.invalid = 0;
  }

  private gapIn(cells: readonly string[], column: number, line: number): number {
    if (this.missing.isWord(cells[column])) return NaN;
    const cell = quote(bare(cells[column]));
    throw new InputError(
      `line ${line} has ${cell} under ${this.layout.columns.list([column])}, which is neither a number nor a gap. If it means no position, give --missing ${cell}.`,
    );
  }
}
