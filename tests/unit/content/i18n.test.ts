import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { overlaid } from '../../../src/content/lessons.ts';
import {
  LANGUAGES,
  languageFor,
  loadLocale,
  localise,
  t,
  setLocale,
  translate,
} from '../../../src/i18n/i18n.ts';
import { ROOT } from '../../support/command.ts';
import { listPhrases } from '../../support/phrases.ts';

const fileOf = (language, name) =>
  JSON.parse(readFileSync(join(ROOT, `assets/languages/${language}/${name}.json`), 'utf8'));

/** Each text's path, with the names of its placeholders. An empty text counts as missing. */
function outline(tree, path = '') {
  if (typeof tree === 'string')
    return tree
      ? [
          `${path} ${
            tree
              .match(/\{\w+\}/g)
              ?.toSorted()
              .join('') ?? ''
          }`,
        ]
      : [];
  return Object.entries(tree).flatMap(([key, branch]) => outline(branch, `${path}/${key}`));
}

test.for(LANGUAGES.slice(1))(
  '%s has every text and no other, and says that a model translated it',
  (language) => {
    for (const name of ['page', 'lessons'])
      expect(new Set(outline(fileOf(language, name)))).toEqual(new Set(outline(fileOf('en', name))));
    expect(new Set(Object.keys(fileOf(language, 'phrases')))).toEqual(new Set(listPhrases()));
    expect(fileOf(language, 'page').translation).toMatch(/mod[eè]l/i);
  },
);

test('what a language lacks is said in English', async () => {
  setLocale('fr');
  expect([t('lessons'), translate('Our own title'), localise({ en: 'Fish', de: 'Fische' })]).toEqual([
    'Lessons',
    'Our own title',
    'Fish',
  ]);
  await loadLocale('fr');
  expect(t('lessons')).toBe('Leçons');
  expect(overlaid({ title: 'Fish', aims: ['a', 'b'] }, { title: '', aims: ['x'] })).toEqual({
    title: 'Fish',
    aims: ['x', 'b'],
  });
});

test('a language is known by any of its tags', () => {
  expect([['es-MX'], ['DE_at'], ['it', 'fr-CA'], ['it']].map((tags) => languageFor(tags))).toEqual([
    'es',
    'de',
    'fr',
    undefined,
  ]);
});

test.for([
  ['en', ['0 fish', '1 fish', '2 fish'], '1 minute'],
  ['es', ['0 peces', '1 pez', '2 peces'], '1 minuto'],
  ['fr', ['0 poisson', '1 poisson', '2 poissons'], '1 minute'],
  ['de', ['0 Fische', '1 Fisch', '2 Fische'], '1 Minute'],
] as const)('in %s a noun agrees with its number', async ([language, fish, minute]) => {
  await loadLocale(language);
  expect([0, 1, 2].map((count) => t('readout.fish', { count }, language))).toEqual(fish);
  expect(t('teacher.facts', { age: 9, count: 1 }, language).split(' · ')[1]).toBe(minute);
});
