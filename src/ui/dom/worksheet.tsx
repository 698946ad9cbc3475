// The sheet beside the water that a learner works through.
import '../../../assets/lesson.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Gauges, type Goal, isMet } from '../../content/goal-tracker.ts';
import type { Lesson, LessonControl, LessonStep } from '../../content/lesson.ts';
import { figure, localise, t } from '../../i18n/i18n.ts';
import { actionNamed } from '../../input/actions.ts';
import type { ActionContext } from '../../input/controls.ts';
import { type Rules, type Scenario, type SchoolKeys, totalStock } from '../../scenario/scenario.ts';
import { goalText } from '../goal-text.ts';
import type { Readout } from '../readout.ts';
import { ActionButtons, Button, IconButton } from './button.tsx';
import { Choice } from './fields.tsx';
import { Legend, Marker } from './notes.tsx';
import { Parameter, RuleSwitch } from './rules.tsx';

export interface Learner {
  readonly lesson: Lesson;
  readonly stepIndex: number;
  readonly step: LessonStep;
  readonly phase: 'predict' | 'try' | 'why' | 'end';
  /** The choice that was made at each step, counting from 1. It is 0 for a step that was skipped. */
  readonly guesses: readonly number[];
  readonly scenario: Scenario;
  readonly schoolKeys: SchoolKeys;
  readonly gauges?: Gauges;
  /** The gauges at the moment that the step was passed. They show until a control is changed again. */
  readonly passedWith?: Gauges;
  /** The share of its time for which the goal has held. */
  readonly held: number;
  predict(choice: number): void;
  setRules(rules: Rules): void;
  setCount(count: number): void;
  startAgain(): void;
  /** One past the last step is the lesson's end. */
  goTo(stepIndex: number): void;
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

/** A reading to two decimals, or to as many as it takes for the rounded one to be on the same side of its goal. */
function readingOf(goal: Goal, gauges: Gauges): string {
  const rounded = [2, 3, 4, 6].map((decimals) => Number(gauges[goal.measure].toFixed(decimals)));
  const agreeing = rounded.find(
    (value) => isMet(goal, { ...gauges, [goal.measure]: value }) === isMet(goal, gauges),
  );
  return figure(agreeing ?? gauges[goal.measure], 10);
}

function Progress({ learner }: Props): JSX.Element {
  const { passedWith, held, phase, step } = learner;
  const gauges = passedWith ?? learner.gauges;
  return (
    <>
      {step.goals.map((goal) => (
        <div class={gauges && isMet(goal, gauges) ? 'gauge met' : 'gauge'}>
          <span>
            {t(`measure.${goal.measure}`)}
            <small>{passedWith ? t('lesson.passedWith') : goalText(goal)}</small>
          </span>
          <output aria-live="off">
            {gauges ? `${isMet(goal, gauges) ? '✓ ' : ''}${readingOf(goal, gauges)}` : '…'}
          </output>
        </div>
      ))}
      {phase === 'try' && <progress max={1} value={held} aria-label={t('lesson.held')} />}
      {phase === 'try' && <small role="status">{t(held > 0 ? 'lesson.holding' : 'lesson.waiting')}</small>}
    </>
  );
}

function Page({ learner }: Props): JSX.Element {
  const { lesson, step, stepIndex, phase, guesses } = learner;
  const { question, choices, answer, task, explanation, controls, speed } = step;
  if (phase === 'end') {
    const right = lesson.steps.filter((each, n) => guesses[n] === each.answer).length;
    return (
      <>
        <p class="verdict">{t('lesson.score', { right, steps: guesses.filter(Boolean).length })}</p>
        <h2>{t('lesson.limits')}</h2>
        <p>{localise(lesson.limits)}</p>
      </>
    );
  }
  if (phase === 'predict')
    return (
      <>
        {stepIndex === 0 && <p class="quiet">{localise(lesson.summary)}</p>}
        <p>{localise(question)}</p>
        {choices.map((text, n) => (
          <Button class="guess" onPress={() => learner.predict(n + 1)}>
            {localise(text)}
          </Button>
        ))}
      </>
    );
  const verdict =
    guesses[stepIndex] === answer
      ? t('lesson.right')
      : t('lesson.wrong', { choice: localise(choices[answer - 1]) });
  return (
    <>
      {phase === 'why' ? (
        <p class="verdict">{verdict}</p>
      ) : (
        <p class="quiet">{t('lesson.guess', { choice: localise(choices[guesses[stepIndex] - 1]) })}</p>
      )}
      <p>{localise(phase === 'why' ? explanation : task)}</p>
      {controls.map((control) => (
        <Control control={control} learner={learner} />
      ))}
      <Progress learner={learner} />
      {speed > 1 && <small>{t('lesson.fast', { speed })}</small>}
      <Button onPress={() => learner.startAgain()}>{t('lesson.again')}</Button>
    </>
  );
}

export function Worksheet({ learner }: Props): JSX.Element {
  const { lesson, stepIndex, phase } = learner;
  const [heading, isFirst] = [useRef<HTMLHeadingElement>(null), useRef(true)];
  // So a screen reader reads on from here, and Tab leads to the first control.
  useLayoutEffect(() => {
    if (!isFirst.current) heading.current!.focus();
    isFirst.current = false;
  }, [stepIndex, phase]);
  return (
    <aside id="lesson" class="drawer" aria-label={localise(lesson.title)}>
      <header>
        <div>
          <h1>{localise(lesson.title)}</h1>
          <small>{t('lesson.step', { step: stepIndex + 1, steps: lesson.steps.length })}</small>
        </div>
        <IconButton icon="x" label={t('lesson.exit')} onPress={() => learner.explore()} />
      </header>
      <div class="scrolls" key={stepIndex} tabIndex={0} role="group" aria-label={t(`lesson.${phase}`)}>
        <h2 tabIndex={-1} ref={heading}>
          {t(`lesson.${phase}`)}
        </h2>
        <Page learner={learner} />
      </div>
      <footer>
        <Button
          icon="chevron-left"
          disabled={stepIndex === 0 && phase === 'predict'}
          onPress={() => learner.goTo(phase === 'predict' ? stepIndex - 1 : stepIndex)}
        >
          {t('lesson.back')}
        </Button>
        {phase === 'end' ? (
          <Button class="main" onPress={() => learner.explore()}>
            {t('lesson.explore')}
          </Button>
        ) : (
          <Button
            class={phase === 'why' ? 'main' : ''}
            icon={phase === 'why' ? 'chevron-right' : 'skip-forward'}
            onPress={() => learner.goTo(stepIndex + 1)}
          >
            {t(phase === 'why' ? 'lesson.next' : 'lesson.skip')}
          </Button>
        )}
      </footer>
    </aside>
  );
}

/** What lies over the water in a lesson. */
export function LessonOverlay({
  context,
  readout,
}: {
  readonly context: ActionContext;
  readonly readout: Readout;
}): JSX.Element {
  const way = readout.figures.value?.wayToFish;
  return (
    <div class="layout">
      <div class="top">
        <div class="corner">
          <ActionButtons actions={[actionNamed('pause')]} context={context} isIconOnly />
        </div>
      </div>
      <div class="middle">
        <div class="notes">
          {way !== undefined && <Marker way={way} view={context.view} />}
          <Legend view={context.view} />
        </div>
      </div>
    </div>
  );
}
