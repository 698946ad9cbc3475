// The columns of each fish's position, velocity and score, for each part of the body that could be followed.
import { InputError, quote, suggest } from '../../scenario/input-error.ts';
import { type Columns, listOfNumbers } from './columns.ts';
import { type Flag, type Hints, isNone } from './hints.ts';
import { scoreOf, wordsOf } from './names.ts';
import { type Point, byFish, fishOf, isNumbered, partOf, partRank, positionsOf } from './points.ts';

/** The columns of one fish in a wide table, or of every row's fish in a long one. */
export interface Slot {
  readonly name?: string;
  readonly position: readonly number[];
  readonly velocity?: readonly number[];
  readonly score?: number;
}

export interface Part {
  readonly name: string;
  readonly slots: readonly Slot[];
  /** Whether the table has other parts. */
  readonly hasOthers?: boolean;
}

/** If the best part is empty, so many others are tried. */
const MOST_PARTS = 30;
const POSITION: readonly Flag[] = ['x', 'y', 'z'];
const VELOCITY: readonly Flag[] = ['vx', 'vy', 'vz'];

export function refusePart(wanted: string, parts: readonly string[]): never {
  throw new InputError(
    parts.some(Boolean)
      ? `--part ${quote(wanted)} is not among its parts. ${suggest(wanted, parts.slice(0, 40)).replaceAll(/\p{Cc}/gu, '?')}`
      : 'it names no parts of the body, so leave out --part.',
  );
}

export class SlotFinder {
  private readonly columns: Columns;
  private readonly hints: Hints;

  constructor(columns: Columns, hints: Hints) {
    this.columns = columns;
    this.hints = hints;
  }

  /** The best part comes first. */
  parts(points: readonly Point[], id?: number): Part[] {
    const { columns, hints } = this;
    if (columns.named('x').length > 1) return [{ name: '', slots: this.listed() }];
    const [named] = columns.named('x');
    if (named !== undefined) {
      const place = positionsOf(points).find(({ axes }) => axes[0].includes(named));
      return [{ name: '', slots: [this.slot(points, place, true)] }];
    }
    const wide =
      hints.y === undefined && this.isWide(points, id) ? byFish(points) : new Map<string, Point[]>();
    const fish: [string | undefined, readonly Point[]][] = wide.size > 1 ? [...wide] : [[undefined, points]];
    const ranked = fish.map(([, own]) => this.rank(positionsOf(own)));
    const partAt = (place: Point | undefined, n: number): Part => ({
      name: place ? partOf(place) : '',
      hasOthers: positionsOf(fish[0][1]).length > 1,
      slots: fish.map(([name, own], k) => {
        const same = n > 0 ? ranked[k].find((other) => partOf(other) === partOf(place!)) : undefined;
        return { name, ...this.slot(own, same ?? ranked[k][0], fish.length === 1) };
      }),
    });
    const others = ranked[0]
      .slice(1, MOST_PARTS)
      .filter(({ axes }) => axes.every((candidates) => columns.free(candidates).length <= 1))
      .filter(({ axes }) => columns.free([axes[0][0], axes[1][0]]).length === 2);
    return [ranked[0][0], ...((hints.z ?? hints.vx) === undefined || fish.length === 1 ? others : [])].map(
      partAt,
    );
  }

  private isWide(points: readonly Point[], id?: number): boolean {
    if (id === undefined) return true;
    const positions = positionsOf(points);
    const hasPlain = positions.some((point) => fishOf(point) === undefined);
    if (!isNumbered(positions) || hasPlain || (this.hints.id ?? this.hints.part) !== undefined) return false;
    throw new InputError(
      `it has both an identity, ${this.columns.list([id])}, and numbered positions. If each number is a fish, give --id none. If it is a part of one, give --part ${quote(partOf(positions[0]))}.`,
    );
  }

  /** The part that is asked for, or else all of them, the best first. */
  private rank(places: readonly Point[]): Point[] {
    const { part } = this.hints;
    if (part === undefined) return places.toSorted((a, b) => partRank(partOf(a)) - partRank(partOf(b)));
    const wanted = wordsOf(part);
    return [
      places.find(({ of }) => of.join('') === wanted.join('')) ??
        places.find(({ of }) => wanted.every((word) => of.includes(word))) ??
        refusePart(part, places.map(partOf)),
    ];
  }

