// A grid of squares on the map. Square i, j has its lowest corner at i and j times its side.

interface Place {
  readonly x: number;
  readonly y: number;
}

/** Visits each square that comes within `reach` of a place along both axes. */
export function forSquaresNear(
  { x, y }: Place,
  reach: number,
  side: number,
  visit: (i: number, j: number) => void,
): void {
  for (let j = Math.floor((y - reach) / side); j * side <= y + reach; j++)
    for (let i = Math.floor((x - reach) / side); i * side <= x + reach; i++) visit(i, j);
}

/** How far a place is outside a square, along x and along y. */
export const offsetToSquare = ({ x, y }: Place, side: number, i: number, j: number): [number, number] => [
  Math.max(i * side - x, x - (i + 1) * side, 0),
  Math.max(j * side - y, y - (j + 1) * side, 0),
];
