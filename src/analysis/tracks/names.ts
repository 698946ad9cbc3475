// What a column holds, by its name.

const words = (list: string): Set<string> => new Set(list.split(' '));

/** Words that tell one column from no other. */
const FILLER = words(
  'pos position positions coord coordinate loc location in per px pixel pixels um mm cm m bl s sec',
);
const OF_VELOCITY = words('v vel velocity speed heading direction dir');
const POSITION = /^(?:pos|position|coord|loc)?([xyz])(?:pos|position|coord|px|mm|cm)?$/;
const VELOCITY = /^(?:(?:v|vel|velocity|speed|heading|dir|d|h)([xyz])|([xyz])(?:vel|velocity|speed))$/;
const ANIMALS =
  'track|trajectory|tracklet|fish|animal|individual|ind|identity|particle|agent|object|subject|blob';
const IDENTITY = new RegExp(`^(id|name|(${ANIMALS})s?(id|idx|index|no|nr|num|number|name)?|id(${ANIMALS}))$`);
/** These count only where no column has one of the names above. */
const OTHER_IDENTITY = /^((tracking|tracker|target|mouse|larva)(id|no|nr|number)|instancename)$/;
const OTHER_FRAME = /^((image|img)(id|idx|index|no|nr|num|number)|fnum)$/;
const ANIMAL = new RegExp(`^((${ANIMALS})s?|id|zebrafish|larva|mouse|rat|fly|male|female)$`);
const ARENA = /^(arena|tank|well|dish)(id|idx|index|no|nr|num|number|name)?$/;
const KEYPOINT = /^(keypoint|bodypart|landmark|joint|part|node)s?(id|idx|index|name)?$/;
const SCORE = words('likelihood score confidence conf probability prob');
/** A name such as xHead has lost the capital that parted its words. */
const PARTS = 'head|tail|body|nose|snout|center|centre|centroid|pose';
const JOINED = new RegExp(`^([xyz])(${PARTS})$|^(${PARTS})([xyz])$`);
const FRAME = /^(frames?|fr|step|timestep|slice)(id|idx|index|no|nr|num|number)?$/;
const UNITS = [
  [1, words('s sec secs second seconds')],
  [60, words('min minutes')],
  [1e-3, words('ms msec milliseconds')],
  [1e-6, words('us μs microseconds')],
] as const;
const TIME = words('t time times zeit temps tiempo');

/** `headX (cm)` is head, x and cm. */
export const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .replaceAll(/\p{M}/gu, '')
    .replaceAll(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

export interface Coordinate {
  readonly kind: 'position' | 'velocity';
  /** 0, 1 or 2. */
  readonly axis: number;
  /** The rest of its name, which says what it is a coordinate of. */
  readonly of: readonly string[];
}

export function coordinateOf(name: string): Coordinate | undefined {
  const given = wordsOf(name);
  const hasAxis = given.some((word) => POSITION.test(word) || VELOCITY.test(word));
  const all = hasAxis
    ? given
    : given.flatMap((word) =>
        /^c[xyz]$/.test(word) ? ['centre', word[1]] : (JOINED.exec(word)?.slice(1).filter(Boolean) ?? word),
      );
  const at = all.findLastIndex((word) => POSITION.test(word) || VELOCITY.test(word));
  // Beside an axis, px is a unit. Alone, it is one.
  const place = at >= 0 ? at : all.findIndex((word) => /^p[xyz]$/.test(word));
  if (place < 0) return undefined;
  const rest = all.toSpliced(place, 1);
  const [, before, after] = VELOCITY.exec(all[place]) ?? [];
  const isVelocity = (before ?? after) !== undefined || rest.some((word) => OF_VELOCITY.has(word));
  return {
    kind: isVelocity ? 'velocity' : 'position',
    axis: 'xyz'.indexOf(before ?? after ?? POSITION.exec(all[place])?.[1] ?? all[place][1]),
    // A letter alone, as in m_x, may be a fish's name.
    of: rest.filter(
      (word, n) => !OF_VELOCITY.has(word) && (!FILLER.has(word) || (word.length === 1 && n < place)),
    ),
  };
}

/** A name without its letter case and punctuation. */
export const keyOf = (name: string): string => wordsOf(name).join('');

const rankBy =
  (usual: RegExp, other: RegExp) =>
  (name: string): number =>
    usual.test(keyOf(name)) ? 2 : Number(other.test(keyOf(name)));

/** Each is 2 for a usual name, 1 for a rarer one, and else 0. */
export const identityRank = rankBy(IDENTITY, OTHER_IDENTITY);
export const frameRank = rankBy(FRAME, OTHER_FRAME);

export const isIdentity = (name: string): boolean => identityRank(name) > 0;
export const isFrame = (name: string): boolean => frameRank(name) > 0;
export const isAnimal = (word: string): boolean => ANIMAL.test(word);
export const isArena = (name: string): boolean => ARENA.test(keyOf(name));
export const isKeypoint = (name: string): boolean => KEYPOINT.test(keyOf(name));

/** If the column is a likelihood or a score, the rest of its name, which says of what. */
export function scoreOf(name: string): string[] | undefined {
  const all = wordsOf(name);
  return all.some((word) => SCORE.has(word)) ? all.filter((word) => !SCORE.has(word)) : undefined;
}

const unitOf = (word: string): number | undefined => UNITS.find(([, names]) => names.has(word))?.[0];

/** The seconds in the unit of time that the text names. */
export const secondsIn = (text: string): number | undefined => wordsOf(text).map(unitOf).find(Boolean);

/** 2 for a column that is plainly the time, 1 for one that may be, such as a timestamp, and else 0. */
export function timeliness(name: string): number {
  const all = wordsOf(name);
  const rest = all.filter((word) => !unitOf(word) && !FILLER.has(word));
  if (rest.length === 0) return all.length === 1 && all[0].length > 1 && unitOf(all[0]) ? 2 : 0;
  if (rest.length === 1 && TIME.has(rest[0])) return 2;
  return Number(/^(timestamp|datetime|elapsed|(trial|recording|video|elapsed)time)$/.test(rest.join('')));
}
