import { type Language, languageFor, loadLocale, setLocale } from '../i18n/i18n.ts';

export function setPageLanguage(language: Language): void {
  setLocale((document.documentElement.lang = language));
}

/** Uses the URL's `lang`, or else the browser's language. An unsupported language falls back to English. */
export async function chooseLanguage(): Promise<void> {
  const [, asked] = [...new URLSearchParams(location.search)].find(([key]) => /^lang$/i.test(key)) ?? [];
  const language = languageFor(asked === undefined ? navigator.languages : [asked]) ?? 'en';
  await loadLocale(language);
  setPageLanguage(language);
}
