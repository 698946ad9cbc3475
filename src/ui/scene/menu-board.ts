// The menu of a headset or a dome: a board of buttons that floats in the water ahead of the viewer.
import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import type { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import { t } from '../../i18n/i18n.ts';
import { type Action, labelOf } from '../../input/actions.ts';
import type { ActionContext } from '../../input/controls.ts';
import type { Room } from '../../render/displays/display.ts';
import type { Water } from '../../render/environment/water.ts';
import { COLOUR } from '../theme.ts';
import { Board, type BoardPlace } from './board.ts';
import { guiTexture, label, plate, put } from './widgets.ts';

const SIZE = { width: 1024, height: 440 };
const KEYS = { mostColumns: 6, gap: 12, margin: 22, top: 146, print: 26 };

interface Key {
  readonly action: Action;
  readonly face: Rectangle;
  readonly caption: TextBlock;
}

export class MenuBoard {
  private readonly place: BoardPlace;
  private readonly board: Board;
  private readonly title = label(44, COLOUR.warm);
  private readonly keys: Key[];

  constructor(water: Water, place: BoardPlace, actions: readonly Action[], hint: string) {
    const { width, height } = SIZE;
    const { gap, margin, top } = KEYS;
    const rows = Math.ceil(actions.length / KEYS.mostColumns);
    const columns = Math.ceil(actions.length / rows);
    this.place = place;
    const texture = guiTexture('board', SIZE, water.scene);
    const board = put(texture.rootContainer, plate(COLOUR.glass, 30), SIZE);
    put(board, this.title, { top: 16, width, height: 64 });
    put(board, label(30, COLOUR.quiet), { top: 80, width, height: 46 }).text = hint;
    const across = (width - 2 * margin + gap) / columns;
    const down = (height - top - margin + gap) / rows;
    const size = { width: across - gap, height: down - gap };
    this.keys = actions.map((action, n) => {
      const corner = { left: margin + (n % columns) * across, top: top + Math.floor(n / columns) * down };
      const face = put(board, plate(COLOUR.raised, 8), { ...corner, ...size });
      return { action, face, caption: put(face, label(KEYS.print), size) };
    });
    this.board = new Board(water, texture);
  }

  /** Where a ray in the room meets the board, in metres from its start, and the action that is there. */
  meet({
    from,
    ray,
  }: Record<'from' | 'ray', Vector3>): { readonly range: number; readonly action?: Action } | undefined {
    const { corner, across, down } = this.place;
    const normal = across.cross(down);
    const range = corner.subtract(from).dot(normal) / ray.dot(normal);
    const offset = ray.scale(range).addInPlace(from).subtractInPlace(corner);
    const [x, y] = [across, down].map((side) => offset.dot(side) / side.lengthSquared());
    if (!(range > 0 && Math.min(x, y) >= 0 && Math.max(x, y) <= 1)) return undefined;
    return {
      range,
      action: this.keys.find(({ face }) => face.contains(x * SIZE.width, y * SIZE.height))?.action,
    };
  }

  update(
    room: Room,
    context: ActionContext,
    title: string,
    pointedAt: readonly (Action | undefined)[],
  ): void {
    this.title.text = title;
    for (const { action, face, caption } of this.keys) {
      const lit = pointedAt.includes(action)
        ? COLOUR.warm
        : action.isOn?.(context)
          ? COLOUR.accent
          : undefined;
      face.background = lit ?? COLOUR.raised;
      Object.assign(caption, { text: t(labelOf(action, context)), color: lit ? COLOUR.ink : COLOUR.text });
    }
    this.board.put(room, this.place);
  }

  dispose(): void {
    this.board.dispose();
  }
}
