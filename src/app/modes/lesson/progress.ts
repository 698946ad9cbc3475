// Keeps a learner's place through a reload: the step in the address, and the rest in the tab's history.
import * as z from 'zod/mini';
import type { Lesson } from '../../../content/lesson.ts';

const PROGRESS = z.object({
  stepIndex: z.int(),
  phase: z.enum(['predict', 'try', 'why', 'end']),
  guesses: z.array(z.int()),
});

export type Progress = z.output<typeof PROGRESS>;

/** Where the learner was in this tab or, from a link, the start of its `step`. */
export function loadProgress({ steps }: Lesson): Progress {
  const asked = Math.floor(Number(new URLSearchParams(location.search).get('step'))) || 1;
  const stepIndex = Math.max(1, Math.min(steps.length, asked)) - 1;
  const { data } = z.safeParse(PROGRESS, history.state);
  const fits =
    data?.stepIndex === stepIndex &&
    data.guesses.length === steps.length &&
    data.guesses.every((guess, n) => guess >= 0 && guess <= steps[n].choices.length);
  return fits ? data : { stepIndex, phase: 'predict', guesses: steps.map(() => 0) };
}

export function saveProgress({ stepIndex, phase, guesses }: Progress): void {
  const url = new URL(location.href);
  url.searchParams.set('step', String(stepIndex + 1));
  history.replaceState({ stepIndex, phase, guesses }, '', url);
}
