// An exhibit's opening hours, by the clock of the machine that shows it.
import * as z from 'zod/mini';
import { type Field, list, readBy, record, through, word } from '../scenario/fields.ts';
import { match, quote } from '../scenario/input-error.ts';

/** In the order of `Date.getDay`. */
const DAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'] as const;

/** Times are minutes after midnight. Hours that close before they open run on into the next day. */
export interface Hours {
  readonly days: readonly (typeof DAYS)[number][];
  readonly open: number;
  readonly close: number;
}

const day = readBy((input, refuse) => {
  const short = DAYS.find((name) => typeof input === 'string' && match(input, [name.slice(0, 3)]));
  return short ?? through(word(DAYS), input, refuse);
});

const clockTime = readBy((input, refuse) => {
  const [, hours, minutes] = /^\s*(\d\d?):([0-5]\d)\s*$/.exec(typeof input === 'string' ? input : '') ?? [];
  const time = 60 * Number(hours) + Number(minutes);
  return time <= 24 * 60 ? time : refuse(`must be a time from "00:00" to "24:00", not ${quote(input)}.`);
});

const period = record({ days: z._default(list(day, 7), [...DAYS]), open: clockTime, close: clockTime });

/** One set of hours, or a list of them. */
export const hours: Field<Hours[]> = readBy((input, refuse) =>
  Array.isArray(input) ? through(list(period, 50), input, refuse) : [through(period, input, refuse)],
);

/** With no hours at all, it never closes. */
export function isOpen(all: readonly Hours[], date: Date): boolean {
  const now = 60 * date.getHours() + date.getMinutes();
  const [today, yesterday] = [7, 6].map((shift) => DAYS[(date.getDay() + shift) % 7]);
  const holds = ({ days, open, close }: Hours): boolean =>
    open < close
      ? days.includes(today) && now >= open && now < close
      : (days.includes(today) && now >= open) || (days.includes(yesterday) && now < close);
  return all.length === 0 || all.some(holds);
}
