import { render } from 'preact';
import { t } from '../../../i18n/i18n.ts';
import type { ScreenPoint } from '../../../render/aim.ts';
import type { FrameBlend } from '../../../render/frame.ts';
import { listPresets } from '../../../scenario/presets.ts';
import { LabDrawer } from '../../../ui/dom/drawer.tsx';
import { addLayer } from '../../../ui/dom/layer.ts';
import { Overlay, type OverlayProps } from '../../../ui/dom/overlay.tsx';
import { Hints } from '../../../ui/hints.ts';
import { History } from '../../../ui/history.ts';
import { observe } from '../../../ui/observe.ts';
import { Panels } from '../../../ui/panels.ts';
import { Readout } from '../../../ui/readout.ts';
import { Speaker } from '../../../ui/sound.ts';
import { App, type AppOptions, type Mode } from '../../app.ts';
import { figuresOf } from '../../figures.ts';
import { explained, hideNotice, showStop, showToast } from '../../notice.ts';
import { PAGE_PLATFORM } from '../../page-platform.ts';
import type { DomeMenu } from './dome-menu.ts';
import { Sharing } from './sharing.ts';

/** The ordinary page, with every control. */
export class Explorer implements Mode {
  readonly app: App;
  readonly sharing: Sharing;
  readonly context: OverlayProps['context'] & { readonly speaker: Speaker };
  readonly mayFly = true;
  readonly history = new History();
  private readonly appOptions: AppOptions;
  private readonly readout = new Readout();
  private readonly hints = new Hints();
  private domeMenu?: DomeMenu;
  private hasWarnedSlow = false;

  constructor(host: HTMLElement, appOptions: AppOptions) {
    this.appOptions = appOptions;
    const app = (this.app = new App(host, appOptions, this, PAGE_PLATFORM));
    const { history, readout, hints } = this;
    const share = (this.sharing = new Sharing(app, history));
    const context = (this.context = {
      ...app.actions,
      panels: new Panels(),
      speaker: new Speaker(),
      toggleHeadset: undefined,
    });
    const { isFlat } = app.renderer.display;
    observe(share, 'videoProgress');
    observe(context, 'toggleHeadset');
    render(
      <Overlay
        {...{ context, readout, hints, isFlat }}
        presets={listPresets()}
        lessons={async () => (await import('../lesson/all-lessons.ts')).allLessons()}
        onLanguage={(language) => share.reopenIn(language)}
      />,
      addLayer(host, 'overlay'),
    );
    render(<LabDrawer {...{ context, readout, share, history }} />, addLayer(document.body, 'beside'));
    if (isFlat) this.offerHeadset().catch(() => {});
    else void explained(t('notice.part'), () => this.addDomeMenu());
  }

  onStart(isNew: boolean): void {
    this.history.clear(this.app.session.trackInfo?.readings);
    this.sharing.onStart();
    if (isNew) this.hasWarnedSlow = false;
    hideNotice();
  }

  onFailure(message: string): void {
    showStop(message, () => this.app.session.restartWorker(this.appOptions.preset, this.appOptions.scenario));
  }

  update({ after: frame }: FrameBlend): void {
    const { session, renderer, player, caption } = this.app;
    const { playback, readings } = session.client;
    const figures = figuresOf(this.app, frame);
    const { headline, pace, wayToFish } = figures;
    this.domeMenu?.update();
    this.history.note(playback.latest!, readings, session.school);
    this.context.speaker.update(playback.latest!, this.app.listener);
    this.readout.update(figures);
    if (pace !== undefined && !this.hasWarnedSlow) showToast(t('notice.slow'), 'status');
    this.hasWarnedSlow ||= pace !== undefined;
    if (player.hasReleased) this.hints.follow('release');
    if (player.isPlaying) this.hints.follow('play');
    if (wayToFish !== undefined) renderer.display.caption?.(t('find.back'), t('dome.lost'));
    else if (headline) renderer.display.caption?.(t(`headline.${headline}`), t(`headline.${headline}.about`));
    else renderer.display.caption?.(caption.title, caption.text);
  }

  noteInput(): void {
    this.hints.follow(this.app.player.isPlaying ? 'steer' : 'look');
  }

  /** A tap beside an open sheet closes that. With the lab open, it selects a fish. */
  tap(point: ScreenPoint): void {
    const { panels } = this.context;
    if (this.domeMenu?.tap(point)) return;
    if (panels.sheet && panels.sheet !== 'rules') panels.toggleSheet(panels.sheet);
    else this.app.tap(point, panels.isLabOpen);
  }

  private async addDomeMenu(): Promise<void> {
    const { DomeMenu } = await import('./dome-menu.ts');
    this.domeMenu = new DomeMenu(this.app, this.context);
    Object.assign(this.context, { sceneMenu: this.domeMenu });
  }

  /** Loads the headset code in advance, because a browser starts a VR session only straight after a click. */
  private async offerHeadset(): Promise<void> {
    if (!(await navigator.xr?.isSessionSupported('immersive-vr'))) return;
    const { runHeadsetSession } = await import('./headset-session.ts');
    Object.assign(this.context, {
      toggleHeadset: () => explained(t('notice.headset'), () => runHeadsetSession(this.app)),
    });
  }
}
