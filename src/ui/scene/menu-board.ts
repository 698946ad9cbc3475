// The controls in a headset: a board that floats before the wearer's waist, and is worked with a controller's ray.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';
import type { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import type { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import { t } from '../../i18n/i18n.ts';
import { type Action, actionsOn, labelOf } from '../../input/actions.ts';
import type { ActionContext } from '../../input/controls.ts';
import type { Hand, Headset } from '../../render/displays/headset.ts';
import type { Drawn, Water } from '../../render/environment/water.ts';
import { COLOUR } from '../theme.ts';
import fragment from './shaders/board.fragment.glsl?raw';
import vertex from './shaders/board.vertex.glsl?raw';
import { label, plate, put } from './widgets.ts';

/** In metres of the room, whose origin is where the head was at the start. */
const CORNER = new Vector3(-0.36, -0.34, -0.82);
const ACROSS = new Vector3(0.72, 0, 0);
const DOWN = new Vector3(0, -0.27, 0.15);
const SIZE = { width: 1024, height: 440 };
const KEY = { height: 130, gap: 12, left: 22, top: 146, print: 32 };

interface Key {
  readonly action: Action;
  readonly face: Rectangle;
  readonly caption: TextBlock;
}

export class VrMenu {
  private readonly texture: AdvancedDynamicTexture;
  private readonly drawn: Drawn;
  private readonly water: Water;
  private readonly context: ActionContext;
  private readonly title = label(44, COLOUR.warm);
  private readonly keys: Key[];

  constructor(water: Water, context: ActionContext) {
    this.context = context;
    this.water = water;
    this.texture = new AdvancedDynamicTexture('board', SIZE.width, SIZE.height, water.scene, true, 3);
    // Mesa garbles the text at any higher level.
    this.texture.anisotropicFilteringLevel = 1;
    const board = put(this.texture.rootContainer, plate(COLOUR.glass, 30), SIZE);
    put(board, this.title, { top: 16, width: SIZE.width, height: 64 });
    put(board, label(30, COLOUR.quiet), { top: 80, width: SIZE.width, height: 46 }).text = t('headset.hint');
    const actions = actionsOn('headset', context);
    const columns = Math.ceil(actions.length / 2);
    const width = (SIZE.width - 2 * KEY.left + KEY.gap) / columns - KEY.gap;
    this.keys = actions.map((action, n) => {
      const left = KEY.left + (n % columns) * (width + KEY.gap);
      const top = KEY.top + Math.floor(n / columns) * (KEY.height + KEY.gap);
      const face = put(board, plate(COLOUR.raised, 8), { left, top, width, height: KEY.height });
      return { action, face, caption: put(face, label(KEY.print), { width, height: KEY.height }) };
    });

    const uniforms = ['corner', 'across', 'down'];
    const { mesh, material } = (this.drawn = water.add('board', {
      vertex,
      fragment,
      uniforms,
      isTranslucent: true,
    }));
    mesh.setVerticesData('position', [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0]).setIndices([0, 1, 2, 0, 2, 3], 4);
    material.setTexture('face', this.texture);
  }

  /** Where a controller's ray meets the board, in metres from the hand, and the action that is there. */
  meet({ inRoom: { from, ray } }: Hand): { readonly range: number; readonly action?: Action } | undefined {
    const normal = ACROSS.cross(DOWN);
    const range = CORNER.subtract(from).dot(normal) / ray.dot(normal);
    const offset = ray.scale(range).addInPlace(from).subtractInPlace(CORNER);
    const [x, y] = [ACROSS, DOWN].map((side) => offset.dot(side) / side.lengthSquared());
    if (!(range > 0 && Math.min(x, y) >= 0 && Math.max(x, y) <= 1)) return undefined;
    return {
      range,
      action: this.keys.find(({ face }) => face.contains(x * SIZE.width, y * SIZE.height))?.action,
    };
  }

  update(headset: Headset, title: string, pointedAt: readonly (Action | undefined)[]): void {
    const { context } = this;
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
    this.drawn.material
      .setVector3('corner', headset.toWater(CORNER))
      .setVector3('across', headset.turned(ACROSS.scale(headset.scale)))
      .setVector3('down', headset.turned(DOWN.scale(headset.scale)));
  }

  dispose(): void {
    this.water.remove(this.drawn);
    this.texture.dispose();
  }
}
