// Keeps a learner's place through a reload: the step in the address, and the rest in the tab's history.
import * as z from 'zod/mini';
import { areOffered } from '../../../content/lesson-settings.ts';
import type { Lesson, LessonStep } from '../../../content/lesson.ts';
import type { Attempt, Phase } from '../../../ui/dom/worksheet.tsx';

export interface Progress {
  readonly stepIndex: number;
  readonly phase: Phase;
  /** One for each step. */
  readonly attempts: readonly Attempt[];
}

const PROGRESS = z.object({
  stepIndex: z.int(),
  phase: z.enum(['predict', 'try', 'why', 'end']),
  attempts: z.array(
    z.object({
      guess: z.optional(z.int()),
      settings: z.optional(z.array(z.union([z.number(), z.boolean()]))),
      passedWith: z.optional(z.array(z.number())),
    }),
  ),
});

/** The phase in which a step was left. */
export const phaseOf = ({ guess, passedWith }: Attempt): Phase =>
  guess === undefined ? 'predict' : passedWith ? 'why' : 'try';

/** A teacher may have changed the lesson's file since the attempt. */
const fits = ({ guess = 1, settings, passedWith }: Attempt, step: LessonStep): boolean =>
  guess >= 1 &&
  guess <= step.choices.length &&
  (!settings || areOffered(step, settings)) &&
  (!passedWith || passedWith.length === step.goals.length);

/** Where the learner was in this tab or, from a link, the start of its `step`. */
export function loadProgress({ steps }: Lesson): Progress {
  const asked = Math.floor(Number(new URLSearchParams(location.search).get('step'))) || 1;
  const stepIndex = Math.max(1, Math.min(steps.length, asked)) - 1;
  const { data } = z.safeParse(PROGRESS, history.state);
  const isUsable =
    data?.stepIndex === stepIndex &&
    data.attempts.length === steps.length &&
    data.attempts.every((attempt, n) => fits(attempt, steps[n]));
  return isUsable ? data : { stepIndex, phase: 'predict', attempts: steps.map(() => ({})) };
}

export function saveProgress({ stepIndex, phase, attempts }: Progress): void {
  const url = new URL(location.href);
  url.searchParams.set('step', String(stepIndex + 1));
  history.replaceState({ stepIndex, phase, attempts }, '', url);
}
