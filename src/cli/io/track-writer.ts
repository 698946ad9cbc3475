// Tracks as CSV, or as extended XYZ for OVITO and ASE.
import type { Boundary } from '../../../systems/space/boundary/boundary.ts';
import type { FishArrays } from '../../analysis/measures/fish-arrays.ts';
import { OWN_HEADER } from '../../analysis/tracks/read.ts';
import { tidyTime } from './csv.ts';

/** `places` has each swimmer's school, for a file with that column. */
export type TrackWriter = (time: number, school: FishArrays, places?: ArrayLike<number>) => void;

interface TrackFormat {
  readonly boundary?: Boundary;
  readonly hasSchools?: boolean;
}

/** Nine digits always give a float32 back. */
const digits = (value: number): string => (Number.isInteger(value) ? String(value) : value.toPrecision(9));

function positionOf({ position }: FishArrays, n: number, separator: string, shift = 0): string {
  let row = '';
  for (let at = 3 * n; at < 3 * n + 3; at++) row += separator + digits(position[at] + shift);
  return row;
}

function velocityOf({ heading, speed }: FishArrays, n: number, separator: string): string {
  let row = '';
  for (let at = 3 * n; at < 3 * n + 3; at++) row += separator + digits(Math.fround(speed[n] * heading[at]));
  return row;
}

/** ASE takes velocities from `momenta`, and gives the species X a mass of 1. OVITO takes them from `velo`. */
const PROPERTIES = 'species:S:1:pos:R:3:velo:R:3:id:I:1:momenta:R:3';

/**
 * ASE's cell always starts at 0, so a box is moved there with its fish. Open water has no cell, since moving each frame
 * into one would hide how the school travels.
 */
function xyzWriter(out: { write(text: string): void }, { boundary, hasSchools }: TrackFormat): TrackWriter {
  const side = boundary && 'size' in boundary ? boundary.size : 0;
  const lattice = [side, 0, 0, 0, side, 0, 0, 0, side].map(digits).join(' ');
  const cell = side > 0 ? `Lattice="${lattice}" Origin="0 0 0" ` : '';
  const wraps = boundary?.kind === 'periodic' ? 'T T T' : 'F F F';
  const properties = hasSchools ? `${PROPERTIES}:school:I:1` : PROPERTIES;
  return (time, school, places) => {
    out.write(
      `${school.count}\n${cell}pbc="${wraps}" Properties=${properties} Time=${tidyTime(time)} Shift=${digits(side / 2)}\n`,
    );
    for (let n = 0; n < school.count; n++) {
      const velocity = velocityOf(school, n, ' ');
      // X is the species that is no element.
      out.write(
        `X${positionOf(school, n, ' ', side / 2)}${velocity} ${school.id[n]}${velocity}${hasSchools ? ` ${places![n]}` : ''}\n`,
      );
    }
  };
}

export function trackWriter(
  out: { write(text: string): void },
  path: string,
  format: TrackFormat = {},
): TrackWriter {
  if (/\.(ext)?xyz$/i.test(path)) return xyzWriter(out, format);
  const { hasSchools } = format;
  out.write(`${OWN_HEADER}${hasSchools ? ',school' : ''}\n`);
  return (time, school, places) => {
    const t = String(tidyTime(time));
    for (let n = 0; n < school.count; n++)
      out.write(
        `${t},${school.id[n]}${positionOf(school, n, ',')}${velocityOf(school, n, ',')}${hasSchools ? `,${places![n]}` : ''}\n`,
      );
  };
}
