// From a header to the columns that hold the time, the identity, and each fish's position and velocity.
import { InputError, match, quote, suggest } from '../scenario/input-error.ts';
import {
  type Coordinate,
  coordinateOf,
  isFrame,
  isIdentity,
  secondsIn,
  timeliness,
  wordsOf,
} from './names.ts';

export const COLUMN_FLAGS = ['time', 'frame', 'id', 'x', 'y', 'z', 'vx', 'vy', 'vz'] as const;
type Flag = (typeof COLUMN_FLAGS)[number];

/** What a user can say of a file. A column is named by its header, or is `none`. */
export interface Hints extends Partial<Record<Flag, string>> {
  readonly fps?: number;
  /** The part of the body to follow, where there are several. */
  readonly part?: string;
}

export interface Column {
  readonly name: string;
  /** Where a header of several rows gives it. */
  readonly fish?: string;
}

/** The columns of one fish in a wide table, or of every row's fish in a long one. */
export interface Slot {
  readonly name?: string;
  readonly position: readonly number[];
  readonly velocity?: readonly number[];
}

export interface Layout {
  readonly time?: { readonly column: number; readonly isFrame: boolean; readonly seconds: number };
  readonly id?: number;
  readonly slots: readonly Slot[];
  readonly notes: readonly string[];
}

/** The x, y and perhaps z of one thing. */
interface Point {
  readonly kind: Coordinate['kind'];
  readonly of: readonly string[];
  readonly fish?: string;
  /** For each axis, the columns that could be it. */
  readonly axes: number[][];
}

/** The parts that stand best for a whole fish come first. */
const MIDDLES = ['wcentroid', 'centroid', '', 'centre', 'center', 'body', 'middle'];
const BODY_PART = /head|tail|nose|snout|eye|fin|spine|body|cent(er|re|roid)|^$/;
const isNumber = (word: string): boolean => /^\d/.test(word);

function pointsOf(columns: readonly Column[]): Point[] {
  const points = new Map<string, Point>();
  columns.forEach(({ name, fish }, column) => {
    const coordinate = coordinateOf(name);
    if (!coordinate) return;
    const { kind, of, axis } = coordinate;
    const key = JSON.stringify([kind, of, fish]);
    if (!points.has(key)) points.set(key, { kind, of, fish, axes: [[], [], []] });
    points.get(key)!.axes[axis].push(column);
  });
  return [...points.values()].filter(({ axes: [x, y] }) => x.length > 0 && y.length > 0);
}

export function isHeader(columns: readonly Column[], hints: Hints): boolean {
  const names = columns.map(({ name }) => name);
  const isNamed = [hints.x, hints.y].some((name) => name !== undefined && match(name, names) !== undefined);
  return isNamed || pointsOf(columns).some(({ kind }) => kind === 'position');
}

export function layoutOf(columns: readonly Column[], hints: Hints): Layout {
  return new LayoutFinder(columns, hints).layout();
}

class LayoutFinder {
  private readonly columns: readonly Column[];
  private readonly names: string[];
  private readonly hints: Hints;
  private readonly notes: string[] = [];

  constructor(columns: readonly Column[], hints: Hints) {
    this.columns = columns;
    this.names = columns.map(({ name }) => name);
    this.hints = hints;
  }

  layout(): Layout {
    const { hints, notes } = this;
    const time = this.time();
    const id = this.choose('id', 'the identity', this.where(isIdentity));
    const points = pointsOf(this.columns);
    const isNamed = (hints.x ?? hints.y) !== undefined;
    const fish = isNamed ? new Map() : this.byFish(points, id);
    const slots =
      fish.size > 1
        ? [...fish].map(([name, own]) => ({ name, ...this.slot(own as Point[]) }))
        : [this.slot(points)];
    const [{ position, velocity }] = slots;
    const more = slots.length > 1 ? ' and so on' : '';
    notes.unshift(
      slots.length > 1
        ? `Wide, with columns for ${slots.length} fish.`
        : id === undefined
          ? 'No column for the identity.'
          : `Long, with the identity in ${this.list([id])}.`,
      `Positions are ${this.list(position)}${more}.`,
      velocity
        ? `Velocities are ${this.list(velocity)}${more}.`
        : 'Velocities come from the positions in neighbouring frames.',
    );
    return { time, id, slots, notes: [...new Set(notes)] };
  }

  /** Frames with a known rate are more exact than a time that has been rounded. */
  private time(): Layout['time'] {
    const { time, frame, fps } = this.hints;
    const frames = (): Layout['time'] => {
      const column = this.choose('frame', 'the frame', this.where(isFrame));
      return column === undefined ? undefined : { column, isFrame: true, seconds: 1 };
    };
    const times = (): Layout['time'] => {
      const best = Math.max(1, ...new Set(this.names.map(timeliness)));
      const column = this.choose(
        'time',
        'the time',
        this.where((name) => timeliness(name) === best),
      );
      return column === undefined
        ? undefined
        : { column, isFrame: false, seconds: secondsIn(this.names[column]) };
    };
    return time === undefined && (frame ?? fps) !== undefined ? (frames() ?? times()) : (times() ?? frames());
  }

