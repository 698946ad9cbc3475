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

/** When there are more, the older half goes. That is over three hours of readings. */
const MOST = { readings: 50_000, marks: 1000 };

const FEW = 8;

export class History {
  readings: Reading[] = [];
  marks: Mark[] = [];
  present?: Reading;
  private isWhole = false;
  private last?: Pick<Frame, 'caught' | 'escape' | 'predators'>;

  /** Tracks of real fish come with the readings of their `whole` length. A mark then shows the present. */
  clear(whole?: readonly Reading[]): void {
    [this.readings, this.marks, this.last, this.present] = [[...(whole ?? [])], [], undefined, undefined];
    this.isWhole = whole !== undefined;
  }

  note({ time, caught, escape, predators }: Frame, reading: Reading): void {
    const { readings, marks, last } = this;
    this.present = reading;
    if (this.isWhole) return void (this.marks = [{ time, label: '', kind: 'hunt' }]);
    const mark = (label: string, kind: Mark['kind']): number => marks.push({ time, label, kind });
    const arrival = predators.find(({ id }) => !last?.predators.some((known) => known.id === id));
    if (arrival) mark(t(`kind.${arrival.kind}`).toLowerCase(), 'hunt');
    if (last && caught > last.caught) mark(t('hunt.catch'), 'hunt');
    if (escape && escape !== last?.escape) mark(t(`headline.${escape}`).toLowerCase(), 'hunt');
    this.last = { caught, escape, predators };

    const before = readings.at(-1);
    if (reading.time === before?.time) return;
    readings.push(reading);
    const isNamed = reading.pattern !== 'transitional';
    const named = marks.findLast(({ kind }) => kind === 'pattern')?.label;
    const pattern = t(`pattern.${reading.pattern}`);
    if (isNamed && pattern !== named) mark(pattern, 'pattern');
    if (readings.length > MOST.readings) readings.splice(0, MOST.readings / 2);
    if (marks.length > MOST.marks) marks.splice(0, MOST.marks / 2);
  }

  /** Up to so many readings, ending at the present. Those of a whole recording lie far apart, so it gives only a few. */
  lately(most: number): Reading[] {
    const { readings, present } = this;
    if (!this.isWhole || !present) return readings.slice(-most);
    return [...readings.filter(({ time }) => time < present.time).slice(-FEW), present];
  }

  /** With the columns of `run --metrics`. A measure that was not taken at some time is left empty there. */
  csv(): string {
    const names = [
      ...new Set(this.readings.flatMap(({ measures }) => Object.keys(measures))),
    ] as (keyof Measures)[];
    const rows = this.readings.map(({ time, count, measures }) => [
      Number(time.toPrecision(14)),
      count,
      ...names.map((name) => measures[name]),
    ]);
    return [['t', 'count', ...names], ...rows].map((row) => `${row.join(',')}\n`).join('');
  }
}
