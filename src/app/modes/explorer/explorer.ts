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

/** Under this share of the wanted speed, the page says that the run is slow. */
const SLOW = 0.8;

/** The ordinary page, with every control. */
export class Explorer implements Mode {
  readonly app: App;
  readonly sharing: Sharing;
  readonly commands: Commands;
  readonly mayFly = true;
  /** A dome or a panorama has none, because it would be bent with the picture. */
  readonly panel?: Panel;
  readonly history = new History();
  private readonly opening: AppOptions;
  private readonly corner: Toolbar;
  private readonly mindCard: MindCard;
  private readonly trackBar: TrackBar;
  private hasSaidSlow = false;

  constructor(host: HTMLElement, opening: AppOptions) {
    this.opening = opening;
    const app = (this.app = new App(host, opening, this, PAGE_PLATFORM));
    this.sharing = new Sharing(app.session, this.history, app);
    const actions: Actions = {
      run: app.session,
      hunt: app.player,
      view: app.viewing,
      share: this.sharing,
      corner: () => this.corner,
    };
    const corner = (this.corner = new Toolbar(host, actions, this.history));
    this.commands = {
      ...commandsOf(actions),
      help: () => corner.toggleHelp(),
      lab: () => corner.toggleLab(),
      sound: () => corner.toggleSound(),
      close: () => corner.close(),
    };
    this.trackBar = new TrackBar(host, app.session);
    this.mindCard = new MindCard(host, app.viewing);
    if (!app.renderer.screen.isFlat) return;
    this.panel = new Panel(app.renderer.scene, listPresets(), actions);
    this.offerHeadset(actions).catch(() => {});
  }

  onStart(isNew: boolean): void {
    const { trackInfo } = this.app.session;
    this.history.clear(trackInfo?.readings);
    this.trackBar.show(trackInfo);
    this.panel?.setShown(!trackInfo);
    if (isNew) this.hasSaidSlow = false;
    hideNotice();
  }

  onFailure(message: string): void {
    showStop(message, () => this.app.session.revive(this.opening.preset, this.opening.scenario));
  }

  update({ after: frame }: FrameBlend): void {
    const { session, renderer, title } = this.app;
    const { client, replaying } = session;
    const [latest, reading] = [client.playback.latest!, client.reading!];
    this.history.note(latest, reading);
    this.corner.update(latest);
    const pace = !session.isPaused && client.pace < SLOW ? client.pace : undefined;
    if (pace !== undefined && !this.hasSaidSlow) showToast(t('notice.slow'), 'status');
    this.hasSaidSlow ||= pace !== undefined;
    const headline = replaying === 'replayed' ? replaying : (frame.escape ?? replaying);
    if (session.trackInfo) this.trackBar.update(reading, client.isCurrent ? latest.step : undefined);
    else this.panel?.update({ frame, reading, headline, pace, isBesideLab: this.corner.isLabOpen });
    this.mindCard.update(frame.subject?.mind);
    if (headline) renderer.screen.caption?.(t(`headline.${headline}`), t(`headline.${headline}.about`));
    else renderer.screen.caption?.(title, session.trackInfo ? '' : translate(session.shown.description));
  }

  covers(x: number, y: number): boolean {
    return this.panel?.covers(x, y) ?? false;
  }

  /** With the lab or a fish's mind open, a tap is for looking. Otherwise it is for hunting. */
  tap(place: ScreenPoint): void {
    const { viewing } = this.app;
    if (viewing.showsMind || this.corner.isLabOpen) viewing.inspect(place);
    else this.app.releaseAt(place);
  }

  /** Its code is fetched beforehand, because a browser starts a headset only straight after a click. */
  private async offerHeadset(actions: Actions): Promise<void> {
    if (!(await navigator.xr?.isSessionSupported('immersive-vr'))) return;
    const { immerse } = await import('./headset-session.ts');
    this.corner.offerHeadset(() => explained(t('notice.headset'), () => immerse(this.app, actions)));
  }
}