  /** The points of each fish of a wide table, with the fish's own name taken out of theirs. */
  private byFish(points: readonly Point[], id?: number): Map<string, Point[]> {
    const positions = points.filter(({ kind }) => kind === 'position');
    const numberOf = ({ of, fish }: Point): string | undefined => fish ?? of.find(isNumber);
    const isNumbered = new Set(positions.map(numberOf).filter((name) => name !== undefined)).size > 1;
    if (id !== undefined) {
      const hasPlain = positions.some((point) => numberOf(point) === undefined);
      if (!isNumbered || hasPlain || (this.hints.id ?? this.hints.part) !== undefined) return new Map();
      throw new InputError(
        `it has both an identity, ${this.list([id])}, and numbered positions. If each number is a fish, give --id none. If it is a part of one, give --part.`,
      );
    }
    const fish = new Map<string, Point[]>();
    const hasParts = positions.some(({ of }) => BODY_PART.test(of.join(' ')));
    for (const point of points) {
      const name = isNumbered ? numberOf(point) : hasParts ? undefined : point.of.join(' ');
      if (name === undefined) continue;
      const of = isNumbered
        ? point.of.filter((_, n) => point.fish !== undefined || n !== point.of.indexOf(name))
        : [];
      fish.set(name, [...(fish.get(name) ?? []), { ...point, of }]);
    }
    return new Map([...fish].filter(([, own]) => own.some(({ kind }) => kind === 'position')));
  }

  private slot(points: readonly Point[]): Slot {
    const [places, velocities] = (['position', 'velocity'] as const).map((wanted) =>
      points.filter(({ kind }) => kind === wanted),
    );
    const partOf = ({ of }: Point): string => of.join(' ');
    const named = this.hints.x === undefined ? undefined : this.choose('x', '', []);
    const place =
      named === undefined
        ? this.part(places, places.map(partOf))
        : places.find(({ axes }) => axes[0].includes(named));
    // A velocity of another part of the body will not do.
    const free = velocities.filter((point) => !places.some((other) => partOf(other) === partOf(point)));
    const own = velocities.filter((point) => place && partOf(point) === partOf(place));
    const columnsOf = (
      flags: readonly Flag[],
      what: string,
      found: readonly Point[],
    ): (number | undefined)[] =>
      flags.map((flag, axis) =>
        this.choose(
          flag,
          `${what} along ${'xyz'[axis]}`,
          found.flatMap(({ axes }) => axes[axis]),
        ),
      );
    const [x, y, z] = columnsOf(['x', 'y', 'z'], 'the position', place ? [place] : []);
    if (x === undefined || y === undefined)
      throw new InputError('it needs both an x and a y. Name their columns with --x and --y.');
    const position = z === undefined ? [x, y] : [x, y, z];
    if (this.isNone('vx')) return { position };
    const velocity = columnsOf(['vx', 'vy', 'vz'], 'the velocity', own.length > 0 ? own : free).slice(
      0,
      position.length,
    );
    if (velocity.every((column) => column !== undefined)) return { position, velocity };
    if (this.hints.vx ?? this.hints.vy ?? this.hints.vz)
      throw new InputError(
        'a velocity needs a column for each axis: --vx, --vy and, in three dimensions, --vz.',
      );
    return { position };
  }

  private part(places: readonly Point[], parts: readonly string[]): Point | undefined {
    const { part } = this.hints;
    if (part !== undefined) {
      const wanted = wordsOf(part);
      const found =
        places.find(({ of }) => of.join() === wanted.join()) ??
        places.find(({ of }) => wanted.every((word) => of.includes(word)));
      if (found) return found;
      throw new InputError(`--part ${quote(part)} is not among its parts. ${suggest(part, parts)}`);
    }
    const chosen = MIDDLES.find((middle) => parts.includes(middle)) ?? parts[0];
    if (parts.length > 1)
      this.notes.push(
        `Of the parts ${parts.slice(0, 20).map(quote).join(', ')}, it follows ${quote(chosen)}. --part picks another.`,
      );
    return places[parts.indexOf(chosen)];
  }

  /** The column that a flag names, or else the only one that is left. */
  private choose(flag: Flag, what: string, candidates: readonly number[]): number | undefined {
    const name = this.hints[flag];
    if (this.isNone(flag)) return undefined;
    if (name === undefined) {
      const taken = COLUMN_FLAGS.flatMap((other) => this.hints[other] ?? []);
      const left = candidates.filter((column) => match(this.names[column], taken) === undefined);
      if (left.length > 1)
        throw new InputError(
          `${this.list(left.slice(0, 8))} could each be ${what}. Name one with --${flag}.`,
        );
      return left[0];
    }
    const found = this.where((given) => match(name, [given]) !== undefined);
    if (found.length === 1) return found[0];
    if (found.length > 1)
      throw new InputError(`${found.length} columns have the name ${quote(name)}. Rename all but one.`);
    throw new InputError(
      `--${flag} names ${quote(name)}, which is not a column. ${suggest(name, this.names.slice(0, 40)).replaceAll(/\p{Cc}/gu, '?')}`,
    );
  }

  private isNone(flag: Flag): boolean {
    return match(this.hints[flag] ?? '', ['none']) !== undefined;
  }

  private where(test: (name: string) => boolean): number[] {
    return this.names.flatMap((name, column) => (test(name) ? [column] : []));
  }

  private list(columns: readonly number[]): string {
    return columns.map((column) => quote(this.names[column])).join(', ');
  }
}
