// Embeds the simulation in a third-party page. A shadow root keeps the two sets of styles apart.
import { render } from 'preact';
import style from '../../../../assets/embed.css?inline';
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
import { addLayer } from '../../../ui/dom/layer.ts';
import { Overlay, type OverlayProps } from '../../../ui/dom/overlay.tsx';
import { Panels } from '../../../ui/panels.ts';
import { Readout } from '../../../ui/readout.ts';
import { App, type AppOptions, type Mode } from '../../app.ts';
import { figuresOf } from '../../figures.ts';
import { fitToMachine } from '../../machine.ts';
import { statusOf } from '../../status.ts';
import { acceptTracks } from './dropping.ts';
import { embeddedPlatform } from './platform.ts';
import { lendTypeface } from './typeface.ts';

const WARNING_MILLISECONDS = 15_000;

class Embedding implements Mode {
  readonly app: App;
  readonly context?: OverlayProps['context'];
  readonly mayFly: boolean;
  readonly failure: Promise<string>;
  private readonly readout = new Readout();
  private warningTimer?: ReturnType<typeof setTimeout>;
  private readonly alert = Object.assign(document.createElement('p'), {
    id: 'toast',
    role: 'alert',
    hidden: true,
  });
  private fail!: (message: string) => void;

  constructor(container: HTMLElement, appOptions: AppOptions, hasControls: boolean, model?: string) {
    const app = (this.app = new App(container, appOptions, this, embeddedPlatform(container, model)));
    this.failure = new Promise((resolve) => (this.fail = resolve));
    this.mayFly = hasControls;
    container.inert = !hasControls;
    container.append(this.alert);
    if (!hasControls) return;
    // The host page's own scenario is added to the presets, so that the visitor can return to it.
    const own = appOptions.preset ? [] : [{ name: '', scenario: appOptions.scenario }];
    const layer = addLayer(container, 'overlay');
    app.canvas.tabIndex = 0;
    // Keys work only while the ocean has the focus, and its buttons do not take that from a mouse.
    layer.addEventListener('pointerdown', () => app.canvas.focus({ preventScroll: true }));
    this.context = { ...app.actions, panels: new Panels(true) };
    render(
      <Overlay context={this.context} readout={this.readout} presets={[...own, ...listPresets()]} isFlat />,
      layer,
    );
    app.signal.addEventListener('abort', () => render(null, layer));
    lendTypeface(app.signal);
    acceptTracks(container, app.session, (message) => this.warn(message));
  }

  onStart(): void {
    this.alert.hidden = true;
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
    this.readout.update(figuresOf(this.app, frame));
  }

  tap(point: ScreenPoint): void {
    this.app.tap(point);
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
  const preset = typeof source === 'string' ? (findPreset(source) ?? '') : '';
  const scenario = checkForPage(withValues(fileFor(source), changes));
  const asksForCount = Object.keys(changes).some((path) => /(^|\.)(count|schools)$/i.test(path));
  const appOptions = {
    preset,
    scenario: asksForCount ? scenario : fitToMachine(preset, scenario),
    quality: options.quality && read(word(QUALITIES), options.quality, 'quality'),
  };
  const language = lang === undefined ? currentLocale() : (languageFor([lang]) ?? 'en');
  await loadLocale(language);
  setLocale(language);

  const frame = Object.assign(document.createElement('div'), { lang: language });
  const container = Object.assign(document.createElement('main'), { role: 'none' });
  frame
    .attachShadow({ mode: 'open' })
    .append(Object.assign(document.createElement('style'), { textContent: style }), container);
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
