// Groups a table's columns into points, and the points by fish.
import { type Coordinate, coordinateOf, isAnimal, scoreOf, wordsOf } from './names.ts';

export interface Column {
  readonly name: string;
  /** The name without its arena and fish, where it has those. */
  readonly quantity?: string;
  /** Where the header says which fish or arena the column belongs to. */
  readonly fish?: string;
  readonly arena?: string;
}

/** The x, y and perhaps z of one thing. */
export interface Point {
  readonly kind: Coordinate['kind'];
  readonly of: readonly string[];
  readonly fish?: string;
  /** For each axis, the columns that could be it. */
  readonly axes: number[][];
  readonly score?: number;
}

/** The parts that stand best for a whole fish come first. */
const MIDDLES = ['wcentroid', 'centroid', '', 'centre', 'center', 'body', 'middle', '3 d'];
const BODY_PART = /head|tail|nose|snout|eye|fin|spine|body|cent(er|re|roid)/;
/** A number after one of these counts parts or cameras, and not fish. */
const COUNTED = /^(bodypart|part|bp|kp|keypoint|node|joint|landmark|spine|pose|midline|cam|camera)$/;
/** A fish has only one, so two of them are two fish. */
const HEAD = /^(head|nose|snout)$/;

export const isBodyPart = (name: string): boolean => BODY_PART.test(name.toLowerCase());
export const partOf = ({ of }: Point): string => of.join(' ');

/** The lower, the better this part stands for a whole fish. */
export const partRank = (part: string): number =>
  MIDDLES.includes(part) ? MIDDLES.indexOf(part) : MIDDLES.length;

export const namesAnimals = (parts: readonly string[]): boolean =>
  parts.some((part) => {
    const words = wordsOf(part);
    return words.some((word, n) => isAnimal(word) || (HEAD.test(word) && /^\d/.test(words[n + 1] ?? '')));
  });

export function pointsOf(columns: readonly Column[]): Point[] {
  const points = new Map<string, Point>();
  const scores = new Map<string, number>();
  columns.forEach(({ name, quantity = name, fish }, column) => {
    const coordinate = coordinateOf(quantity);
    const scored = coordinate ? undefined : scoreOf(quantity);
    if (scored) scores.set(JSON.stringify(['position', scored, fish]), column);
    if (!coordinate) return;
    const { kind, of, axis } = coordinate;
    const key = JSON.stringify([kind, of, fish]);
    if (!points.has(key)) points.set(key, { kind, of, fish, axes: [[], [], []] });
    points.get(key)!.axes[axis].push(column);
  });
  return [...points]
    .filter(([, { axes }]) => axes[0].length > 0 && axes[1].length > 0)
    .map(([key, point]) => ({ ...point, score: scores.get(key) }));
}

export const positionsOf = (points: readonly Point[]): Point[] =>
  points.filter(({ kind }) => kind === 'position');

/** Which word of a point's name could number a fish, or -1. The 3 of "3d" does not. */
const numberAt = ({ of }: Point): number =>
  of.findIndex(
    (word, n) =>
      /^\d/.test(word) && !COUNTED.test(of[n - 1] ?? '') && !(/^[23]$/.test(word) && of[n + 1] === 'd'),
  );

export const fishOf = (point: Point): string | undefined => point.fish ?? point.of[numberAt(point)];

/** Whether the positions belong to several fish, by the numbers in their names or by a header row. */
export function isNumbered(positions: readonly Point[]): boolean {
  const numbered = positions.filter((point) => fishOf(point) !== undefined);
  if (new Set(numbered.map(fishOf)).size < 2) return false;
  if (numbered.some(({ fish }) => fish !== undefined)) return true;
  const [stems, others] = [numbered, positions.filter((point) => fishOf(point) === undefined)].map((some) =>
    some.map(partOf),
  );
  const isBox = stems.join() === '1,2' && others.join() === 'centre';
  // As in head, tail1, tail2.
  const isOneBody = others.some(isBodyPart) && stems.every(isBodyPart) && !namesAnimals(stems);
  return !isBox && !isOneBody;
}

/** The points of each fish of a wide table, with the fish's own name taken out of theirs. */
export function byFish(points: readonly Point[]): Map<string, Point[]> {
  const positions = positionsOf(points);
  const hasNumbers = isNumbered(positions);
  const hasParts = positions.some(
    (point) =>
      point.fish !== undefined ||
      /^(3 d)?$/.test(partOf(point)) ||
      isBodyPart(partOf(point)) ||
      point.of.some((word) => COUNTED.test(word)),
  );
  const fish = new Map<string, Point[]>();
  for (const point of points) {
    const name = hasNumbers ? fishOf(point) : hasParts ? undefined : partOf(point);
    if (name === undefined) continue;
    const of = !hasNumbers
      ? []
      : point.fish === undefined
        ? point.of.toSpliced(numberAt(point), 1)
        : point.of;
    fish.set(name, [...(fish.get(name) ?? []), { ...point, of }]);
  }
  return new Map([...fish].filter(([, own]) => positionsOf(own).length > 0));
}
