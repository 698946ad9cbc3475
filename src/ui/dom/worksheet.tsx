// The sheet beside the water that a learner works through.
import '../../../assets/lesson.css';
import { ChevronLeft, ChevronRight, RotateCcw, SkipForward, X } from 'lucide-static';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Gauges } from '../../content/goal-tracker.ts';
import type { Setting } from '../../content/lesson-settings.ts';
import type { Lesson, LessonControl, LessonStep } from '../../content/lesson.ts';
import { localise, t } from '../../i18n/i18n.ts';
import { type Rules, type Scenario, type SchoolKeys, totalStock } from '../../scenario/scenario.ts';
import { readingText } from '../goal-text.ts';
import { Button, IconButton } from './button.tsx';
import { Choice } from './fields.tsx';
import { Parameter, RuleSwitch } from './rules.tsx';

export type Phase = 'predict' | 'try' | 'why' | 'end';

/** What a learner has done in one step. */
export interface Attempt {
  /** The choice that they predicted, counting from 1. */
  readonly guess?: number;
  /** One for each control. They are absent until one has been changed. */
  readonly settings?: readonly Setting[];
  /** Each goal's reading at the moment that the step was passed. */
  readonly passedWith?: readonly number[];
}

export interface Learner {
  readonly lesson: Lesson;
  readonly stepIndex: number;
  readonly step: LessonStep;
  readonly phase: Phase;
  /** One for each step. */
  readonly attempts: readonly Attempt[];
  readonly scenario: Scenario;
  readonly schoolKeys: SchoolKeys;
  /** Absent while a run is loading. */
  readonly gauges?: Gauges;
  /** The share of its time for which the goal has held. */
  readonly held: number;
  predict(guess: number): void;
  setRules(rules: Rules): void;
  setCount(count: number): void;
  startAgain(): void;
  /** To the step's question or, from there, to the step before. */
  back(): void;
  /** To the next step, passed or not, or to the lesson's end. */
  forward(): void;
  /** Leaves the lesson for the ordinary page, with the same school. */
  explore(): Promise<void>;
}

interface Props {
  readonly learner: Learner;
}

function Control({ control, learner }: Props & { readonly control: LessonControl }): JSX.Element {
  if (control.kind === 'switch') return <RuleSwitch name={control.name} run={learner} />;
  if (control.kind === 'slider') return <Parameter name={control.name} run={learner} span={control.span} />;
  return (
    <Choice
      name={t('measure.count')}
      options={control.choices.map((count) => [count, t('readout.fish', { count })])}
      value={totalStock(learner.scenario)}
      onChange={(count) => learner.setCount(count)}
    />
  );
}

function Question({ learner }: Props): JSX.Element {
  const { lesson, step, stepIndex } = learner;
  return (
    <>
      <p class="lead">{localise(step.question)}</p>
      {step.choices.map((text, n) => (
        <Button class="guess" onPress={() => learner.predict(n + 1)}>
          {localise(text)}
        </Button>
      ))}
      {stepIndex === 0 && <p class="quiet">{localise(lesson.summary)}</p>}
    </>
  );
}

/** It gives the readings that passed the step, since those over the water move on. */
function Verdict({ step, attempt }: { readonly step: LessonStep; readonly attempt: Attempt }): JSX.Element {
  const { guess, passedWith = [] } = attempt;
  const choice = localise(step.choices[step.answer - 1]);
  return (
    <div class="verdict">
      <b>{guess === step.answer ? t('lesson.right') : t('lesson.wrong', { choice })}</b>
      <small>
        {t('lesson.passedWith')}
        {step.goals.map((goal, n) => (
          <>
            {n > 0 ? ' · ' : ' '}
            <span>
              {t(`measure.${goal.measure}`)} {readingText(goal, passedWith[n])}
            </span>
          </>
        ))}
      </small>
    </div>
  );
}

function Status({ learner: { held, attempts, stepIndex } }: Props): JSX.Element {
  const hasActed = attempts[stepIndex].settings !== undefined;
  return (
    <p class="status" role="status">
      {hasActed && t(held > 0 ? 'lesson.holding' : 'lesson.waiting')}
    </p>
  );
}

