import type { Lesson } from '../../programme/lesson.ts';
import { builtInLessons } from '../../programme/lessons.ts';
import { embedded } from '../../programme/programme.ts';
import { spoken } from '../../words/words.ts';

/** Baitball's, and then those that the page was served or exported with. */
export const allLessons = async (): Promise<Map<string, Lesson>> =>
  new Map([...(await builtInLessons(spoken())), ...(embedded().lessons ?? [])]);
