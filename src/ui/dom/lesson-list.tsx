import type { JSX } from 'preact';
import type { Lesson } from '../../content/lesson.ts';
import { currentLocale, localise, t } from '../../i18n/i18n.ts';

/** The address of one of the site's pages, in the present language. */
export const addressOf = (page: string, query: Record<string, string> = {}, base = location.href): string =>
  new URL(`${page}?${new URLSearchParams({ ...query, lang: currentLocale() }).toString()}`, base).href;

export const Facts = ({ lesson: { age, minutes } }: { readonly lesson: Lesson }): JSX.Element => (
  <p class="facts">{t('teacher.facts', { age, count: minutes })}</p>
);

export function LessonList({
  lessons,
  isPage,
}: {
  readonly lessons: Map<string, Lesson>;
  readonly isPage?: boolean;
}): JSX.Element[] {
  const Title = isPage ? 'h2' : 'h3';
  return [...lessons].map(([name, lesson]) => (
    <article class="lesson">
      <Title>{localise(lesson.title)}</Title>
      <Facts lesson={lesson} />
      <p>{localise(lesson.summary)}</p>
      <footer>
        <a class="main" href={addressOf('./', { lesson: name })}>
          {t('teacher.start')}
        </a>
        <a href={addressOf('teacher.html', { lesson: name })}>{t('teacher.page')}</a>
      </footer>
    </article>
  ));
}
