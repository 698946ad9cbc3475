// The measures and events of the run so far, for the lab's charts and its CSV.
import type { Measures } from '../analysis/measures/measures.ts';
import { t } from '../i18n/i18n.ts';
import type { Frame } from '../render/frame.ts';
import type { Reading } from '../simulation/fish-source.ts';

export interface Mark {
  readonly time: number;
  readonly label: string;
  readonly kind: 'hunt' | 'pattern';
}

/** When there are more, the older half goes. That is over three hours of one school's readings. */
const MOST = { readings: 50_000, marks: 1000 };

const FEW = 8;

/** One school's. */
interface Log {
  readonly readings: Reading[];
  marks: Mark[];
}

/** It follows every school, and gives out the chosen one's readings and marks. */
export class History {
  school = 0;
  present?: Reading;
  private logs: Log[] = [{ readings: [], marks: [] }];
  private isWhole = false;
  private last?: Pick<Frame, 'schools' | 'predators'>;

  get readings(): Reading[] {
    return this.logs[this.school].readings;
  }

  get marks(): Mark[] {
    return this.logs[this.school].marks;
  }

  /** Tracks of real fish come with the readings of their `whole` length. A mark then shows the present. */
  clear(whole?: readonly Reading[]): void {
    this.logs = [{ readings: [...(whole ?? [])], marks: [] }];
    [this.school, this.last, this.present] = [0, undefined, undefined];
    this.isWhole = whole !== undefined;
  }

  note(frame: Frame, readings: readonly Reading[], chosen: number): void {
    [this.school, this.present] = [chosen, readings[chosen]];
    if (this.isWhole) return void (this.logs[0].marks = [{ time: frame.time, label: '', kind: 'hunt' }]);
    readings.forEach((reading, place) => this.noteSchool(frame, reading, place));
    this.last = { schools: frame.schools, predators: frame.predators };
  }

  /** Up to so many readings, ending at the present. Those of a whole recording lie far apart, so it gives only a few. */
  lately(most: number): Reading[] {
    const { readings, present } = this;
    if (!this.isWhole || !present) return readings.slice(-most);
    return [...readings.filter(({ time }) => time < present.time).slice(-FEW), present];
  }

  /** With the columns of `run --metrics`, for every school. A measure that was not taken at some time is left empty. */
  csv(hasSchools: boolean): string {
    const all = this.logs
      .flatMap(({ readings }, place) => readings.map((reading) => ({ ...reading, place })))
      .toSorted((a, b) => a.time - b.time);
    const names = [...new Set(all.flatMap(({ measures }) => Object.keys(measures)))] as (keyof Measures)[];
    const rows = all.map(({ time, count, measures, place }) => [
      Number(time.toPrecision(14)),
      count,
      ...names.map((name) => measures[name]),
      place,
    ]);
    return [['t', 'count', ...names, 'school'], ...rows]
      .map((row) => `${(hasSchools ? row : row.slice(0, -1)).join(',')}\n`)
      .join('');
  }

  private noteSchool({ time, schools, predators }: Frame, reading: Reading, place: number): void {
    const { readings, marks } = (this.logs[place] ??= { readings: [], marks: [] });
    const [{ caught, escape }, last] = [schools[place], this.last?.schools[place]];
    const mark = (label: string, kind: Mark['kind']): number => marks.push({ time, label, kind });
    const arrival = predators.find(
      ({ id, school }) => school === place && !this.last?.predators.some((known) => known.id === id),
    );
    if (arrival) mark(t(`kind.${arrival.kind}`).toLowerCase(), 'hunt');
    if (last && caught > last.caught) mark(t('hunt.catch'), 'hunt');
    if (escape && escape !== last?.escape) mark(t(`headline.${escape}`).toLowerCase(), 'hunt');

    if (reading.time === readings.at(-1)?.time) return;
    readings.push(reading);
    const isNamed = reading.pattern !== 'transitional';
    const named = marks.findLast(({ kind }) => kind === 'pattern')?.label;
    const pattern = t(`pattern.${reading.pattern}`);
    if (isNamed && pattern !== named) mark(pattern, 'pattern');
    if (readings.length * schools.length > MOST.readings) readings.splice(0, Math.floor(readings.length / 2));
    if (marks.length > MOST.marks) marks.splice(0, MOST.marks / 2);
  }
}
