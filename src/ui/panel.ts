import type { Scene } from '@babylonjs/core/scene';
import { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';
import { ScrollViewer } from '@babylonjs/gui/2D/controls/scrollViewers/scrollViewer';
import { t, translate } from '../i18n/i18n.ts';
import type { Frame } from '../render/frame.ts';
import type { Preset } from '../scenario/presets.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Reading } from '../simulation/fish-source.ts';
import type { WaterActions } from './actions.ts';
import { Banner, type Headline } from './banner.ts';
import { HuntBar } from './hunt-bar.ts';
import { PresetList } from './preset-list.ts';
import { Readout } from './readout.ts';
import { Sliders } from './sliders.ts';
import { Twins } from './twins.ts';
import { COLOUR, INNER, Key, box, label, put, putKeys, px } from './widgets.ts';

const MARGIN = 14;
const PADDING = 16;
const WIDTH = INNER + 2 * PADDING;
const KEY_HEIGHT = 36;
const ROW = KEY_HEIGHT + 6;
/** The readout and three rows of keys. Under them are the row that chooses a school, if any, and the drawer. */
const HEAD = Readout.HEIGHT + 3 * ROW;
const BACK_WIDTH = 40;
const CAPTION = 58;
const LONGEST_DRAWER = 560;
const ROOM_BESIDE_LAB = 400;
const LOW = 660;

export interface News {
  readonly frame: Frame;
  readonly reading: Reading;
  readonly headline?: Headline;
  /** The share of its speed that the run keeps, if it is too heavy for this machine. */
  readonly pace?: number;
  readonly isBesideLab?: boolean;
}

type Drawer = 'presets' | 'rules';

/** The controls that lie over the water. */
export class Panel {
  readonly texture: AdvancedDynamicTexture;
  private readonly canvas: HTMLCanvasElement;
  private readonly frame = box(COLOUR.glass, 14);
  private readonly scroller = new ScrollViewer('drawer');
  private readonly caption = label('', { size: 12, colour: COLOUR.quiet, wraps: true });
  private readonly readout: Readout;
  private readonly actions: WaterActions;
  readonly bar: HuntBar;
  private readonly banner: Banner;
  private readonly release: Key;
  private readonly pause: Key;
  private readonly camera: Key;
  private readonly schoolRow = box();
  private readonly school: Key;
  private readonly tabs: Record<Drawer, Key>;
  private readonly drawers: { readonly presets: PresetList; readonly rules: Sliders };
  private open?: Drawer;
  private scenario?: Scenario;

  constructor(scene: Scene, presets: readonly Preset[], actions: WaterActions) {
    this.canvas = scene.getEngine().getRenderingCanvas()!;
    this.texture = AdvancedDynamicTexture.CreateFullscreenUI('panel', true, scene);
    // The controls lie over the finished picture, so they are sharp at any quality.
    this.texture.layer!.applyPostProcess = false;
    // Tab belongs to the twins.
    this.texture.disableTabNavigation = true;
    this.actions = actions;
    this.bar = new HuntBar(this.texture.rootContainer, actions);
    this.banner = new Banner(this.texture.rootContainer);
    this.frame.isPointerBlocker = true;
    put(this.texture.rootContainer, this.frame, { left: MARGIN, top: MARGIN, width: WIDTH, height: HEAD });
    const head = put(this.frame, box(), { left: PADDING, top: PADDING - 4, height: HEAD });
    this.readout = new Readout(head);

    this.release = new Key('release', '', () => actions.hunt.release());
    this.release.light(COLOUR.warm);
    this.pause = new Key('pause', '', () => actions.run.togglePause());
    this.camera = new Key('camera', '', () => actions.view.nextCameraMode());
    const tab = (drawer: Drawer): Key => new Key(drawer, t(drawer), () => this.toggle(drawer));
    this.tabs = { presets: tab('presets'), rules: tab('rules') };
    const rows = [
      [this.release],
      [
        this.pause,
        new Key('reset', t('reset'), () => actions.run.reset()),
        new Key('find', t('find'), () => actions.view.findSchool()),
      ],
      [this.tabs.presets, this.tabs.rules, this.camera],
    ];
    rows.forEach((keys, n) => putKeys(head, keys, { top: Readout.HEIGHT + n * ROW, height: KEY_HEIGHT }));

    const turn = (by: number) => () => actions.view.chooseSchool(actions.run.school + by);
    const back = new Key('school.previous', '‹', turn(-1), 18);
    back.twin.ariaLabel = t('school.previous');
    this.school = new Key('school.next', '', turn(1));
    this.school.twin.ariaDescription = t('school.next');
    put(this.frame, this.schoolRow, { left: PADDING, top: PADDING - 4 + HEAD, height: KEY_HEIGHT });
    put(this.schoolRow, back, { width: BACK_WIDTH, height: KEY_HEIGHT });
    put(this.schoolRow, this.school, {
      left: BACK_WIDTH + 6,
      width: INNER - BACK_WIDTH - 6,
      height: KEY_HEIGHT,
    });

    const explain = (text = translate(this.scenario?.description)): void => void (this.caption.text = text);
    this.drawers = {
      presets: new PresetList(presets, actions.run, explain),
      rules: new Sliders(actions.run, explain),
    };
    put(this.frame, this.caption, { left: PADDING, height: CAPTION });
    Object.assign(this.scroller, {
      thickness: 0,
      color: 'transparent',
      barSize: 10,
      barColor: COLOUR.quiet,
      barBackground: 'transparent',
    });
    put(this.frame, this.scroller, {
      left: PADDING,
      width: INNER + PADDING - 2,
      height: 0,
    });
    this.toggle(undefined);
    const twins = new Twins(this.canvas, this.scroller);
    this.texture.onEndRenderObservable.add(() => twins.match([this.frame, this.bar.frame]));
  }

  /** Cheap when nothing has changed: a control that is given its present value is not drawn again. */
  update({ frame, reading, headline, pace, isBesideLab }: News): void {
    const { run, hunt, view } = this.actions;
    if (run.scenario !== this.scenario) this.showScenario(run.preset, run.scenario);
    const { school, schoolKeys, schoolNames: names } = run;
    this.drawers.rules.showSchool(schoolKeys);
    this.schoolRow.isVisible = names.length > 0;
    if (names.length > 0)
      this.school.setText(
        t('school.chosen', { place: school + 1, count: names.length, name: names[school] }),
      );
    this.readout.showCount(frame.schools[school], schoolKeys.model, pace);
    this.readout.showReading(reading);
    this.release.setText(t(`release.${hunt.kind}`));
    this.pause.setText(t(run.isPaused ? 'play' : 'pause'));
    this.pause.light(run.isPaused ? COLOUR.accent : undefined);
    this.camera.setText(t(view.cameraMode === 'free' ? 'camera' : `camera.${view.cameraMode}`));
    this.camera.light(view.cameraMode === 'free' ? undefined : COLOUR.accent);
    // On a phone the lab leaves so little of the water that the panel would hide the fish.
    const { clientWidth, clientHeight } = this.canvas;
    this.frame.isVisible = !isBesideLab || Math.min(clientWidth, clientHeight) >= ROOM_BESIDE_LAB;
    const zoom = this.zoom();
    const [width, height] = [clientWidth / zoom, clientHeight / zoom];
    this.texture.idealWidth = width;
    // In a low picture the bar stands aside, so that the drawer can reach the foot.
    const isAside = this.open !== undefined && height < LOW && HuntBar.fits(width - MARGIN - WIDTH);
    this.bar.update(width, isAside ? MARGIN + WIDTH : 0);
    this.banner.update(headline, this.bar.height);
    const head = HEAD + PADDING + (this.schoolRow.isVisible ? ROW : 0);
    const top = head + CAPTION;
    [this.caption.top, this.scroller.top] = [px(head), px(top)];
    const room = Math.min(
      height - (isAside ? 0 : this.bar.height) - 2 * MARGIN - top - PADDING,
      LONGEST_DRAWER,
    );
    this.scroller.height = px(room);
    this.frame.height = px(this.open ? top + room + PADDING : head + 6);
  }

  setShown(isShown: boolean): void {
    this.texture.rootContainer.isVisible = isShown;
    this.texture.markAsDirty();
  }

  /** Whether the panel lies at this point of the page. */
  covers(x: number, y: number): boolean {
    const ratio = this.canvas.width / this.canvas.clientWidth;
    const { left, top } = this.canvas.getBoundingClientRect();
    return (
      this.texture.rootContainer.isVisible &&
      [this.frame, this.bar.frame].some(
        (frame) => frame.isVisible && frame.contains((x - left) * ratio, (y - top) * ratio),
      )
    );
  }

  private showScenario(preset: string, scenario: Scenario): void {
    if (scenario.description !== this.scenario?.description)
      this.caption.text = translate(scenario.description);
    this.scenario = scenario;
    this.readout.showScenario(scenario);
    this.drawers.presets.showChosen(preset);
  }

  /** It shrinks on a small screen, to leave room for the fish and for its own drawer, and grows on a very large one. */
  private zoom(): number {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    return Math.min(Math.max(1, Math.min(innerHeight / 1080, innerWidth / 1920)), height / 520, width / 480);
  }

  private toggle(drawer?: Drawer): void {
    this.open = drawer === this.open ? undefined : drawer;
    for (const name of ['presets', 'rules'] as const) {
      this.tabs[name].setChosen(name === this.open);
      this.scroller.removeControl(this.drawers[name].control);
    }
    if (this.open) this.scroller.addControl(this.drawers[this.open].control);
    this.scroller.verticalBar.value = 0;
    this.scroller.isVisible = this.caption.isVisible = this.open !== undefined;
  }
}
