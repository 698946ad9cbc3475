import type { Lesson } from '../../../content/lesson.ts';
import { builtInLessons } from '../../../content/lessons.ts';
import { embedded } from '../../../content/site-content.ts';
import { currentLocale } from '../../../i18n/i18n.ts';

/** The built-in lessons, and then those that the page was served or exported with. */
export const allLessons = async (): Promise<Map<string, Lesson>> =>
  new Map([...(await builtInLessons(currentLocale())), ...(embedded().lessons ?? [])]);
