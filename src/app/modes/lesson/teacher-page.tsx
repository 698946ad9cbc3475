// teacher.html: the list of lessons or, given `lesson`, one lesson's aims and answers.
import { ChevronLeft } from 'lucide-static';
import { type JSX, render } from 'preact';
import type { Lesson, LessonControl, LessonStep } from '../../../content/lesson.ts';
import {
  type MessageKey,
  currentLocale,
  figure,
  inWords,
  localise,
  t,
  translate,
} from '../../../i18n/i18n.ts';
import { match } from '../../../scenario/input-error.ts';
import { Languages } from '../../../ui/dom/fields.tsx';
import { Icon } from '../../../ui/dom/icon.tsx';
import { Facts, LessonList, addressOf } from '../../../ui/dom/lesson-list.tsx';
import { goalText } from '../../../ui/goal-text.ts';
import { chooseLanguage } from '../../language.ts';
import { allLessons } from './all-lessons.ts';
import { ClassLink } from './class-link.tsx';

const labelled = (key: MessageKey, text: string): JSX.Element => (
  <div>
    <dt>{t(key)}</dt>
    <dd>{text}</dd>
  </div>
);

function settingOf(control: LessonControl): string {
  if (control.kind === 'switch') return `${t(`rule.${control.name}`)} ${t(control.solution ? 'on' : 'off')}`;
  if (control.kind === 'count') return t('readout.fish', { count: control.solution });
  return `${translate(inWords(control.name))} ${figure(control.solution)}`;
}

function answers(step: LessonStep, n: number, steps: readonly LessonStep[]): JSX.Element {
  const goals = step.goals.map((goal) => `${t(`measure.${goal.measure}`)}, ${goalText(goal)}`);
  return (
    <article class="lesson">
      <h2>{t('lesson.step', { step: n + 1, steps: steps.length })}</h2>
      <dl>
        {labelled('lesson.predict', localise(step.question))}
        {labelled('teacher.answer', localise(step.choices[step.answer - 1]))}
        {labelled('lesson.try', `${localise(step.task)} (${goals.join('; ')})`)}
        {labelled('teacher.solution', step.controls.map(settingOf).join(', '))}
        {labelled('lesson.why', localise(step.explanation))}
      </dl>
    </article>
  );
}

const notes = (name: string, lesson: Lesson): JSX.Element => (
  <>
    <h1>{localise(lesson.title)}</h1>
    <Facts lesson={lesson} />
    <p>{localise(lesson.summary)}</p>
    <ClassLink name={name} />
    <h2>{t('teacher.aims')}</h2>
    <ul>
      {lesson.aims.map((aim) => (
        <li>{localise(aim)}</li>
      ))}
    </ul>
    {lesson.steps.map(answers)}
    <h2>{t('lesson.limits')}</h2>
    <p>{localise(lesson.limits)}</p>
  </>
);

const contents = (lessons: Map<string, Lesson>): JSX.Element => (
  <>
    <h1>{t('lessons')}</h1>
    <p>{t('teacher.intro')}</p>
    <LessonList lessons={lessons} isPage />
  </>
);

await chooseLanguage();
const lessons = await allLessons();
const name = match(new URLSearchParams(location.search).get('lesson') ?? '', [...lessons.keys()]);
const main = document.querySelector('main')!;
render(
  <>
    <header>
      {name && (
        <a href={addressOf('teacher.html')}>
          <Icon svg={ChevronLeft} />
          {t('lessons')}
        </a>
      )}
      <Languages
        onChange={(lang) =>
          location.assign(`?${new URLSearchParams({ ...(name && { lesson: name }), lang }).toString()}`)
        }
      />
    </header>
    {name ? notes(name, lessons.get(name)!) : contents(lessons)}
    {currentLocale() !== 'en' && <p class="facts">{t('translation')}</p>}
  </>,
  main,
);
document.title = `${main.querySelector('h1')!.textContent} · Baitball`;
