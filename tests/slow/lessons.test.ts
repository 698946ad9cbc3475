import { describe, expect, test } from 'vitest';
import { LESSONS, MISTAKES, PATIENCE, secondsToPass, solutionOf, startsAgain } from '../support/lessons.ts';

/** The seconds for which a learner watches before acting. */
const WAITS = [0, 1, 5, 9, 20, 60];
/** The seconds for which waiting, or a mistake, must fail. */
const LONG = 60;

describe.for([...LESSONS])('the lesson %s', ([name, { steps }]) => {
  describe.for([...steps.entries()])('step %$', ([n, step]) => {
    test('is passed in time by its solution, whenever that is set', () => {
      const waits = startsAgain(step) ? [0] : WAITS;
      const seconds = waits.map((wait) => secondsToPass(step, solutionOf(step), { wait }));
      expect(Math.max(...seconds), `after ${waits.join()} s it took ${seconds.join()}`).toBeLessThan(
        PATIENCE,
      );
    });

    test('is not passed by waiting, or by a mistake', () => {
      expect(secondsToPass(step, undefined, { patience: LONG })).toBe(Infinity);

      expect(secondsToPass(step, MISTAKES[name][n], { wait: 3, patience: LONG })).toBe(Infinity);
    });
  });
});