/** The task and then, once it is done, the explanation. The controls stay through both. */
function Experiment({ learner }: Props): JSX.Element {
  const { step, stepIndex, phase, attempts } = learner;
  const attempt = attempts[stepIndex];
  const isPassed = phase === 'why';
  return (
    <>
      {isPassed && <Verdict step={step} attempt={attempt} />}
      <p class={isPassed ? '' : 'lead'}>{localise(isPassed ? step.explanation : step.task)}</p>
      <div class="controls">
        {step.controls.map((control) => (
          <Control control={control} learner={learner} />
        ))}
      </div>
      {!isPassed && <Status learner={learner} />}
      <p class="quiet">{t('lesson.guess', { choice: localise(step.choices[attempt.guess! - 1]) })}</p>
      {step.speed > 1 && <p class="quiet">{t('lesson.fast', { speed: step.speed })}</p>}
      <Button icon={RotateCcw} onPress={() => learner.startAgain()}>
        {t('lesson.again')}
      </Button>
    </>
  );
}

/** A prediction counts only if its step was passed, as a skipped one was never tested. */
function Ending({ learner: { lesson, attempts } }: Props): JSX.Element {
  const outcomes = attempts.flatMap(({ guess, passedWith }, n) =>
    passedWith ? [guess === lesson.steps[n].answer] : [],
  );
  const [right, steps] = [outcomes.filter(Boolean).length, outcomes.length];
  return (
    <>
      {steps > 0 && (
        <div class="verdict">
          <b>{t('lesson.score', { right, steps })}</b>
          {right < steps && <small>{t('lesson.surprises')}</small>}
        </div>
      )}
      <h3>{t('lesson.limits')}</h3>
      <p>{localise(lesson.limits)}</p>
    </>
  );
}

const PAGES = { predict: Question, try: Experiment, why: Experiment, end: Ending };

function Onward({ learner }: Props): JSX.Element {
  if (learner.phase === 'end')
    return (
      <Button class="main" onPress={() => learner.explore()}>
        {t('lesson.explore')}
      </Button>
    );
  const isPassed = learner.phase === 'why';
  return (
    <Button
      class={isPassed ? 'main' : ''}
      icon={isPassed ? ChevronRight : SkipForward}
      onPress={() => learner.forward()}
    >
      {t(isPassed ? 'lesson.next' : 'lesson.skip')}
    </Button>
  );
}

export function Worksheet({ learner }: Props): JSX.Element {
  const { lesson, stepIndex, phase } = learner;
  const [body, isFirst] = [useRef<HTMLDivElement>(null), useRef(true)];
  // So a screen reader reads on from the top of the new text, and Tab leads to the first control.
  useLayoutEffect(() => {
    if (!isFirst.current) body.current!.querySelector('h2')!.focus();
    body.current!.scrollTop = 0;
    isFirst.current = false;
  }, [stepIndex, phase]);
  const Page = PAGES[phase];
  return (
    <aside id="lesson" class="drawer" aria-label={localise(lesson.title)}>
      <header>
        <div>
          <h1>{localise(lesson.title)}</h1>
          <small>{t('lesson.step', { step: stepIndex + 1, steps: lesson.steps.length })}</small>
        </div>
        <IconButton icon={X} label={t('lesson.exit')} onPress={() => learner.explore()} />
      </header>
      <div class="scrolls" ref={body} tabIndex={0} role="group" aria-label={t(`lesson.${phase}`)}>
        <h2 tabIndex={-1}>{t(`lesson.${phase}`)}</h2>
        <Page key={stepIndex} learner={learner} />
      </div>
      <footer>
        <Button
          icon={ChevronLeft}
          disabled={stepIndex === 0 && phase === 'predict'}
          onPress={() => learner.back()}
        >
          {t('lesson.back')}
        </Button>
        <Onward learner={learner} />
      </footer>
    </aside>
  );
}
