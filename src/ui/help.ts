import { LANGUAGES, type Language, type Word, say, spoken } from '../i18n/i18n.ts';
import { button, element } from './dom.ts';

const keys = (...names: string[]): (Node | string)[] =>
  names.flatMap((name) => [' ', element('kbd', {}, name)]);

function rows(): [how: (Node | string)[], what: Word][] {
  return [
    [keys('W', 'A', 'S', 'D'), 'help.fly'],
    [keys('Q', 'E'), 'help.rise'],
    [keys(say('help.shift')), 'help.hurry'],
    [[say('help.drag')], 'help.look'],
    [[say('help.pinch')], 'help.approach'],
    [[say('help.fingers')], 'help.slide'],
    [[say('help.click'), ...keys('P')], 'help.release'],
    [keys('1', '2', '3', 'X'), 'help.kinds'],
    [keys('G'), 'help.play'],
    [keys('O', 'V'), 'help.rock'],
    [keys('C', 'F'), 'help.camera'],
    [keys('I'), 'help.mind'],
    [keys(say('help.space'), 'R'), 'help.pause'],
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
    { className: 'languages', role: 'group', ariaLabel: say('languages') },
    ...offered.map((lang) => {
      const ariaPressed = String(lang === spoken());
      return button(OWN_NAMES[lang], () => choose(lang), { lang, ariaPressed });
    }),
  );
}

const OWN_NAMES: Record<Language, string> = { en: 'English', es: 'Español', fr: 'Français', de: 'Deutsch' };

export function helpSheet(close: () => void, chooseLanguage: (language: Language) => unknown): HTMLElement {
  return element(
    'section',
    { id: 'help', className: 'sheet', ariaLabel: say('help'), hidden: true },
    element('h1', {}, say('help')),
    element('p', {}, say('help.intro')),
    element(
      'dl',
      {},
      ...rows().flatMap(([how, what]) => [element('dt', {}, ...how), element('dd', {}, say(what))]),
    ),
    element('p', {}, say('help.measures')),
    languageButtons(chooseLanguage),
    element('p', { hidden: spoken() === 'en' }, say('translation')),
    element(
      'footer',
      {},
      element('a', { href: `teacher.html?lang=${spoken()}` }, say('lessons')),
      button(say('close'), close, { className: 'main' }),
    ),
  );
}
