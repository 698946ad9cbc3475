import { GoalTracker, gaugesOf } from '../../../content/goal-tracker.ts';
import type { Lesson, LessonStep } from '../../../content/lesson.ts';
import { localise } from '../../../i18n/i18n.ts';
import { checkForPage } from '../../../content/shared-fields.ts';
import { InputError, match, quote, suggest } from '../../../scenario/input-error.ts';
import type { Rules, Scenario, SchoolKeys } from '../../../scenario/scenario.ts';
import type { Commands } from '../../../ui/actions.ts';
import { type Learner, Worksheet } from '../../../ui/worksheet.ts';
import { App, type Mode } from '../../app.ts';
import { hideNotice, showStop } from '../../notice.ts';
import { PAGE_PLATFORM } from '../../page-platform.ts';
import type { Query } from '../../query.ts';
import { allLessons } from './all-lessons.ts';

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
  readonly commands: Commands = {
    pause: () => this.app.session.togglePause(),
    find: () => this.app.viewController.findSchool(),
  };
  stepIndex = 0;
  phase: Learner['phase'] = 'predict';
  readonly guesses: number[] = [];
  gauges: Learner['gauges'];
  held = 0;
  private readonly sheet: Worksheet;
  /** Absent until the learner has changed something, and while a run is loading. */
  private goalTracker?: GoalTracker;
  private isLoading = true;
  private hasActed = false;

  constructor(host: HTMLElement, lesson: Lesson, { quality, threads }: Query) {
    this.lesson = lesson;
    this.sheet = new Worksheet(host, this);
    const { scenario, settle } = this.step;
    this.app = new App(
      host,
      { preset: '', scenario, warmUpSeconds: settle, quality, threads },
      this,
      PAGE_PLATFORM,
    );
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
    this.guesses[this.stepIndex] = choice;
    this.phase = 'try';
  }

  setRules(rules: Rules): void {
    this.hasActed = true;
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

  goOn(): void {
    const isLast = this.stepIndex === this.lesson.steps.length - 1;
    this.phase = isLast ? 'end' : 'predict';
    if (isLast) return;
    this.stepIndex++;
    this.startAgain();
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
      if (this.held === 1) this.phase = 'why';
    }
    this.sheet.update();
  }

  private load(scenario: Scenario): void {
    [this.isLoading, this.goalTracker, this.held] = [true, undefined, 0];
    this.app.session.choose('', scenario, this.step.settle);
  }
}
