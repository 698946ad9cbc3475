import { signal } from '@preact/signals';
import { type JSX, render } from 'preact';
import {
  type ControlName,
  type Exhibit,
  type Scene,
  checkExhibit,
  oceanExhibit,
} from '../../../content/exhibit.ts';
import { isOpen } from '../../../content/hours.ts';
import { checkForPage } from '../../../content/shared-fields.ts';
import { currentLocale, languageFor, loadLocale, localise, t } from '../../../i18n/i18n.ts';
import type { ActionContext } from '../../../input/controls.ts';
import type { ScreenPoint } from '../../../render/aim.ts';
import type { Frame, FrameBlend } from '../../../render/frame.ts';
import { withValues } from '../../../scenario/override.ts';
import { type KioskNews, KioskOverlay } from '../../../ui/dom/kiosk-overlay.tsx';
import { addLayer } from '../../../ui/dom/layer.ts';
import { Speaker } from '../../../ui/sound.ts';
import { App, type AppOptions, type Mode } from '../../app.ts';
import { setPageLanguage } from '../../language.ts';
import { fitToMachine } from '../../machine.ts';
import { hideNotice } from '../../notice.ts';
import { PAGE_PLATFORM } from '../../page-platform.ts';
import type { Query } from '../../query.ts';
import { HealthMonitor } from './health-monitor.ts';
import { healthReport } from './health-report.tsx';
import { IdleTimer, type KioskState } from './idle-timer.ts';
import { keepAwake, lockDown } from './lockdown.ts';
import { reloadIfServed } from './offline.ts';
import { Tour } from './tour.ts';
import type { DetectedFault } from './watchdog.ts';

const TICK_MILLISECONDS = 250;

const now = (): number => performance.now() / 1000;

/** URL parameters override the exhibit file. A scenario that the URL names is played first. */
export async function openKiosk(
  host: HTMLElement,
  query: Query,
  wanted: Exhibit | 'ocean' | 'usual',
  first?: AppOptions,
): Promise<Kiosk> {
  const file = wanted === 'ocean' ? oceanExhibit() : wanted === 'usual' ? checkExhibit() : wanted;
  const {
    changes,
    idle = file.idle,
    quality = file.quality,
    projection = file.projection,
    lang = '',
  } = query;
  const scenes = file.playlist.map((scene) => {
    const scenario = checkForPage(withValues(scene.scenario, changes));
    const thins = scene.mayThin && changes.count === undefined;
    return { ...scene, scenario: thins ? fitToMachine(scene.preset, scenario) : scenario };
  });
  const playlist = first ? [{ ...first, seconds: scenes[0].seconds }, ...scenes] : scenes;
  const asked = languageFor([lang]);
  const languages = [...new Set([...(asked ? [asked] : []), ...file.languages])];
  await Promise.all(languages.map(loadLocale));
  lockDown();
  keepAwake();
  return new Kiosk(host, { ...file, idle, quality, projection, playlist, languages }, query.threads);
}

/** An exhibit. It plays in attract mode until there is input, returns to it when idle, and recovers from faults. */
export class Kiosk implements Mode {
  app: App;
  readonly healthMonitor = new HealthMonitor(() => this.app);
  private readonly exhibit: Exhibit;
  private readonly build: () => App;
  private readonly idleTimer: IdleTimer;
  private readonly news = signal<KioskNews | undefined>(undefined);
  private readonly speaker = new Speaker();
  private tour = new Tour();
  private sceneIndex = 0;
  private sceneSince = now();
  private appliedState?: KioskState;
  /** The number of faults since a scene last played to its end. */
  private faults = 0;

  constructor(host: HTMLElement, exhibit: Exhibit, threads?: number) {
    const { projection, idle, languages } = (this.exhibit = exhibit);
    const quality = exhibit.quality === 'auto' ? undefined : exhibit.quality;
    setPageLanguage(languages[0]);
    this.build = () =>
      new App(host, { ...this.scene, quality, threads, projection, keepsToFish: true }, this, PAGE_PLATFORM);
    this.app = this.build();
    this.idleTimer = new IdleTimer(idle);
    const health = (): JSX.Element => healthReport(this.healthMonitor.faultLog);
    render(
      <KioskOverlay
        {...{ exhibit, health }}
        onLanguage={setPageLanguage}
        context={() => this.context}
        news={this.news}
      />,
      addLayer(host, 'overlay'),
    );
    // These use the capturing phase, so that attract mode has ended before the first touch is handled.
    for (const type of ['pointerdown', 'pointerup', 'click', 'wheel'])
      addEventListener(type, () => this.noteInput(), true);
    addEventListener('keydown', ({ repeat }) => repeat || this.noteInput(), true);
    setInterval(() => this.tick(), TICK_MILLISECONDS);
    this.applyState();
  }

