// teacher.html: the list of lessons or, given `lesson`, one lesson's aims and answers.
import { type JSX, render } from 'preact';
import { encode } from 'uqr';
import type { Lesson, LessonControl, LessonStep } from '../../../content/lesson.ts';
import { embedded } from '../../../content/site-content.ts';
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
import { Facts, LessonList, addressOf } from '../../../ui/dom/lesson-list.tsx';
import { goalText } from '../../../ui/goal-text.ts';
import { chooseLanguage } from '../../language.ts';
import { allLessons } from './all-lessons.ts';

/** The names by which a computer reaches only itself. */
const OWN_MACHINE = /^(|localhost|.*\.localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/;

const labelled = (key: MessageKey, text: string): JSX.Element => (
  <p>
    <b>{t(key)}:</b> {text}
  </p>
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
      {labelled('lesson.predict', localise(step.question))}
      {labelled('teacher.answer', localise(step.choices[step.answer - 1]))}
      {labelled('lesson.try', `${localise(step.task)} (${goals.join('; ')})`)}
      {labelled('teacher.solution', step.controls.map(settingOf).join(', '))}
      {labelled('lesson.why', localise(step.explanation))}
    </article>
  );
}

function QrCode({ text }: { readonly text: string }): JSX.Element {
  const { size, data } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={t('teacher.qr')}
      shape-rendering="crispEdges"
    >
      <path d={squares.join('')} />
    </svg>
  );
}

/** A link that pupils' devices can open or, if there is none, the reason. */
function ClassLink({ name }: { readonly name: string }): JSX.Element {
  const bases = OWN_MACHINE.test(location.hostname) ? (embedded().addresses ?? []) : [location.href];
  const [link, ...others] = bases.map((base) => addressOf('./', { lesson: name }, base));
  const own = addressOf('./', { lesson: name });
  return (
    <article class="lesson class-link">
      {link && <QrCode text={link} />}
      <h2>{t('teacher.link')}</h2>
      {!link && <p role="note">{t('teacher.local')}</p>}
      <p>
        <a href={link ?? own}>{link ?? own}</a>
      </p>
      {link && link !== own && <p class="facts">{[t('teacher.network'), ...others].join(' ')}</p>}
    </article>
  );
}

const notes = (name: string, lesson: Lesson): JSX.Element => (
  <>
    <a href={addressOf('teacher.html')}>{t('lessons')}</a>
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
    <Languages
      onChange={(lang) =>
        location.assign(`?${new URLSearchParams({ ...(name && { lesson: name }), lang }).toString()}`)
      }
    />
    {name ? notes(name, lessons.get(name)!) : contents(lessons)}
    {currentLocale() !== 'en' && <p class="facts">{t('translation')}</p>}
  </>,
  main,
);
document.title = `${main.querySelector('h1')!.textContent} · Baitball`;
