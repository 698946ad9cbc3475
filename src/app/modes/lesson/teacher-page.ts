// teacher.html: the list of lessons or, given `lesson`, one lesson's aims and answers.
import type { Handle, Lesson, Step } from '../../../content/lesson.ts';
import { type Word, figure, inWords, pick, say, spoken, translate } from '../../../i18n/i18n.ts';
import { match } from '../../../scenario/input-error.ts';
import { element } from '../../../ui/dom.ts';
import { goalText } from '../../../ui/goal-text.ts';
import { languageButtons } from '../../../ui/help.ts';
import { chooseLanguage } from '../../language.ts';
import { allLessons } from './all-lessons.ts';

const address = (page: string, query: Record<string, string> = {}): string =>
  new URL(`${page}?${new URLSearchParams({ ...query, lang: spoken() }).toString()}`, location.href).href;

const link = (word: Word, href: string, className = ''): HTMLElement =>
  element('a', { href, className }, say(word));

const facts = ({ age, minutes }: Lesson): HTMLElement =>
  element('p', { className: 'facts' }, say('teacher.facts', { age, minutes }));

const lead = (word: Word, text: string): HTMLElement =>
  element('p', {}, element('b', {}, `${say(word)}: `), text);

function settingOf(handle: Handle): string {
  if (handle.kind === 'switch') return `${say(`rule.${handle.name}`)} ${say(handle.solution ? 'on' : 'off')}`;
  if (handle.kind === 'count') return say('readout.fish', { count: handle.solution });
  return `${translate(inWords(handle.name))} ${figure(handle.solution)}`;
}

function answers(step: Step, n: number, steps: readonly Step[]): HTMLElement {
  const goals = step.goals.map((goal) => `${say(`measure.${goal.measure}`)}, ${goalText(goal)}`);
  return element(
    'section',
    {},
    element('h2', {}, say('lesson.step', { step: n + 1, steps: steps.length })),
    lead('lesson.predict', pick(step.question)),
    lead('teacher.answer', pick(step.choices[step.answer - 1])),
    lead('lesson.try', `${pick(step.task)} (${goals.join('; ')})`),
    lead('teacher.solution', step.controls.map(settingOf).join(', ')),
    lead('lesson.why', pick(step.explanation)),
  );
}

function notes(name: string, lesson: Lesson): HTMLElement[] {
  const href = address('./', { lesson: name });
  return [
    link('lessons', address('teacher.html')),
    element('h1', {}, pick(lesson.title)),
    facts(lesson),
    element('p', {}, pick(lesson.summary)),
    element('p', {}, element('b', {}, `${say('teacher.link')}: `), element('a', { href }, href)),
    element('h2', {}, say('teacher.aims')),
    element('ul', {}, ...lesson.aims.map((aim) => element('li', {}, pick(aim)))),
    ...lesson.steps.map(answers),
    element('h2', {}, say('lesson.limits')),
    element('p', {}, pick(lesson.limits)),
  ];
}

function contents(lessons: Map<string, Lesson>): HTMLElement[] {
  const cards = [...lessons].map(([name, lesson]) =>
    element(
      'section',
      {},
      element('h2', {}, pick(lesson.title)),
      facts(lesson),
      element('p', {}, pick(lesson.summary)),
      element(
        'footer',
        {},
        link('teacher.start', address('./', { lesson: name }), 'main'),
        link('teacher.page', address('teacher.html', { lesson: name })),
      ),
    ),
  );
  return [element('h1', {}, say('lessons')), element('p', {}, say('teacher.intro')), ...cards];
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
  element('p', { className: 'facts', hidden: spoken() === 'en' }, say('translation')),
);
document.title = `${main.querySelector('h1')!.textContent} · Baitball`;
