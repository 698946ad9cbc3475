import { builtInLessons } from '../../src/content/lessons.ts';

export const LESSONS = await builtInLessons('en');

/** For each step, a setting of its controls that a learner might try, and that must not pass it. */
export const MISTAKES: Record<string, (number | boolean)[][]> = {
  'three-rules': [
    [true, true],
    [true, false],
    [false, true, true],
  ],
  noise: [[0.4], [0.1], [0.5]],
  mill: [[9], [1.5], [0.3]],
  'giant-vortex': [[6], [12]],
  sight: [[0.01], [0.01], [0.4]],
  safety: [[2], [30], [false]],
};
