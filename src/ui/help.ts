import { LANGUAGES, type Language, type MessageKey, t, currentLocale } from '../i18n/i18n.ts';
import { button, element } from './dom.ts';

const keys = (...names: string[]): (Node | string)[] =>
  names.flatMap((name) => [' ', element('kbd', {}, name)]);

function rows(): [how: (Node | string)[], what: MessageKey][] {
  return [
    [keys('W', 'A', 'S', 'D'), 'help.fly'],
    [keys('Q', 'E'), 'help.rise'],
    [keys(t('help.shift')), 'help.hurry'],
    [[t('help.drag')], 'help.look'],
    [[t('help.pinch')], 'help.approach'],
    [[t('help.fingers')], 'help.slide'],
    [[t('help.click'), ...keys('P')], 'help.release'],
    [keys('1', '2', '3', 'X'), 'help.kinds'],
    [keys('G'), 'help.play'],
    [keys('O', 'V'), 'help.rock'],
    [keys('C', 'F'), 'help.camera'],
    [keys('K'), 'help.school'],
    [keys('I'), 'help.mind'],
    [keys(t('help.space'), 'R'), 'help.pause'],
    [keys('H', 'L', 'M'), 'help.sheets'],
  ];
}

/** A button for each language, under the name that its speakers give it. */
export function languageButtons(
  choose: (language: Language) => unknown,
  offered: readonly Language[] = LANGUAGES,
): HTMLElement {
  return element(
    'div',
    { className: 'languages', role: 'group', ariaLabel: t('languages') },
    ...offered.map((lang) => {
      const ariaPressed = String(lang === currentLocale());
      return button(OWN_NAMES[lang], () => choose(lang), { lang, ariaPressed });
    }),
  );
}

const OWN_NAMES: Record<Language, string> = { en: 'English', es: 'Español', fr: 'Français', de: 'Deutsch' };

export function helpSheet(close: () => void, chooseLanguage: (language: Language) => unknown): HTMLElement {
  return element(
    'section',
    { id: 'help', className: 'sheet', ariaLabel: t('help'), hidden: true },
    element('h1', {}, t('help')),
    element('p', {}, t('help.intro')),
    element(
      'dl',
      {},
      ...rows().flatMap(([how, what]) => [element('dt', {}, ...how), element('dd', {}, t(what))]),
    ),
    element('p', {}, t('help.measures')),
    languageButtons(chooseLanguage),
    element('p', { hidden: currentLocale() === 'en' }, t('translation')),
    element(
      'footer',
      {},
      element('a', { href: `teacher.html?lang=${currentLocale()}` }, t('lessons')),
      button(t('close'), close, { className: 'main' }),
    ),
  );
}
