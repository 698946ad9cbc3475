import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Control } from '@babylonjs/gui/2D/controls/control';
import { KIND_NAMES } from '../../systems/predation/kinds.ts';
import { t } from '../i18n/i18n.ts';
import type { WaterActions } from './actions.ts';
import { COLOUR, Key, box, label, put, px } from './widgets.ts';

const KEY = { width: 100, height: 42, gap: 6 };
/** The game has fewer keys, which can be wider. */
const WIDE = 124;
const PADDING = 10;
const MARGIN = 14;
/** How many keys share a row on a narrow screen. */
const NARROW = 4;

const span = (keys: number, side: number): number => keys * (side + KEY.gap) - KEY.gap + 2 * PADDING;

/** The controls of the hunt, at the foot of the picture. While the visitor plays a predator, it shows that game's. */
export class HuntBar {
  readonly frame = box(COLOUR.glass, 14);
  /** The height that it takes from the foot of the picture. */
  height = 0;
  private readonly actions: WaterActions;
  private readonly kinds: Key[];
  private readonly diver: Key;
  private readonly mind: Key;
  private readonly score = label('', { size: 15, isBold: true, isCentred: true, colour: COLOUR.warm });
  private readonly rows: Record<'watching' | 'playing', Control[]>;

  constructor(parent: Container, actions: WaterActions) {
    const { hunt, view } = (this.actions = actions);
    this.kinds = KIND_NAMES.map(
      (kind) => new Key(`kind.${kind}`, t(`kind.${kind}`), () => hunt.chooseKind(kind)),
    );
    this.diver = new Key('diver', t('hunt.dive'), () => hunt.toggleDiving());
    this.mind = new Key('mind', t('hunt.mind'), () => view.toggleMind());
    this.score.name = 'score';
    const dash = new Key('dash', t('hunt.dash'), () => hunt.dash());
    dash.light(COLOUR.warm);
    this.rows = {
      watching: [
        ...this.kinds,
        new Key('play', t('hunt.play'), () => hunt.togglePlaying()),
        new Key('dismiss', t('hunt.dismiss'), () => hunt.dismiss()),
        new Key('rock', t('hunt.rock'), () => hunt.dropRock()),
        this.diver,
        this.mind,
      ],
      playing: [new Key('stop', t('hunt.stop'), () => hunt.togglePlaying()), this.score, dash],
    };
    for (const control of Object.values(this.rows).flat()) put(this.frame, control, KEY);
    Object.assign(this.frame, {
      isPointerBlocker: true,
      verticalAlignment: Control.VERTICAL_ALIGNMENT_BOTTOM,
      top: px(-MARGIN),
    });
    parent.addControl(this.frame);
  }

  /** Whether it fits in so much of the picture's width. */
  static fits(width: number): boolean {
    return span(NARROW, KEY.width) + 2 * MARGIN <= width;
  }

  /** `width` is the picture's, and it keeps out of the first `inset` of that. */
  update(width: number, inset = 0): void {
    const { kind, isDiving, isPlaying, catches = 0 } = this.actions.hunt;
    this.mind.setChosen(this.actions.view.showsMind);
    this.kinds.forEach((key, n) => key.setChosen(KIND_NAMES[n] === kind));
    this.diver.setChosen(isDiving);
    this.score.text = t('caught', { count: catches });

    const shown = this.rows[isPlaying ? 'playing' : 'watching'];
    const side = isPlaying ? WIDE : KEY.width;
    const perRow = span(shown.length, side) + 2 * MARGIN <= width - inset ? shown.length : NARROW;
    for (const control of Object.values(this.rows).flat()) control.isVisible = shown.includes(control);
    shown.forEach((control, n) => {
      control.width = px(side);
      control.left = px(PADDING + (n % perRow) * (side + KEY.gap));
      control.top = px(PADDING + Math.floor(n / perRow) * (KEY.height + KEY.gap));
    });
    const height = span(Math.ceil(shown.length / perRow), KEY.height);
    Object.assign(this.frame, { left: px(inset / 2), width: px(span(perRow, side)), height: px(height) });
    this.height = height + MARGIN;
  }
}
