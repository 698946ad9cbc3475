// The sheet beside the water that a learner works through.
import '../../assets/lab.css';
import '../../assets/lesson.css';
import { type Gauges, type Goal, isMet } from '../content/goal-tracker.ts';
import type { LessonControl, Lesson, LessonStep } from '../content/lesson.ts';
import { type MessageKey, figure, localise, t, currentLocale } from '../i18n/i18n.ts';
import { type Rules, type Scenario, type SchoolKeys, totalStock } from '../scenario/scenario.ts';
import { button, element } from './dom.ts';
import { goalText } from './goal-text.ts';
import { type Part, choice, group, note, showing } from './parts.ts';
import { parameterPart, switchPart } from './rule-parts.ts';

export interface Learner {
  readonly lesson: Lesson;
  readonly stepIndex: number;
  readonly step: LessonStep;
  readonly phase: 'predict' | 'try' | 'why' | 'end';
  /** The choice that was made at each step, counting from 1. */
  readonly guesses: readonly number[];
  readonly scenario: Scenario;
  readonly schoolKeys: SchoolKeys;
  readonly gauges?: Gauges;
  /** The share of its time for which the goal has held. */
  readonly held: number;
  predict(choice: number): void;
  setRules(rules: Rules): void;
  setCount(count: number): void;
  startAgain(): void;
  goOn(): void;
}

const paragraph = (text: string, className = ''): HTMLElement => element('p', { className }, text);
const title = (word: MessageKey): HTMLElement => element('h2', { tabIndex: -1 }, t(word));

export class Worksheet {
  private readonly node = element('aside', { id: 'lesson', className: 'drawer' });
  private readonly learner: Learner;
  private page?: Part;
  private shown = '';

  constructor(water: HTMLElement, learner: Learner) {
    this.learner = learner;
    this.node.ariaLabel = localise(learner.lesson.title);
    water.after(this.node);
  }

  update(): void {
    const { lesson, stepIndex, phase } = this.learner;
    if (this.shown !== phase + stepIndex) {
      const steps = lesson.steps.length;
      const pages = { predict: this.predict, try: this.try, why: this.why, end: this.end };
      this.page = group(element('div', { className: 'page' }), ...pages[phase].call(this));
      this.node.replaceChildren(
        element(
          'header',
          {},
          element('h1', {}, localise(lesson.title)),
          note(t('lesson.step', { step: stepIndex + 1, steps })),
        ),
        this.page.node,
      );
      // So a screen reader reads on from here, and Tab leads to the first control.
      if (this.shown) this.node.querySelector('h2')!.focus();
      this.shown = phase + stepIndex;
    }
    this.page!.update();
  }

  private predict(): HTMLElement[] {
    const { learner } = this;
    const { step, stepIndex, lesson } = learner;
    return [
      ...(stepIndex === 0 ? [paragraph(localise(lesson.summary), 'quiet')] : []),
      title('lesson.predict'),
      paragraph(localise(step.question)),
      ...step.choices.map((text, n) =>
        button(localise(text), () => learner.predict(n + 1), { className: 'guess' }),
      ),
    ];
  }

  private try(): (Part | HTMLElement)[] {
    const { learner } = this;
    const { task, choices, controls, goals, speed } = learner.step;
    const progress = element('progress', { max: 1, ariaLabel: t('lesson.held') });
    const status = element('small', { role: 'status' });
    return [
      title('lesson.try'),
      paragraph(
        t('lesson.guess', { choice: localise(choices[learner.guesses[learner.stepIndex] - 1]) }),
        'quiet',
      ),
      paragraph(localise(task)),
      ...controls.map((handle) => this.control(handle)),
      ...goals.map((goal) => this.gauge(goal)),
      showing(
        progress,
        () => learner.held,
        (held) => (progress.value = held),
      ),
      showing(
        status,
        () => learner.held > 0,
        (holds) => (status.textContent = t(holds ? 'lesson.holding' : 'lesson.waiting')),
      ),
      ...(speed > 1 ? [note(t('lesson.fast', { speed }))] : []),
      button(t('lesson.again'), () => learner.startAgain()),
    ];
  }

  private why(): (Part | HTMLElement)[] {
    const { learner } = this;
    const { answer, choices, explanation, goals } = learner.step;
    const isRight = learner.guesses[learner.stepIndex] === answer;
    return [
      title('lesson.why'),
      paragraph(
        isRight ? t('lesson.right') : t('lesson.wrong', { choice: localise(choices[answer - 1]) }),
        'verdict',
      ),
      paragraph(localise(explanation)),
      ...goals.map((goal) => this.gauge(goal)),
      button(t('lesson.next'), () => learner.goOn(), { className: 'main' }),
    ];
  }

  private end(): HTMLElement[] {
    const { lesson, guesses } = this.learner;
    const right = lesson.steps.filter(({ answer }, n) => guesses[n] === answer).length;
    return [
      title('lesson.end'),
      paragraph(t('lesson.score', { right, steps: lesson.steps.length }), 'verdict'),
      element('h2', {}, t('lesson.limits')),
      paragraph(localise(lesson.limits)),
      element('a', { href: `./?kiosk=0&lang=${currentLocale()}`, className: 'main' }, t('lesson.explore')),
    ];
  }

  private control(handle: LessonControl): Part {
    const { learner } = this;
    if (handle.kind === 'switch') return switchPart(handle.name, learner);
    if (handle.kind === 'slider') return parameterPart(handle.name, learner, handle.span);
    return choice(
      t('measure.count'),
      handle.choices.map((count) => [count, t('readout.fish', { count })] as const),
      () => totalStock(learner.scenario),
      (count) => learner.setCount(count),
    );
  }

  private gauge(goal: Goal): Part {
    const output = element('output', { ariaLive: 'off' });
    const node = element(
      'div',
      { className: 'gauge' },
      element('span', {}, t(`measure.${goal.measure}`), note(goalText(goal))),
      output,
    );
    const read = (): string => {
      const { gauges } = this.learner;
      if (!gauges) return '…';
      return `${isMet(goal, gauges) ? '✓ ' : ''}${figure(Math.round(100 * gauges[goal.measure]) / 100, 4)}`;
    };
    return showing(node, read, (text) => {
      output.textContent = text;
      node.classList.toggle('met', text.startsWith('✓'));
    });
  }
}
