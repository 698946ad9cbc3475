import { render } from 'preact';
import { type Gauges, GoalTracker, gaugesOf } from '../../../content/goal-tracker.ts';
import { scenarioWith, settingsIn } from '../../../content/lesson-settings.ts';
import type { Lesson, LessonStep } from '../../../content/lesson.ts';
import { localise } from '../../../i18n/i18n.ts';
import type { ActionContext } from '../../../input/controls.ts';
import { InputError, match, quote, suggest } from '../../../scenario/input-error.ts';
import type { Rules, Scenario, SchoolKeys } from '../../../scenario/scenario.ts';
import { addLayer } from '../../../ui/dom/layer.ts';
import { LessonOverlay } from '../../../ui/dom/lesson-overlay.tsx';
import { type Attempt, type Learner, type Phase, Worksheet } from '../../../ui/dom/worksheet.tsx';
import { observe } from '../../../ui/observe.ts';
import { Readout } from '../../../ui/readout.ts';
import { App, type Mode } from '../../app.ts';
import { figuresOf } from '../../figures.ts';
import { hideNotice, showStop } from '../../notice.ts';
import { PAGE_PLATFORM } from '../../page-platform.ts';
import { type Query, linkTo } from '../../query.ts';
import { allLessons } from './all-lessons.ts';
import { showOpeningView } from './opening-view.ts';
import { loadProgress, phaseOf, saveProgress } from './progress.ts';

/** A slider's setting is saved once it has rested for this many milliseconds. Browsers limit how often the history may change. */
const SAVE_DELAY = 400;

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
  phase: Phase;
  attempts: readonly Attempt[];
  gauges?: Gauges;
  held = 0;
  private readonly readout = new Readout();
  private goalTracker?: GoalTracker;
  private isLoading = true;
  private saveTimer?: ReturnType<typeof setTimeout>;

  constructor(host: HTMLElement, lesson: Lesson, { quality, threads }: Query) {
    this.lesson = lesson;
    ({ stepIndex: this.stepIndex, phase: this.phase, attempts: this.attempts } = loadProgress(lesson));
    observe<Classroom>(this, 'stepIndex', 'phase', 'attempts', 'gauges', 'held');
    this.app = new App(
      host,
      { preset: '', scenario: this.opening(), warmUpSeconds: this.step.settle, quality, threads },
      this,
      PAGE_PLATFORM,
    );
    this.context = { ...this.app.actions, isLesson: true };
    render(
      <LessonOverlay learner={this} context={this.context} readout={this.readout} />,
      addLayer(host, 'overlay'),
    );
    render(<Worksheet learner={this} />, addLayer(document.body, 'beside'));
    document.title = `${localise(lesson.title)} · Baitball`;
  }

  get step(): LessonStep {
    return this.lesson.steps[this.stepIndex];
  }

  get attempt(): Attempt {
    return this.attempts[this.stepIndex];
  }

  get scenario(): Scenario {
    return this.app.session.scenario;
  }

  get schoolKeys(): SchoolKeys {
    return this.app.session.schoolKeys;
  }

  predict(guess: number): void {
    this.attempts = this.attempts.with(this.stepIndex, { guess });
    this.enter('try');
  }

  setRules(rules: Rules): void {
    this.app.session.setRules(rules);
    // A peak that the old rules reached says nothing of the new ones.
    this.gauges &&= { ...this.gauges, mostStartled: 0 };
    this.note({ settings: settingsIn(this.scenario, this.step) });
    if (this.step.restarts) this.load();
  }

  setCount(count: number): void {
    const { step } = this;
    const settings = settingsIn(this.scenario, step);
    this.note({ settings: step.controls.map(({ kind }, n) => (kind === 'count' ? count : settings[n])) });
    this.load();
  }

  startAgain(): void {
    this.note({ settings: undefined });
    this.load();
  }

  back(): void {
    if (this.phase === 'end') return this.enter(phaseOf(this.attempt));
    if (this.phase === 'predict') return this.goTo(this.stepIndex - 1);
    this.enter('predict');
    this.load();
  }

  forward(): void {
    if (this.stepIndex < this.lesson.steps.length - 1) this.goTo(this.stepIndex + 1);
    else this.enter('end');
  }

  /** The link has the school as it is now or, if that is too large for one, as it began. */
  async explore(): Promise<void> {
    const [title, { colouring }] = [localise(this.lesson.title), this.step];
    const link = (scenario: Scenario): Promise<string> => linkTo({ title, ...scenario }, { colouring });
    const state = (await this.app.session.client.ask('state')) ?? this.scenario;
    const url = new URL(await link(state).catch(() => link(this.scenario)));
    url.searchParams.delete('step');
    url.searchParams.set('kiosk', '0');
    saveProgress(this);
    location.assign(url);
  }

  onStart(): void {
    hideNotice();
    this.isLoading = false;
    this.app.session.setSpeed(this.step.speed);
    this.app.viewController.changeSettings({ colouring: this.step.colouring });
    showOpeningView(this.app, this.step);
  }

  onFailure(message: string): void {
    showStop(message, () => {
      this.note({ settings: undefined });
      this.forgetRun();
      this.app.session.restartWorker('', this.step.scenario, this.step.settle);
    });
  }

  tap(): void {}

  update(): void {
    const { session } = this.app;
    const frame = session.client.playback.latest!;
    this.readout.update(figuresOf(this.app, frame));
    if (this.isLoading) return;
    const gauges = (this.gauges = gaugesOf(session.client.reading!.measures, frame.schools[0], this.gauges));
    if (this.phase !== 'try' || !this.attempt.settings) return;
    this.goalTracker ??= new GoalTracker(this.step);
    this.held = this.goalTracker.observe(gauges, frame.time / session.sceneInfo().timePerSecond);
    if (this.held < 1) return;
    this.note({ passedWith: this.step.goals.map(({ measure }) => gauges[measure]) });
    this.enter('why');
  }

  /** Opens a step as the learner left it. */
  private goTo(stepIndex: number): void {
    this.stepIndex = stepIndex;
    this.enter(phaseOf(this.attempt));
    this.load();
  }

  private enter(phase: Phase): void {
    [this.phase, this.goalTracker, this.held] = [phase, undefined, 0];
    saveProgress(this);
  }

  private note(changes: Attempt): void {
    this.attempts = this.attempts.with(this.stepIndex, { ...this.attempt, ...changes });
    clearTimeout(this.saveTimer);
    this.saveTimer = setTimeout(() => saveProgress(this), SAVE_DELAY);
  }

  /** The step's school, with the learner's settings. A question is about the school without them. */
  private opening(): Scenario {
    const { settings } = this.attempt;
    return settings && this.phase !== 'predict' ? scenarioWith(this.step, settings) : this.step.scenario;
  }

  private forgetRun(): void {
    [this.isLoading, this.goalTracker, this.gauges, this.held] = [true, undefined, undefined, 0];
  }

  private load(): void {
    const { session } = this.app;
    this.forgetRun();
    session.choose('', this.opening(), this.step.settle);
    if (session.isPaused) session.togglePause();
  }
}
