// The controls in a headset: a board that floats before the wearer's waist, and is worked with a controller's ray.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';
import { KIND_NAMES } from '../../systems/predation/kinds.ts';
import { t } from '../i18n/i18n.ts';
import type { Hand, Headset } from '../render/displays/headset.ts';
import type { Drawn, Water } from '../render/environment/water.ts';
import type { Actions } from './actions.ts';
import fragment from './shaders/board.fragment.glsl?raw';
import vertex from './shaders/board.vertex.glsl?raw';
import { COLOUR, Key, box, label, put } from './widgets.ts';

/** In metres of the room, whose origin is where the head was at the start. */
const CORNER = new Vector3(-0.36, -0.34, -0.82);
const ACROSS = new Vector3(0.72, 0, 0);
const DOWN = new Vector3(0, -0.27, 0.15);
const SIZE = { width: 1024, height: 440 };
const KEY = { width: 236, height: 130, gap: 12, left: 22, top: 146, print: 32 };

export class VrMenu {
  private readonly texture: AdvancedDynamicTexture;
  private readonly drawn: Drawn;
  private readonly water: Water;
  private readonly actions: Actions;
  private readonly title = label('', { size: 44, isBold: true, isCentred: true, colour: COLOUR.warm });
  private readonly keys: Key[];

  constructor(water: Water, actions: Actions, own: Record<'next' | 'leave', () => void>) {
    const { hunt, run } = (this.actions = actions);
    this.water = water;
    this.texture = new AdvancedDynamicTexture('board', SIZE.width, SIZE.height, water.scene, true, 3);
    const frame = put(this.texture.rootContainer, box('rgba(3, 20, 40, 0.92)', 30), SIZE);
    put(frame, this.title, { top: 16, width: SIZE.width, height: 64 });
    const hint = label(t('headset.hint'), { size: 30, isCentred: true, colour: COLOUR.quiet });
    put(frame, hint, { top: 80, width: SIZE.width, height: 46 });
    const key = (name: string, text: string, act: () => void): Key => new Key(name, text, act, KEY.print);
    this.keys = [
      ...KIND_NAMES.map((kind) => key(kind, t(`kind.${kind}`), () => hunt.chooseKind(kind))),
      key('dismiss', t('hunt.dismiss'), () => hunt.dismiss()),
      key('rock', t('hunt.rock'), () => hunt.dropRock()),
      key('next', t('exhibit.next'), own.next),
      key('pause', '', () => run.togglePause()),
      key('leave', t('headset.leave'), own.leave),
    ];
    this.keys.forEach((each, n) => {
      const [left, top] = [
        KEY.left + (n % 4) * (KEY.width + KEY.gap),
        KEY.top + (n >> 2) * (KEY.height + KEY.gap),
      ];
      put(frame, each, { ...KEY, left, top });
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

  /** Where a controller's ray meets the board, in metres from the hand, and the key that is there. */
  meet({ inRoom: { from, ray } }: Hand): { readonly range: number; readonly key?: Key } | undefined {
    const normal = ACROSS.cross(DOWN);
    const range = CORNER.subtract(from).dot(normal) / ray.dot(normal);
    const offset = ray.scale(range).addInPlace(from).subtractInPlace(CORNER);
    const [x, y] = [ACROSS, DOWN].map((side) => offset.dot(side) / side.lengthSquared());
    if (!(range > 0 && Math.min(x, y) >= 0 && Math.max(x, y) <= 1)) return undefined;
    return { range, key: this.keys.find((key) => key.contains(x * SIZE.width, y * SIZE.height)) };
  }

  update(headset: Headset, title: string, pointedAt: readonly (Key | undefined)[]): void {
    const { hunt, run } = this.actions;
    this.title.text = title;
    for (const key of this.keys) {
      if (key.name === 'pause') key.setText(t(run.isPaused ? 'play' : 'pause'));
      key.light(pointedAt.includes(key) ? COLOUR.warm : key.name === hunt.kind ? COLOUR.accent : undefined);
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
