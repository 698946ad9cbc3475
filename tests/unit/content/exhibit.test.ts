import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { IdleTimer } from '../../../src/app/modes/kiosk/idle-timer.ts';
import { checkExhibit } from '../../../src/content/exhibit.ts';
import { isOpen } from '../../../src/content/hours.ts';
import { checkLesson } from '../../../src/content/lesson.ts';
import { InputError } from '../../../src/scenario/input-error.ts';
import { LESSON, STEP } from '../../support/site-content.ts';

test.for([
  ['2027-01-04T12:00', false],
  ['2027-01-05T09:29', false],
  ['2027-01-05T09:30', true],
  ['2027-01-05T17:00', false],
  ['2027-01-08T23:00', true],
  ['2027-01-09T01:59', true],
  ['2027-01-09T02:00', false],
] as const)('on %s, an exhibit that opens on Tuesdays and Friday nights is open: %s', ([date, open]) => {
  const { hours } = checkExhibit({
    version: 1,
    hours: [
      { days: ['Tue'], open: '9:30', close: '17:00' },
      { days: ['friday'], open: '20:00', close: '02:00' },
    ],
  });
  expect(isOpen(hours, new Date(date))).toBe(open);
});

test('whatever the idle time, and a month in, the warning follows it and lasts at most 10 seconds', () => {
  const property = fc.property(
    fc.double({ min: 0.001, max: 1e5, noNaN: true }),
    fc.nat(2_592_000),
    (idle, now) => {
      const idleTimer = new IdleTimer(idle);
      idleTimer.noteInput(now);
      const states = [0.99 * idle, idle + 1, idle + 10].map(
        (later) => (idleTimer.advance(now + later, true), idleTimer.state),
      );
      expect(states).toEqual(['visit', 'warning', 'attract']);
    },
  );
  fc.assert(property, { seed: 1 });
});

const resolver = { picture: String, json: () => ({}) };
const EXHIBIT_KEYS = 'title logo languages idle playlist controls quality projection hours'.split(' ');

test.for([
  ['an exhibit', EXHIBIT_KEYS, (change) => checkExhibit({ version: 1, ...change }, resolver)],
  ['a lesson', Object.keys(LESSON), (change) => checkLesson({ ...LESSON, ...change })],
  [
    'a step',
    [...Object.keys(STEP), 'set'],
    (change) => checkLesson({ ...LESSON, steps: [{ ...STEP, ...change }] }),
  ],
] as const)('any JSON under a key of %s is read, or refused with a clear message', ([, keys, check]) => {
  const property = fc.property(fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 2 }), (key, value) => {
    try {
      return check({ [key]: value }) !== undefined;
    } catch (error) {
      return error instanceof InputError && !/undefined|\[object/.test(error.message);
    }
  });
  expect(fc.check(property, { seed: 1, numRuns: 300 }).counterexample).toBeNull();
});
