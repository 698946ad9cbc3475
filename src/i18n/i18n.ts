// The page's translations, from assets/languages. A missing one falls back to English.
import english from '../../assets/languages/en/page.json';

export const LANGUAGES = ['en', 'es', 'fr', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];
export type MessageKey = keyof typeof english;
/** One text in some languages, as exhibit and lesson files give it. */
export type LocalisedText = Readonly<Partial<Record<Language, string>>>;

type Table = Readonly<Record<string, string>>;

const FILES = import.meta.glob<Table>(['../../assets/languages/*/{page,phrases}.json', '!**/en/*'], {
  import: 'default',
});
const tables = new Map<Language, Record<'page' | 'phrases', Map<string, string>>>();
let language: Language = 'en';

export const currentLocale = (): Language => language;

/** Fetches a language's translations. If that fails, its texts fall back to English. */
export async function loadLocale(wanted: Language): Promise<void> {
  const [page, phrases] = await Promise.all(
    ['page', 'phrases'].map(async (name) => {
      const table = await FILES[`../../assets/languages/${wanted}/${name}.json`]?.().catch(() => ({}));
      return new Map(Object.entries<string>(table ?? {}));
    }),
  );
  tables.set(wanted, { page, phrases });
}

/** Call `loadLocale` for the language first. */
export function setLocale(wanted: Language): void {
  language = wanted;
}

/** The first supported language among tags such as `es-MX`. */
export function languageFor(
  tags: readonly string[],
  offered: readonly Language[] = LANGUAGES,
): Language | undefined {
  const codes = tags.map((tag) => tag.trim().toLowerCase().split(/[-_]/)[0]);
  return codes.find((code): code is Language => offered.includes(code as Language));
}

/** A message's singular is under its key with `.one` added. Languages differ in what takes it: in French, 0 does. */
function formOf(key: MessageKey, count: unknown, locale: Language): MessageKey {
  const singular = `${key}.one`;
  const isSingular =
    typeof count === 'number' && singular in english && new Intl.PluralRules(locale).select(count) === 'one';
  return isSingular ? (singular as MessageKey) : key;
}

/**
 * Translates a message, in the form that agrees with `values.count`. Each `{name}` is filled in from `values`, with
 * numbers formatted for the locale.
 */
export function t(
  key: MessageKey,
  values: Readonly<Record<string, string | number>> = {},
  locale = language,
): string {
  const form = formOf(key, values.count, locale);
  const text = tables.get(locale)?.page.get(form) || english[form];
  return text.replaceAll(/\{(\w+)\}/g, (_, name: string) => values[name]?.toLocaleString(locale) ?? '');
}

/** Translates an English title, name or sentence of a preset or a model. A user's own text is left as it is. */
export const translate = (phrase = ''): string => tables.get(language)?.phrases.get(phrase) || phrase;

export const localise = (text: LocalisedText): string =>
  text[language] ?? text.en ?? Object.values(text)[0] ?? '';

/** `repulsionRadius` becomes "Repulsion radius". */
export const inWords = (name: string): string =>
  name === 'dt'
    ? 'Time step'
    : name[0].toUpperCase() + name.slice(1).replaceAll(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

const withDecimalMark = (digits: string): string => digits.replace('.', (0.5).toLocaleString(language)[1]);

export const figure = (value: number, digits = 3): string =>
  withDecimalMark(String(Number(value.toPrecision(digits))));

export const hundredths = (value: number): string => withDecimalMark(value.toFixed(2));
