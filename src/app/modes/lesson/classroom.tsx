import { effect } from '@preact/signals';
import { render } from 'preact';
import { GoalTracker, gaugesOf } from '../../../content/goal-tracker.ts';
import type { Lesson, LessonStep } from '../../../content/lesson.ts';
import { checkForPage } from '../../../content/shared-fields.ts';
import { localise } from '../../../i18n/i18n.ts';
import type { ActionContext } from '../../../input/controls.ts';
import { InputError, match, quote, suggest } from '../../../scenario/input-error.ts';
import type { Rules, Scenario, SchoolKeys } from '../../../scenario/scenario.ts';
import { addLayer } from '../../../ui/dom/layer.ts';
import { type Learner, LessonOverlay, Worksheet } from '../../../ui/dom/worksheet.tsx';
import { observe } from '../../../ui/observe.ts';
import { Readout } from '../../../ui/readout.ts';
import { App, type Mode } from '../../app.ts';
import { figuresOf } from '../../figures.ts';
import { hideNotice, showStop } from '../../notice.ts';
import { PAGE_PLATFORM } from '../../page-platform.ts';
import { type Query, linkTo } from '../../query.ts';
import { allLessons } from './all-lessons.ts';
import { loadProgress, saveProgress } from './progress.ts';

export async function openLesson(host: HTMLElement, asked: string, query: Query): Promise<Classroom> {
  const lessons = await allLessons();
  const name = match(asked, [...lessons.keys()]);
  if (!name)
    throw new InputError(`there is no lesson ${quote(asked)}. ${suggest(asked, [...lessons.keys()])}`);
  return new Classroom(host, lessons.get(name)!, query);
}

/** Leads a learner through a lesson. In each step they predict, try until the measures meet the goals, and read why. */
export class Classroom implements Mode, Learner {
  readonly app: App;
  readonly lesson: Lesson;
  readonly mayFly = true;
  readonly context: ActionContext;
  stepIndex: number;
  phase: Learner['phase'];
  guesses: number[];
  gauges: Learner['gauges'];
  passedWith: Learner['gauges'];
  held = 0;
  private readonly readout = new Readout();
  /** Absent until the learner has changed something, and while a run is loading. */
  private goalTracker?: GoalTracker;
  private isLoading = true;
  private hasActed = false;

  constructor(host: HTMLElement, lesson: Lesson, { quality, threads }: Query) {
    this.lesson = lesson;
    ({ stepIndex: this.stepIndex, phase: this.phase, guesses: this.guesses } = loadProgress(lesson));
    observe<Classroom>(this, 'stepIndex', 'phase', 'guesses', 'gauges', 'passedWith', 'held');
    effect(() => saveProgress(this));
    const { scenario, settle } = this.step;
    this.app = new App(
      host,
      { preset: '', scenario, warmUpSeconds: settle, quality, threads },
      this,
      PAGE_PLATFORM,
    );
    this.context = { ...this.app.actions, isLesson: true };
    render(<LessonOverlay context={this.context} readout={this.readout} />, addLayer(host, 'overlay'));
    render(<Worksheet learner={this} />, addLayer(document.body, 'beside'));
    document.title = `${localise(lesson.title)} · Baitball`;
  }

  get step(): LessonStep {
    return this.lesson.steps[this.stepIndex];
  }

  get scenario(): Scenario {
    return this.app.session.scenario;
  }

  get schoolKeys(): SchoolKeys {
    return this.app.session.schoolKeys;
  }

  predict(choice: number): void {
    this.guesses = this.guesses.with(this.stepIndex, choice);
    this.phase = 'try';
  }

  setRules(rules: Rules): void {
    [this.hasActed, this.passedWith] = [true, undefined];
    this.app.session.setRules(rules);
  }

  setCount(count: number): void {
    this.hasActed = true;
    this.load(checkForPage({ ...this.scenario, count }));
  }

  startAgain(): void {
    this.hasActed = false;
    this.load(this.step.scenario);
  }

  goTo(stepIndex: number): void {
    if (stepIndex === this.lesson.steps.length) return void (this.phase = 'end');
    [this.stepIndex, this.phase] = [stepIndex, 'predict'];
    this.startAgain();
  }

  /** The link has the school as it is now or, if that is too large for one, as it began. */
  async explore(): Promise<void> {
    const state = (await this.app.session.client.ask('state')) ?? this.scenario;
    const url = new URL(await linkTo(state).catch(() => linkTo(this.scenario)));
    url.searchParams.delete('step');
    url.searchParams.set('kiosk', '0');
    location.assign(url);
  }

  onStart(): void {
    hideNotice();
    this.isLoading = false;
    this.app.session.setSpeed(this.step.speed);
    this.app.viewController.changeSettings({ colouring: this.step.colouring });
  }

  onFailure(message: string): void {
    showStop(message, () => this.app.session.restartWorker('', this.step.scenario, this.step.settle));
  }

  tap(): void {}

  update(): void {
    const { session } = this.app;
    const frame = session.client.playback.latest!;
    this.gauges = this.isLoading ? undefined : gaugesOf(session.client.reading!.measures, frame.schools[0]);
    if (this.phase === 'try' && this.hasActed && this.gauges) {
      this.goalTracker ??= new GoalTracker(this.step);
      this.held = this.goalTracker.observe(this.gauges, frame.time / session.sceneInfo().timePerSecond);
      if (this.held === 1) [this.phase, this.passedWith] = ['why', this.gauges];
    }
    this.readout.update(figuresOf(this.app, frame));
  }

  private load(scenario: Scenario): void {
    [this.isLoading, this.goalTracker, this.passedWith, this.held] = [true, undefined, undefined, 0];
    this.app.session.choose('', scenario, this.step.settle);
  }
}