  get context(): ActionContext {
    const nextScene = (): void => this.playScene(this.sceneIndex + 1);
    return { ...this.app.actions, speaker: this.speaker, nextScene, exhibitControls: this.exhibit.controls };
  }

  get isAttracting(): boolean {
    return this.idleTimer.state === 'attract' || this.isDark;
  }

  get isDark(): boolean {
    return this.idleTimer.state === 'closed';
  }

  get mayFly(): boolean {
    return !this.isAttracting && this.allows('fly');
  }

  private get scene(): Scene {
    return this.exhibit.playlist[this.sceneIndex];
  }

  noteInput(): void {
    this.idleTimer.noteInput(now());
    this.applyState();
  }

  tap(point: ScreenPoint): void {
    if (!this.allows('release')) return;
    this.app.viewController.chooseSchoolAt(point);
    this.app.player.release(point);
  }

  onStart(): void {
    hideNotice();
    this.healthMonitor.watchdog.noteStart();
    this.tour = new Tour();
    this.sceneSince = now();
    this.app.viewController.setCameraMode(this.mayFly ? 'free' : 'director');
  }

  onFailure(message: string): void {
    this.healthMonitor.watchdog.noteFailure(message);
  }

  onGraphicsLoss(): void {
    this.healthMonitor.faultLog.noteFault('graphics', 'The context was lost.');
  }

  update({ after: frame }: FrameBlend): void {
    const { app, scene, speaker } = this;
    const { escape } = frame.schools[app.session.school];
    speaker.update(frame, app.listener);
    this.guideTour(frame);
    const [title, text] = escape
      ? [t(`headline.${escape}`), t(`headline.${escape}.about`)]
      : [
          scene.title ? localise(scene.title) : app.title,
          scene.caption ? localise(scene.caption) : app.caption.text,
        ];
    const { state } = this.idleTimer;
    if (state === 'warning') app.renderer.display.caption?.(t('exhibit.warning'), t('exhibit.warning.about'));
    else app.renderer.display.caption?.(title, text);
    const secondsLeft = state === 'warning' ? Math.ceil(this.idleTimer.secondsLeft(now())) : 0;
    const news = { state, title, text, secondsLeft, language: currentLocale() };
    if (JSON.stringify(news) !== JSON.stringify(this.news.peek())) this.news.value = news;
  }

  private allows(control: ControlName): boolean {
    return this.exhibit.controls.includes(control);
  }

  /** It also goes on through a visit, if visitors may not move the camera. */
  private guideTour(frame: Frame): void {
    const { session, viewController } = this.app;
    if (viewController.cameraMode !== 'director' || session.schoolNames.length === 0) return;
    const next = this.tour.next(frame, session.sceneInfo());
    if (next !== undefined) viewController.chooseSchool(next);
  }

  private tick(): void {
    this.applyState();
    if (this.idleTimer.state === 'attract' && now() - this.sceneSince >= this.scene.seconds) {
      this.faults = 0;
      this.playScene(this.sceneIndex + 1);
    }
    const fault = this.healthMonitor.check(this.app);
    if (fault) this.recover(fault);
  }

  /** Advances the idle timer, and applies any change of its state. */
  private applyState(): void {
    this.idleTimer.advance(now(), isOpen(this.exhibit.hours, new Date()));
    const [before, state] = [this.appliedState, (this.appliedState = this.idleTimer.state)];
    if (state === before || state === 'warning' || (state === 'visit' && before === 'warning')) return;
    const { session, viewController } = this.app;
    if (session.isPaused !== (state === 'closed')) session.togglePause();
    if (state === 'visit') {
      this.healthMonitor.visits++;
      if (this.mayFly) viewController.setCameraMode('free');
      return;
    }
    setPageLanguage(this.exhibit.languages[0]);
    this.speaker.setOn(false);
    this.app.player.chooseKind('shark');
    if (before) this.playScene(0);
  }

  private playScene(sceneIndex: number): void {
    this.sceneIndex = sceneIndex % this.exhibit.playlist.length;
    this.sceneSince = now();
    this.app.session.choose(this.scene.preset, this.scene.scenario);
  }

  /** Every third fault skips to the next scene, in case this one keeps failing. */
  private recover({ kind }: DetectedFault): void {
    this.sceneSince = now();
    if (++this.faults % 3 === 0) this.sceneIndex = (this.sceneIndex + 1) % this.exhibit.playlist.length;
    if (kind === 'scattered') return this.playScene(this.sceneIndex);
    if (kind !== 'graphics') return this.app.session.restartWorker(this.scene.preset, this.scene.scenario);
    try {
      if (!this.app.renderer.engine.isDisposed) this.app.dispose();
      this.app = this.build();
      this.news.value = undefined;
      if (this.isDark) this.app.session.togglePause();
    } catch {
      // The browser refuses this page a new graphics context. A reload may get one.
      void reloadIfServed();
    }
  }
}
