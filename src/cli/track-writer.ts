// Tracks as CSV, or as extended XYZ for OVITO.
import type { Boundary } from '../../systems/boundary/boundary.ts';
import type { School } from '../measure/school.ts';
import { OWN_HEADER } from '../tracks/read.ts';
import { tidyTime } from './csv.ts';

export type TrackWriter = (time: number, school: School) => void;

/** Nine digits always give a float32 back. */
const digits = (value: number): string => (Number.isInteger(value) ? String(value) : value.toPrecision(9));

function motionOf({ position, heading, speed }: School, n: number, separator: string): string {
  let row = '';
  for (let at = 3 * n; at < 3 * n + 3; at++) row += separator + digits(position[at]);
  for (let at = 3 * n; at < 3 * n + 3; at++) row += separator + digits(Math.fround(speed[n] * heading[at]));
  return row;
}

/** The box or, in open water, the least cube round the swimmers. */
function cellOf({ count, position }: School, boundary?: Boundary): { corner: number[]; side: number } {
  if (boundary && 'size' in boundary)
    return { corner: [0, 1, 2].map(() => -boundary.size / 2), side: boundary.size };
  const [least, most] = [Math.min, Math.max].map((pick) => {
    const end = [0, 1, 2].map((axis) => (count > 0 ? position[axis] : 0));
    for (let at = 0; at < 3 * count; at++) end[at % 3] = pick(end[at % 3], position[at]);
    return end;
  });
  const side = Math.max(...most.map((end, axis) => end - least[axis])) || 1;
  return { corner: most.map((end, axis) => (end + least[axis] - side) / 2), side };
}

export function trackWriter(
  out: { write(text: string): void },
  path: string,
  boundary?: Boundary,
): TrackWriter {
  if (!/\.(ext)?xyz$/i.test(path)) {
    out.write(`${OWN_HEADER}\n`);
    return (time, school) => {
      const t = String(tidyTime(time));
      for (let n = 0; n < school.count; n++) out.write(`${t},${school.id[n]}${motionOf(school, n, ',')}\n`);
    };
  }
  const wraps = boundary?.kind === 'periodic' ? 'T T T' : 'F F F';
  return (time, school) => {
    const { corner, side } = cellOf(school, boundary);
    const cell = `Lattice="${[side, 0, 0, 0, side, 0, 0, 0, side].map(digits).join(' ')}" Origin="${corner.map(digits).join(' ')}" pbc="${wraps}"`;
    out.write(
      `${school.count}\n${cell} Properties=species:S:1:pos:R:3:velo:R:3:id:I:1 Time=${tidyTime(time)}\n`,
    );
    // X is the species that is no element.
    for (let n = 0; n < school.count; n++) out.write(`X${motionOf(school, n, ' ')} ${school.id[n]}\n`);
  };
}
