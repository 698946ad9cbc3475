// The lessons that come with Baitball. Their steps are in assets/lessons, and their words in assets/languages.
import type { Language } from '../i18n/i18n.ts';
import { isRecord } from '../scenario/fields.ts';
import { type Lesson, checkLesson } from './lesson.ts';

/** In the order that they build on each other. */
export const LESSON_NAMES = ['three-rules', 'noise', 'mill', 'giant-vortex', 'sight', 'safety'] as const;

const STEPS = import.meta.glob('../../assets/lessons/*.json', { eager: true, import: 'default' });
const WORDS = import.meta.glob<Record<string, unknown>>('../../assets/languages/*/lessons.json', {
  import: 'default',
});

/** Deep-merges two JSON values. Where `over` is missing or empty, `under` is kept. */
export function overlaid(under: unknown, over: unknown): unknown {
  if (Array.isArray(under) && Array.isArray(over)) return under.map((item, n) => overlaid(item, over[n]));
  if (!isRecord(under) || !isRecord(over)) return over || under;
  return Object.fromEntries(
    Object.keys({ ...under, ...over }).map((key) => [key, overlaid(under[key], over[key])]),
  );
}

export async function builtInLessons(language: Language): Promise<Map<string, Lesson>> {
  const wordsOf = (code: Language): Promise<Record<string, unknown>> =>
    WORDS[`../../assets/languages/${code}/lessons.json`]();
  const tables = await Promise.all([wordsOf('en'), wordsOf(language).catch(() => undefined)]);
  const fileOf = (name: string): unknown =>
    tables.reduce((file, table) => overlaid(file, table?.[name]), STEPS[`../../assets/lessons/${name}.json`]);
  return new Map(LESSON_NAMES.map((name) => [name, checkLesson(fileOf(name))]));
}