  /** Where --x and its kin each list a column for every fish. */
  private listed(): Slot[] {
    const [xs, ys, zs, vxs, vys, vzs, scores] = [...POSITION, ...VELOCITY, 'score' as const].map((flag) =>
      this.columns.named(flag),
    );
    if (
      ys.length === 0 ||
      [ys, zs, vxs, vys, vzs, scores].some(({ length }) => length > 0 && length !== xs.length)
    )
      throw new InputError(
        `--x names ${xs.length} columns, so --y and any others of a fish must name as many.`,
      );
    return xs.map((x, n) => {
      const position = zs.length > 0 ? [x, ys[n], zs[n]] : [x, ys[n]];
      const velocity = this.whole([vxs[n], vys[n], vzs[n]].slice(0, position.length));
      return { name: String(n + 1), position, velocity, score: scores[n] };
    });
  }

  private slot(points: readonly Point[], place: Point | undefined, isOnly: boolean): Slot {
    const { columns } = this;
    const places = positionsOf(points);
    if (place && this.hints.x === undefined) this.refuseTwins(place);
    // Of x_px, y_px, x_cm and y_cm, the x that is named picks its y.
    const turn = place?.axes[0].indexOf(columns.named('x')[0]) ?? -1;
    const [x, y, z] = POSITION.map((flag, axis) => {
      const found = place?.axes[axis] ?? [];
      const isPaired = turn >= 0 && found.length === place!.axes[0].length;
      return columns.choose(flag, `the position along ${flag}`, isPaired ? [found[turn]] : found);
    });
    if (x === undefined || y === undefined)
      throw new InputError('it needs both an x and a y. Name their columns with --x and --y.');
    const position = z === undefined ? [x, y] : [x, y, z];
    const ofRow = isOnly && place?.score === undefined ? columns.where(isScoreOfRow) : [];
    const score = columns.choose('score', '', place?.score === undefined ? ofRow.slice(0, 1) : [place.score]);
    if (isNone(this.hints.vx)) return { position, score };

    const velocities = points.filter(({ kind }) => kind === 'velocity');
    const own = velocities.filter(
      (point) => place && partOf(point) === partOf(place) && point.fish === place.fish,
    );
    // A velocity of another part of the body will not do.
    const free = velocities.filter((point) => !places.some((other) => partOf(other) === partOf(point)));
    const velocity = VELOCITY.map((flag, axis) =>
      columns.choose(
        flag,
        `the velocity along ${flag[1]}`,
        (own.length > 0 ? own : free).flatMap(({ axes }) => axes[axis]),
      ),
    );
    return { position, score, velocity: this.whole(velocity.slice(0, position.length)) };
  }

  /** Columns such as x,y,x,y are likelier to be several fish than several versions of one. */
  private refuseTwins({ axes }: Point): void {
    const [xs, ys] = axes;
    const { columns } = this;
    if (xs.length < 2 || xs.length !== ys.length || xs.some((x) => columns.names[x] !== columns.names[xs[0]]))
      return;
    const flags = axes.flatMap((found, axis) =>
      found.length === xs.length
        ? `--${POSITION[axis]} ${listOfNumbers(found.map((column) => column + 1))}`
        : [],
    );
    throw new InputError(
      `${xs.length} columns have the name ${quote(columns.names[xs[0]])}. Give --x the number of one or, if each is another fish: ${flags.join(' ')}`,
    );
  }

  private whole(velocity: readonly (number | undefined)[]): readonly number[] | undefined {
    if (velocity.every((column) => column !== undefined)) return velocity;
    if (VELOCITY.some((flag) => this.columns.named(flag).length > 0))
      throw new InputError(
        'a velocity needs a column for each axis: --vx, --vy and, in three dimensions, --vz.',
      );
    return undefined;
  }
}

/** A score of the whole detection, and not of one of its parts. */
const isScoreOfRow = (name: string): boolean =>
  /^(|class|instance|detection|det|box|bbox)$/.test(scoreOf(name)?.join('') ?? '-');
