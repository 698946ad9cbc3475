// From a header to the columns that hold the time, the identity, and each fish's position and velocity.
import type { Arenas } from './arenas.ts';
import { isNumeric, valueOf } from './cells.ts';
import { Columns } from './columns.ts';
import type { Header } from './header.ts';
import type { Hints } from './hints.ts';
import { frameRank, identityRank, isArena, isKeypoint, keyOf, secondsIn, timeliness } from './names.ts';
import { type Column, isBodyPart, pointsOf } from './points.ts';
import { type Part, SlotFinder } from './slots.ts';
import { conventionOf } from './trackers.ts';

export type { Hints };

interface TimeColumn {
  readonly column: number;
  readonly isFrame: boolean;
  /** In one of its units. */
  readonly seconds: number;
  /** A column of frames beside the times, by which to mend them if they are rounded. */
  readonly frames?: number;
}

export interface Layout {
  readonly columns: Columns;
  readonly time?: TimeColumn;
  readonly id?: number;
  /** The columns that say which arena and which part of the body a row is of. */
  readonly arena?: number;
  readonly part?: number;
  /** A column in which the tracker marks the rows that have no valid position. */
  readonly invalid?: number;
  /** The first that has any position is followed. */
  readonly parts: readonly Part[];
}

/** Frames with a known rate are more exact than a time that has been rounded. */
function timeColumnOf(
  columns: Columns,
  { sample }: Header,
  hints: Hints,
  known?: number,
): TimeColumn | undefined {
  const counters = columns.best(frameRank);
  const frames = (): TimeColumn | undefined => {
    const column = columns.choose('frame', 'the frame', counters);
    return column === undefined ? undefined : { column, isFrame: true, seconds: 1 };
  };
  const times = (): TimeColumn | undefined => {
    const column = columns.choose(
      'time',
      'the time',
      known === undefined ? columns.best(timeliness) : [known],
    );
    if (column === undefined) return undefined;
    const data = sample.findIndex((row) => row.some((cell) => isNumeric(cell)));
    const unit = sample.slice(0, Math.max(0, data)).findLast((row) => row[column])?.[column] ?? '';
    const isFree = (hints.time ?? hints.frame) === undefined;
    return {
      column,
      isFrame: /^frames?$/.test(keyOf(unit)),
      seconds: secondsIn(columns.names[column]) ?? secondsIn(unit) ?? 1,
      frames: isFree ? columns.free(counters)[0] : undefined,
    };
  };
  const prefersFrames = hints.time === undefined && (hints.frame ?? hints.fps) !== undefined;
  return prefersFrames ? (frames() ?? times()) : (times() ?? frames());
}

/** A column called "part", "node" or "landmark" may be something else, such as a part of the experiment. */
function partColumnOf(
  columns: Columns,
  { sample }: Header,
  hints: Hints,
  keys: number[],
): number | undefined {
  const rows = sample.filter((row) => row.some((cell) => isNumeric(cell)));
  const hasRepeats = new Set(rows.map((row) => keys.map((key) => row[key]).join())).size < rows.length;
  return columns
    .free(columns.where(isKeypoint))
    .find(
      (column) =>
        /^(keypoint|bodypart)/.test(keyOf(columns.names[column])) ||
        hints.part !== undefined ||
        hasRepeats ||
        rows.some((row) => isBodyPart(row[column] ?? '')),
    );
}

/** A score in whole numbers, as from 0 to 5, is someone's rating, and says nothing of how sure the tracker was. */
function withoutRatings(parts: readonly Part[], { sample }: Header): readonly Part[] {
  const [{ score }] = parts[0].slots;
  const scores = score === undefined ? [] : sample.map((row) => valueOf(row[score]) || 0);
  if (!scores.every(Number.isInteger) || !scores.some((value) => value > 1)) return parts;
  return parts.map((part) => ({ ...part, slots: part.slots.map((slot) => ({ ...slot, score: undefined })) }));
}

/** Blanks the columns of other arenas. */
function inArena(columns: readonly Column[], arenas: Arenas): Column[] {
  return columns.map((column) => {
    if (column.arena === undefined) return column;
    if (arenas.areJoined) return { ...column, fish: `${column.arena} ${column.fish}` };
    return arenas.includes(column.arena) ? column : { name: '' };
  });
}

/** It is undefined if the whole table is of another arena. */
export function layoutOf(header: Header, hints: Hints, arenas: Arenas): Layout | undefined {
  const isNamed = hints.x !== undefined && hints.arena === undefined;
  const kept = isNamed ? header.columns : inArena(header.columns, arenas);
  const hasArenas = (some: readonly Column[]): boolean => some.some(({ arena }) => arena !== undefined);
  if (hasArenas(header.columns) && !hasArenas(kept)) return undefined;
  if (header.arena !== undefined && !arenas.includes(header.arena)) return undefined;

  const columns = new Columns(
    header.columns.map(({ name }) => name),
    hints,
  );
  const known = conventionOf(header);
  const time = timeColumnOf(columns, header, hints, known.time);
  const id =
    columns.named('x').length > 1
      ? undefined
      : columns.choose(
          'id',
          'the identity',
          known.id === undefined ? columns.best(identityRank) : [known.id],
        );
  const part = partColumnOf(
    columns,
    header,
    hints,
    [time?.column, time?.frames, id].filter((column) => column !== undefined),
  );
  const finder = new SlotFinder(columns, part === undefined ? hints : { ...hints, part: undefined });
  const found = finder.parts(pointsOf(kept), id);
  const parts = (hints.minScore ?? hints.score) === undefined ? withoutRatings(found, header) : found;
  // The schools of one world swim together, so they are read together unless one is asked for.
  const isSchool = (name: string): boolean => hints.arena !== undefined && keyOf(name) === 'school';
  const [arena] = columns.free([...columns.where(isArena), ...columns.where(isSchool)]);
  const isFlag = (column: number): boolean =>
    header.sample.every((row) => !((valueOf(row[column]) ?? 0) > 1));
  const invalid = columns.where((name) => /^(missing|ignore)$/.test(keyOf(name))).find(isFlag);
  return { columns, time, id, arena, part, parts, invalid: parts[0].slots.length > 1 ? undefined : invalid };
}

export function describeLayout({ columns, id }: Layout, { slots }: Part, isIdentified: boolean): string[] {
  const [{ position, velocity }] = slots;
  const more = slots.length > 1 ? ' and so on' : '';
  return [
    slots.length > 1
      ? `Wide, with columns for ${slots.length} fish.`
      : id === undefined
        ? 'No column for the identity.'
        : isIdentified
          ? `Long, with the identity in ${columns.list([id])}.`
          : `The identity, ${columns.list([id])}, is empty, so it is all one fish.`,
    `Positions are ${columns.list(position)}${more}.`,
    velocity
      ? `Velocities are ${columns.list(velocity)}${more}.`
      : 'Velocities come from the positions in neighbouring frames.',
  ];
}
