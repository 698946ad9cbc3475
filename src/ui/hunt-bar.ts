import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Control } from '@babylonjs/gui/2D/controls/control';
import { KIND_NAMES, type KindName } from '../../systems/predators/kinds.ts';
import type { Actions } from './actions.ts';
import { COLOUR, Key, box, label, put, px } from './widgets.ts';

export const KIND_TITLES: Record<KindName, string> = { shark: 'Shark', sailfish: 'Sailfish', pack: 'Pack' };

const KEY = { width: 100, height: 42, gap: 6 };
const PADDING = 10;
const MARGIN = 14;
/** How many keys share a row on a narrow screen. */
const NARROW = 4;

/** The controls of the hunt, at the foot of the picture. While the visitor plays a predator, it shows that game's. */
export class HuntBar {
  readonly frame = box(COLOUR.glass, 14);
  /** The height that it takes from the foot of the picture. */
  height = 0;
  private readonly actions: Actions;
  private readonly kinds: Key[];
  private readonly diver: Key;
  private readonly mind: Key;
  private readonly score = label('', { size: 17, isBold: true, isCentred: true, colour: COLOUR.warm });
  private readonly rows: Record<'watching' | 'playing', Control[]>;

  constructor(parent: Container, actions: Actions) {
    const { hunt, view } = (this.actions = actions);
    this.kinds = KIND_NAMES.map(
      (kind) => new Key(`kind.${kind}`, KIND_TITLES[kind], () => hunt.chooseKind(kind)),
    );
    this.diver = new Key('diver', 'Be a diver', () => hunt.toggleDiving());
    this.mind = new Key('mind', 'A fish’s mind', () => view.toggleMind());
    this.score.name = 'score';
    const dash = new Key('dash', 'Dash', () => hunt.dash());
    dash.light(COLOUR.warm);
    this.rows = {
      watching: [
        ...this.kinds,
        new Key('play', 'Play as it', () => hunt.togglePlaying()),
        new Key('dismiss', 'Send away', () => hunt.dismiss()),
        new Key('rock', 'Drop a rock', () => hunt.dropRock()),
        this.diver,
        this.mind,
      ],
      playing: [new Key('stop', 'Stop playing', () => hunt.togglePlaying()), this.score, dash],
    };
    for (const control of Object.values(this.rows).flat()) put(this.frame, control, KEY);
    Object.assign(this.frame, {
      isPointerBlocker: true,
      verticalAlignment: Control.VERTICAL_ALIGNMENT_BOTTOM,
      top: px(-MARGIN),
    });
    parent.addControl(this.frame);
  }

  /** `width` is the picture's. */
  update(width: number): void {
    const { kind, isDiving, isPlaying, catches = 0 } = this.actions.hunt;
    this.mind.light(this.actions.view.showsMind ? COLOUR.accent : undefined);
    this.kinds.forEach((key, n) => key.light(KIND_NAMES[n] === kind ? COLOUR.accent : undefined));
    this.diver.light(isDiving ? COLOUR.accent : undefined);
    this.score.text = `${catches} caught`;

    const shown = this.rows[isPlaying ? 'playing' : 'watching'];
    const span = (keys: number, side: number): number => keys * (side + KEY.gap) - KEY.gap + 2 * PADDING;
    const perRow = span(shown.length, KEY.width) + 2 * MARGIN <= width ? shown.length : NARROW;
    for (const control of Object.values(this.rows).flat()) control.isVisible = shown.includes(control);
    shown.forEach((control, n) => {
      control.left = px(PADDING + (n % perRow) * (KEY.width + KEY.gap));
      control.top = px(PADDING + Math.floor(n / perRow) * (KEY.height + KEY.gap));
    });
    const height = span(Math.ceil(shown.length / perRow), KEY.height);
    Object.assign(this.frame, { width: px(span(perRow, KEY.width)), height: px(height) });
    this.height = height + MARGIN;
  }
}
