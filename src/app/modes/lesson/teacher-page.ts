// teacher.html: the list of lessons or, given `lesson`, one lesson's aims and answers.
import type { LessonControl, Lesson, LessonStep } from '../../../content/lesson.ts';
import {
  type MessageKey,
  figure,
  inWords,
  localise,
  t,
  currentLocale,
  translate,
} from '../../../i18n/i18n.ts';
import { match } from '../../../scenario/input-error.ts';
import { element } from '../../../ui/dom.ts';
import { goalText } from '../../../ui/goal-text.ts';
import { languageButtons } from '../../../ui/help.ts';
import { chooseLanguage } from '../../language.ts';
import { allLessons } from './all-lessons.ts';

const address = (page: string, query: Record<string, string> = {}): string =>
  new URL(`${page}?${new URLSearchParams({ ...query, lang: currentLocale() }).toString()}`, location.href)
    .href;

const link = (key: MessageKey, href: string, className = ''): HTMLElement =>
  element('a', { href, className }, t(key));

const facts = ({ age, minutes }: Lesson): HTMLElement =>
  element('p', { className: 'facts' }, t('teacher.facts', { age, minutes }));

const labelled = (key: MessageKey, text: string): HTMLElement =>
  element('p', {}, element('b', {}, `${t(key)}: `), text);

function settingOf(control: LessonControl): string {
  if (control.kind === 'switch') return `${t(`rule.${control.name}`)} ${t(control.solution ? 'on' : 'off')}`;
  if (control.kind === 'count') return t('readout.fish', { count: control.solution });
  return `${translate(inWords(control.name))} ${figure(control.solution)}`;
}

function answers(step: LessonStep, n: number, steps: readonly LessonStep[]): HTMLElement {
  const goals = step.goals.map((goal) => `${t(`measure.${goal.measure}`)}, ${goalText(goal)}`);
  return element(
    'section',
    {},
    element('h2', {}, t('lesson.step', { step: n + 1, steps: steps.length })),
    labelled('lesson.predict', localise(step.question)),
    labelled('teacher.answer', localise(step.choices[step.answer - 1])),
    labelled('lesson.try', `${localise(step.task)} (${goals.join('; ')})`),
    labelled('teacher.solution', step.controls.map(settingOf).join(', ')),
    labelled('lesson.why', localise(step.explanation)),
  );
}

function notes(name: string, lesson: Lesson): HTMLElement[] {
  const href = address('./', { lesson: name });
  return [
    link('lessons', address('teacher.html')),
    element('h1', {}, localise(lesson.title)),
    facts(lesson),
    element('p', {}, localise(lesson.summary)),
    element('p', {}, element('b', {}, `${t('teacher.link')}: `), element('a', { href }, href)),
    element('h2', {}, t('teacher.aims')),
    element('ul', {}, ...lesson.aims.map((aim) => element('li', {}, localise(aim)))),
    ...lesson.steps.map(answers),
    element('h2', {}, t('lesson.limits')),
    element('p', {}, localise(lesson.limits)),
  ];
}

function contents(lessons: Map<string, Lesson>): HTMLElement[] {
  const cards = [...lessons].map(([name, lesson]) =>
    element(
      'section',
      {},
      element('h2', {}, localise(lesson.title)),
      facts(lesson),
      element('p', {}, localise(lesson.summary)),
      element(
        'footer',
        {},
        link('teacher.start', address('./', { lesson: name }), 'main'),
        link('teacher.page', address('teacher.html', { lesson: name })),
      ),
    ),
  );
  return [element('h1', {}, t('lessons')), element('p', {}, t('teacher.intro')), ...cards];
}

await chooseLanguage();
const lessons = await allLessons();
const name = match(new URLSearchParams(location.search).get('lesson') ?? '', [...lessons.keys()]);
const main = document.querySelector('main')!;
main.replaceChildren(
  languageButtons((lang) =>
    location.assign(`?${new URLSearchParams({ ...(name && { lesson: name }), lang }).toString()}`),
  ),
  ...(name ? notes(name, lessons.get(name)!) : contents(lessons)),
  element('p', { className: 'facts', hidden: currentLocale() === 'en' }, t('translation')),
);
document.title = `${main.querySelector('h1')!.textContent} · Baitball`;
