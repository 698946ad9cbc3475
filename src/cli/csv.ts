// Tracks and metrics. They hold nothing but numbers, so nothing needs quoting.
import type { Measures } from '../measure/measures.ts';
import type { School } from '../measure/school.ts';

export const TRACKS_HEADER = 't,id,x,y,z,vx,vy,vz\n';
export const metricsHeader = (measures: Measures): string => `t,count,${Object.keys(measures).join(',')}\n`;

/** A time without the noise of binary fractions: 0.3, and not 0.30000000000000004. */
export const tidyTime = (time: number): number => Number(time.toPrecision(14));

/** Nine digits always give a float32 back. */
const digits = (value: number): string => (Number.isInteger(value) ? String(value) : value.toPrecision(9));

export function writeTracks(out: { write(text: string): void }, time: number, school: School): void {
  const { count, id, position, heading, speed } = school;
  const t = String(tidyTime(time));
  for (let n = 0; n < count; n++) {
    let row = `${t},${id[n]}`;
    for (let at = 3 * n; at < 3 * n + 3; at++) row += `,${digits(position[at])}`;
    for (let at = 3 * n; at < 3 * n + 3; at++) row += `,${digits(Math.fround(speed[n] * heading[at]))}`;
    out.write(`${row}\n`);
  }
}

export function metricsRow(time: number, count: number, measures: Measures): string {
  return `${tidyTime(time)},${count},${Object.values(measures).join(',')}\n`;
}
