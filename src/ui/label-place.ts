// Finds room for a label on a flat screen: at the left or right edge, clear of the controls, and over the fewest fish.

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

type Point = readonly [x: number, y: number, area?: number];

/** In pixels: the gap that it keeps from the screen's edges and from controls. */
const GAP = 8;
/** How many heights are tried at each edge. */
const ROWS = 16;
/** As shares of the fish in the picture, by their areas: the most that it covers, and how much better a place must be to move there. */
const COVERED = { most: 0.1, margin: 0.03 };
/** Of equally clear places it takes the highest, since the ground is worth seeing too. This is the cost of the lowest. */
const LOW_COST = 0.01;

const overlap = (a: Box, b: Box): boolean =>
  Math.max(a.left, b.left) < Math.min(a.left + a.width, b.left + b.width) + GAP - 1 &&
  Math.max(a.top, b.top) < Math.min(a.top + a.height, b.top + b.height) + GAP - 1;

const holds = ({ left, top, width, height }: Box, [x, y]: Point): boolean =>
  x >= left && x <= left + width && y >= top && y <= top + height;

const areaOf = (fish: readonly Point[]): number => fish.reduce((sum, [, , area = 1]) => sum + area, 0);

export interface Screen {
  readonly width: number;
  readonly height: number;
  readonly controls: readonly Box[];
  readonly fish: readonly Point[];
}

/** A label stays where it is unless that is plainly worse. Undefined if there is no room. */
export function placeLabel(
  size: Pick<Box, 'width' | 'height'>,
  screen: Screen,
  current?: Box,
): Box | undefined {
  const whole = { ...screen, left: 0, top: 0 };
  const fish = screen.fish.filter((point) => holds(whole, point));
  const covered = (box: Box): number =>
    areaOf(fish.filter((point) => holds(box, point))) / (areaOf(fish) || 1);
  const isFree = (box: Box): boolean =>
    holds(whole, [box.left, box.top]) &&
    holds(whole, [box.left + box.width, box.top + box.height]) &&
    !screen.controls.some((control) => overlap(box, control));

  const lowest = screen.height - size.height - GAP;
  const tops = [
    ...screen.controls.flatMap(({ top, height }) => [top + height + GAP, top - size.height - GAP]),
    ...Array.from({ length: ROWS + 1 }, (_, n) => GAP + ((lowest - GAP) * n) / ROWS),
  ];
  const cost = (box: Box): number => covered(box) + (LOW_COST * box.top) / screen.height;
  const isAllowed = (box: Box, margin = 0): boolean => isFree(box) && covered(box) + margin <= COVERED.most;
  const best = [screen.width - size.width - GAP, GAP]
    .flatMap((left) => tops.map((top) => ({ ...size, left, top })))
    .filter((box) => isAllowed(box, COVERED.margin))
    .toSorted((a, b) => cost(a) - cost(b))
    .at(0);
  const stays = current && isAllowed(current) && !(best && covered(best) + COVERED.margin < covered(current));
  return stays ? current : best;
}
