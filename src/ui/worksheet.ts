// The sheet beside the water that a learner works through.
import '../../assets/lab.css';
import '../../assets/lesson.css';
import { type Gauges, type Goal, isMet } from '../content/goal-tracker.ts';
import type { Handle, Lesson, Step } from '../content/lesson.ts';
import { type Word, figure, pick, say, spoken } from '../i18n/i18n.ts';
import type { Rules, Scenario } from '../scenario/scenario.ts';
import { button, element } from './dom.ts';
import { goalText } from './goal-text.ts';
import { type Part, choice, group, note, showing } from './parts.ts';
import { parameterPart, switchPart } from './rule-parts.ts';

export interface Learner {
  readonly lesson: Lesson;
  readonly place: number;
  readonly step: Step;
  readonly stage: 'predict' | 'try' | 'why' | 'end';
  /** The choice that was made at each step, counting from 1. */
  readonly guesses: readonly number[];
  readonly scenario: Scenario;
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
const title = (word: Word): HTMLElement => element('h2', { tabIndex: -1 }, say(word));

export class Worksheet {
  private readonly node = element('aside', { id: 'lesson', className: 'drawer' });
  private readonly learner: Learner;
  private page?: Part;
  private shown = '';

  constructor(water: HTMLElement, learner: Learner) {
    this.learner = learner;
    this.node.ariaLabel = pick(learner.lesson.title);
    water.after(this.node);
  }

  update(): void {
    const { lesson, place, stage } = this.learner;
    if (this.shown !== stage + place) {
      const steps = lesson.steps.length;
      const pages = { predict: this.predict, try: this.try, why: this.why, end: this.end };
      this.page = group(element('div', { className: 'page' }), ...pages[stage].call(this));
      this.node.replaceChildren(
        element(
          'header',
          {},
          element('h1', {}, pick(lesson.title)),
          note(say('lesson.step', { step: place + 1, steps })),
        ),
        this.page.node,
      );
      // So a screen reader reads on from here, and Tab leads to the first control.
      if (this.shown) this.node.querySelector('h2')!.focus();
      this.shown = stage + place;
    }
    this.page!.update();
  }

  private predict(): HTMLElement[] {
    const { learner } = this;
    const { step, place, lesson } = learner;
    return [
      ...(place === 0 ? [paragraph(pick(lesson.summary), 'quiet')] : []),
      title('lesson.predict'),
      paragraph(pick(step.question)),
      ...step.choices.map((text, n) =>
        button(pick(text), () => learner.predict(n + 1), { className: 'guess' }),
      ),
    ];
  }

  private try(): (Part | HTMLElement)[] {
    const { learner } = this;
    const { task, choices, controls, goals, speed } = learner.step;
    const progress = element('progress', { max: 1, ariaLabel: say('lesson.held') });
    const status = element('small', { role: 'status' });
    return [
      title('lesson.try'),
      paragraph(say('lesson.guess', { choice: pick(choices[learner.guesses[learner.place] - 1]) }), 'quiet'),
      paragraph(pick(task)),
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
        (holds) => (status.textContent = say(holds ? 'lesson.holding' : 'lesson.waiting')),
      ),
      ...(speed > 1 ? [note(say('lesson.fast', { speed }))] : []),
      button(say('lesson.again'), () => learner.startAgain()),
    ];
  }

  private why(): (Part | HTMLElement)[] {
    const { learner } = this;
    const { answer, choices, explanation, goals } = learner.step;
    const isRight = learner.guesses[learner.place] === answer;
    return [
      title('lesson.why'),
      paragraph(
        isRight ? say('lesson.right') : say('lesson.wrong', { choice: pick(choices[answer - 1]) }),
        'verdict',
      ),
      paragraph(pick(explanation)),
      ...goals.map((goal) => this.gauge(goal)),
      button(say('lesson.next'), () => learner.goOn(), { className: 'main' }),
    ];
  }

  private end(): HTMLElement[] {
    const { lesson, guesses } = this.learner;
    const right = lesson.steps.filter(({ answer }, n) => guesses[n] === answer).length;
    return [
      title('lesson.end'),
      paragraph(say('lesson.score', { right, steps: lesson.steps.length }), 'verdict'),
      element('h2', {}, say('lesson.limits')),
      paragraph(pick(lesson.limits)),
      element('a', { href: `./?kiosk=0&lang=${spoken()}`, className: 'main' }, say('lesson.explore')),
    ];
  }

  private control(handle: Handle): Part {
    const { learner } = this;
    if (handle.kind === 'switch') return switchPart(handle.name, learner);
    if (handle.kind === 'slider') return parameterPart(handle.name, learner, handle.span);
    return choice(
      say('measure.count'),
      handle.choices.map((count) => [count, say('readout.fish', { count })] as const),
      () => learner.scenario.count,
      (count) => learner.setCount(count),
    );
  }

  private gauge(goal: Goal): Part {
    const output = element('output', { ariaLive: 'off' });
    const node = element(
      'div',
      { className: 'gauge' },
      element('span', {}, say(`measure.${goal.measure}`), note(goalText(goal))),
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
