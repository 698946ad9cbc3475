import { t, translate } from '../../../i18n/i18n.ts';
import type { ScreenPoint } from '../../../render/aim.ts';
import type { FrameBlend } from '../../../render/frame.ts';
import { listPresets } from '../../../scenario/presets.ts';
import type { Actions, Commands } from '../../../ui/actions.ts';
import { History } from '../../../ui/history.ts';
import { MindCard } from '../../../ui/mind-card.ts';
import { Panel } from '../../../ui/panel.ts';
import { Toolbar } from '../../../ui/toolbar.ts';
import { TrackBar } from '../../../ui/track-bar.ts';
import { App, type AppOptions, type Mode } from '../../app.ts';
import { commandsOf } from '../../commands.ts';
import { explained, hideNotice, showStop, showToast } from '../../notice.ts';
import { PAGE_PLATFORM } from '../../page-platform.ts';
import { Sharing } from './sharing.ts';

/** Below this fraction of the requested speed, the page warns that the run is slow. */
const SLOW = 0.8;

/** The ordinary page, with every control. */
export class Explorer implements Mode {
  readonly app: App;
  readonly sharing: Sharing;
  readonly commands: Commands;
  readonly mayFly = true;
  /** Absent on a dome or a panorama, where it would be distorted along with the picture. */
  readonly panel?: Panel;
  readonly history = new History();
  private readonly appOptions: AppOptions;
  private readonly toolbar: Toolbar;
  private readonly mindCard: MindCard;
  private readonly trackBar: TrackBar;
  private hasWarnedSlow = false;

  constructor(host: HTMLElement, appOptions: AppOptions) {
    this.appOptions = appOptions;
    const app = (this.app = new App(host, appOptions, this, PAGE_PLATFORM));
    this.sharing = new Sharing(app.session, this.history, app);
    const actions: Actions = {
      run: app.session,
      hunt: app.player,
      view: app.viewController,
      share: this.sharing,
      toolbar: () => this.toolbar,
    };
    const toolbar = (this.toolbar = new Toolbar(host, actions, this.history));
    this.commands = {
      ...commandsOf(actions),
      help: () => toolbar.toggleHelp(),
      lab: () => toolbar.toggleLab(),
      sound: () => toolbar.toggleSound(),
      close: () => toolbar.close(),
    };
    this.trackBar = new TrackBar(host, app.session);
    this.mindCard = new MindCard(host, app.viewController);
    if (!app.renderer.display.isFlat) return;
    this.panel = new Panel(app.renderer.scene, listPresets(), actions);
    this.offerHeadset(actions).catch(() => {});
  }

  onStart(isNew: boolean): void {
    const { trackInfo } = this.app.session;
    this.history.clear(trackInfo?.readings);
    this.trackBar.show(trackInfo);
    this.panel?.setShown(!trackInfo);
    if (isNew) this.hasWarnedSlow = false;
    hideNotice();
  }

  onFailure(message: string): void {
    showStop(message, () => this.app.session.restartWorker(this.appOptions.preset, this.appOptions.scenario));
  }

  update({ after: frame }: FrameBlend): void {
    const { session, renderer, title } = this.app;
    const { client, replaying } = session;
    const [latest, reading] = [client.playback.latest!, client.readings[session.school]];
    this.history.note(latest, client.readings, session.school);
    this.toolbar.update(latest);
    const pace = !session.isPaused && client.pace < SLOW ? client.pace : undefined;
    if (pace !== undefined && !this.hasWarnedSlow) showToast(t('notice.slow'), 'status');
    this.hasWarnedSlow ||= pace !== undefined;
    const headline =
      replaying === 'replayed' ? replaying : (frame.schools[session.school].escape ?? replaying);
    if (session.trackInfo) this.trackBar.update(reading, client.isCurrent ? latest.step : undefined);
    else this.panel?.update({ frame, reading, headline, pace, isBesideLab: this.toolbar.isLabOpen });
    this.mindCard.update(frame.selected?.mind);
    if (headline) renderer.display.caption?.(t(`headline.${headline}`), t(`headline.${headline}.about`));
    else renderer.display.caption?.(title, session.trackInfo ? '' : translate(session.shown.description));
  }

  covers(x: number, y: number): boolean {
    return this.panel?.covers(x, y) ?? false;
  }

  /** With the lab or a fish's mind open, a tap selects a fish. Otherwise it chooses another school, or releases a predator. */
  tap(point: ScreenPoint): void {
    const { viewController } = this.app;
    if (viewController.showsMind || this.toolbar.isLabOpen) viewController.inspect(point);
    else if (!viewController.chooseSchoolAt(point)) this.app.releaseAt(point);
  }

  /** Loads the headset code in advance, because a browser starts a VR session only straight after a click. */
  private async offerHeadset(actions: Actions): Promise<void> {
    if (!(await navigator.xr?.isSessionSupported('immersive-vr'))) return;
    const { runHeadsetSession } = await import('./headset-session.ts');
    this.toolbar.offerHeadset(() =>
      explained(t('notice.headset'), () => runHeadsetSession(this.app, actions)),
    );
  }
}
