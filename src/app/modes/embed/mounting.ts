// Embeds the simulation in a third-party page. A shadow root keeps the two sets of styles apart.
import style from '../../../../assets/page.css?inline';
import { QUALITIES } from '../../../content/display-options.ts';
import { checkForPage } from '../../../content/shared-fields.ts';
import { languageFor, loadLocale, t, setLocale, currentLocale } from '../../../i18n/i18n.ts';
import { importModel } from '../../../library/own-model.ts';
import type { MountOptions, MountedOcean } from '../../../library/types.ts';
import { MODELS } from '../../../models/models.ts';
import type { ScreenPoint } from '../../../render/aim.ts';
import type { FrameBlend } from '../../../render/frame.ts';
import { checkCommand } from '../../../scenario/check.ts';
import { read, word } from '../../../scenario/fields.ts';
import { InputError } from '../../../scenario/input-error.ts';
import { withValues } from '../../../scenario/override.ts';
import { DEFAULT_PRESET, fileFor, findPreset, listPresets } from '../../../scenario/presets.ts';
import { VERSION } from '../../../scenario/scenario.ts';
import type { Commands } from '../../../ui/actions.ts';
import { element } from '../../../ui/dom.ts';
import { MindCard } from '../../../ui/mind-card.ts';
import { Panel } from '../../../ui/panel.ts';
import type { TrackBar } from '../../../ui/track-bar.ts';
import { App, type AppOptions, type Mode } from '../../app.ts';
import { commandsOf } from '../../commands.ts';
import { statusOf } from '../../status.ts';
import { acceptTracks } from './dropping.ts';
import { embeddedPlatform } from './platform.ts';

const OWN_STYLE = `
  :host { display: block; height: 100%; min-height: 12rem }
  main { height: 100%; min-height: inherit; overflow: hidden; color: var(--text); text-align: left; background: #06396b }
  @media (width >= 600px) { #mind { top: 0.93rem; max-height: 72% } }`;

const WARNING_MILLISECONDS = 15_000;

class Embedding implements Mode {
  readonly app: App;
  readonly commands: Commands = {};
  readonly mayFly: boolean;
  readonly failure: Promise<string>;
  private readonly panel?: Panel;
  private readonly mindCard?: MindCard;
  private readonly trackBar?: TrackBar;
  private warningTimer?: ReturnType<typeof setTimeout>;
  private readonly alert = element('p', { id: 'toast', role: 'alert', hidden: true });
  private fail!: (message: string) => void;

  constructor(container: HTMLElement, appOptions: AppOptions, hasControls: boolean, model?: string) {
    const app = (this.app = new App(container, appOptions, this, embeddedPlatform(container, model)));
    this.failure = new Promise((resolve) => (this.fail = resolve));
    this.mayFly = hasControls;
    container.inert = !hasControls;
    container.append(this.alert);
    if (!hasControls) return;
    const actions = { run: app.session, hunt: app.player, view: app.viewController };
    // The host page's own scenario is added to the presets, so that the visitor can return to it.
    const own = appOptions.preset ? [] : [{ name: '', scenario: appOptions.scenario }];
    app.canvas.tabIndex = 0;
    this.commands = commandsOf(actions);
    this.panel = new Panel(app.renderer.scene, [...own, ...listPresets()], actions);
    this.mindCard = new MindCard(container, app.viewController);
    this.trackBar = acceptTracks(container, app.session, app.signal, (message) => this.warn(message));
  }

  onStart(): void {
    const { trackInfo } = this.app.session;
    this.alert.hidden = true;
    this.trackBar?.show(trackInfo);
    this.panel?.setShown(!trackInfo);
  }

  onFailure(reason: string): void {
    clearTimeout(this.warningTimer);
    Object.assign(this.alert, {
      textContent: `${t('notice.stopped')}. ${t('notice.reason', { reason })}`,
      hidden: false,
    });
    this.fail(reason);
  }

  update({ after: frame }: FrameBlend): void {
    const { trackInfo, client, school } = this.app.session;
    const reading = client.readings[school];
    if (trackInfo)
      this.trackBar?.update(reading, client.isCurrent ? client.playback.latest!.step : undefined);
    else this.panel?.update({ frame, reading, headline: frame.schools[school].escape });
    this.mindCard?.update(frame.selected?.mind);
  }

  covers(x: number, y: number): boolean {
    return this.panel?.covers(x, y) ?? false;
  }

  tap(point: ScreenPoint): void {
    if (this.app.viewController.showsMind) this.app.viewController.inspect(point);
    else if (!this.app.viewController.chooseSchoolAt(point)) this.app.releaseAt(point);
  }

  private warn(message: string): void {
    Object.assign(this.alert, { textContent: message, hidden: false });
    clearTimeout(this.warningTimer);
    this.warningTimer = setTimeout(() => (this.alert.hidden = true), WARNING_MILLISECONDS);
  }
}

export async function mountIn(host: Element | null, options: MountOptions): Promise<MountedOcean> {
  if (!(host instanceof Element))
    throw new InputError(`mount needs an element of the page, not ${String(host)}.`);
  const url = options.model === undefined ? undefined : new URL(options.model, document.baseURI).href;
  const model = url && (await importModel(url));
  const {
    scenario: source = model ? { version: VERSION, model, title: MODELS[model].title } : DEFAULT_PRESET,
    changes = {},
    controls = true,
    lang,
  } = options;
  const appOptions = {
    preset: typeof source === 'string' ? (findPreset(source) ?? '') : '',
    scenario: checkForPage(withValues(fileFor(source), changes)),
    quality: options.quality && read(word(QUALITIES), options.quality, 'quality'),
  };
  const language = lang === undefined ? currentLocale() : (languageFor([lang]) ?? 'en');
  await loadLocale(language);
  setLocale(language);

  const [frame, container] = [element('div', { lang: language }), element('main', { role: 'none' })];
  frame.attachShadow({ mode: 'open' }).append(element('style', {}, style + OWN_STYLE), container);
  host.append(frame);
  let app: App | undefined;
  const dispose = (): void => {
    app?.dispose();
    app = undefined;
    frame.remove();
  };
  const live = (): App => {
    if (!app) throw new Error('this ocean has been disposed of.');
    return app;
  };
  try {
    const embedding = new Embedding(container, appOptions, controls, url);
    ({ app } = embedding);
    const failure = await Promise.race([app.ready, embedding.failure]);
    if (failure !== true) throw new Error(`the fish could not start: ${failure}`);
  } catch (error) {
    dispose();
    throw error;
  }
  return {
    status: () => statusOf(live()),
    send(command) {
      const { session } = live();
      const checked = checkCommand(command, session.scenario);
      if (checked.kind === 'rules') session.setRules(checked, checked.school ?? 0);
      else session.sendCommand(checked);
    },
    dispose,
  };
}
