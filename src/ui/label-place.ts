// Finds room for a label on a flat screen: at the left or right edge, clear of the controls, and over the fewest fish.

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

type Point = readonly [x: number, y: number];

/** In pixels: the gap that it keeps from the screen's edges and from controls. */
const GAP = 8;
/** How many heights are tried at each edge. */
const ROWS = 16;
/** As shares of the fish in the picture: it takes no place that covers more than the first, and leaves one at the second. */
const COVERED = { onArrival: 0.04, atMost: 0.08 };
/** Of equally clear places it takes the highest, since the ground is worth seeing too. This is the cost of the lowest. */
const LOW_COST = 0.01;

const overlap = (a: Box, b: Box): boolean =>
  Math.max(a.left, b.left) < Math.min(a.left + a.width, b.left + b.width) + GAP - 1 &&
  Math.max(a.top, b.top) < Math.min(a.top + a.height, b.top + b.height) + GAP - 1;

const holds = ({ left, top, width, height }: Box, [x, y]: Point): boolean =>
  x >= left && x <= left + width && y >= top && y <= top + height;

export interface Screen {
  readonly width: number;
  readonly height: number;
  readonly controls: readonly Box[];
  readonly fish: readonly Point[];
}

/** A label stays where it is for as long as it can. Undefined if there is no room. */
export function placeLabel(
  size: Pick<Box, 'width' | 'height'>,
  screen: Screen,
  current?: Box,
): Box | undefined {
  const whole = { ...screen, left: 0, top: 0 };
  const fish = screen.fish.filter((point) => holds(whole, point));
  const covered = (box: Box): number => fish.filter((point) => holds(box, point)).length / (fish.length || 1);
  const isFree = (box: Box): boolean =>
    holds(whole, [box.left, box.top]) &&
    holds(whole, [box.left + box.width, box.top + box.height]) &&
    !screen.controls.some((control) => overlap(box, control));
  if (current && isFree(current) && covered(current) <= COVERED.atMost) return current;

  const lowest = screen.height - size.height - GAP;
  const tops = [
    ...screen.controls.flatMap(({ top, height }) => [top + height + GAP, top - size.height - GAP]),
    ...Array.from({ length: ROWS + 1 }, (_, n) => GAP + ((lowest - GAP) * n) / ROWS),
  ];
  const cost = (box: Box): number => covered(box) + (LOW_COST * box.top) / screen.height;
  return [screen.width - size.width - GAP, GAP]
    .flatMap((left) => tops.map((top) => ({ ...size, left, top })))
    .filter((box) => isFree(box) && covered(box) <= COVERED.onArrival)
    .toSorted((a, b) => cost(a) - cost(b))
    .at(0);
}
