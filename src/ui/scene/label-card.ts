// A school's label, drawn with Babylon GUI: over the finished picture of a flat screen, or on a board in a dome or a headset.
import { Constants } from '@babylonjs/core/Engines/constants';
import { EffectRenderer, EffectWrapper } from '@babylonjs/core/Materials/effectRenderer';
import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Viewport } from '@babylonjs/core/Maths/math.viewport';
import type { Scene } from '@babylonjs/core/scene';
import type { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';
import { Control } from '@babylonjs/gui/2D/controls/control';
import type { Room } from '../../render/displays/display.ts';
import type { Water } from '../../render/environment/water.ts';
import type { LabelText } from '../label-text.ts';
import { COLOUR } from '../theme.ts';
import { Board, type BoardPlace } from './board.ts';
import fragmentShader from './shaders/board.fragment.glsl?raw';
import vertexShader from './shaders/card.vertex.glsl?raw';
import { guiTexture, label, plate, put } from './widgets.ts';

/** In units of the text's size. */
const CARD = { width: 20, margin: 0.75, gap: 0.2, corner: 0.9 };
const PLATE = 'rgba(3, 20, 40, 0.74)';
const LINES = {
  title: { size: 1.15, colour: COLOUR.warm, weight: 'bold' },
  rule: { size: 1, colour: COLOUR.text, weight: '' },
  credit: { size: 0.88, colour: '#c4dcec', weight: '' },
} as const;
/** The text's size on a board's texture, in pixels. */
const BOARD_PRINT = 40;

/** `print` is the size of its text in pixels. */
function paint(scene: Scene, text: LabelText, print: number, isScaled: boolean): AdvancedDynamicTexture {
  const [width, margin, gap] = [CARD.width, CARD.margin, CARD.gap].map((size) => Math.round(size * print));
  const texture = guiTexture('label', { width, height: width }, scene, isScaled);
  const card = put(texture.rootContainer, plate(PLATE, CARD.corner * print), { width, height: width });
  let top = margin - gap;
  for (const part of ['title', 'rule', 'credit'] as const) {
    const { size, colour, weight } = LINES[part];
    const line = Object.assign(label(Math.round(size * print), colour), {
      text: text[part],
      fontWeight: weight,
      textHorizontalAlignment: Control.HORIZONTAL_ALIGNMENT_LEFT,
    });
    put(card, line, { left: margin, top, width: width - 2 * margin, height: width });
    line.heightInPixels = Math.ceil(line.computeExpectedHeight());
    top += line.heightInPixels + gap;
  }
  card.heightInPixels = top + margin - 2 * gap;
  texture.scaleTo(width, card.heightInPixels);
  return texture;
}

/** It is drawn last, pixel for pixel, so that it is sharp at every quality. */
export class ScreenCard {
  private readonly texture: AdvancedDynamicTexture;
  private readonly renderer: EffectRenderer;
  private readonly wrapper: EffectWrapper;

  constructor(scene: Scene, text: LabelText, print: number) {
    const engine = scene.getEngine();
    this.texture = paint(scene, text, print, false);
    this.renderer = new EffectRenderer(engine);
    const names = { uniformNames: ['opacity'], samplerNames: ['face'] };
    this.wrapper = new EffectWrapper({ engine, name: 'label', vertexShader, fragmentShader, ...names });
  }

  /** In the canvas's pixels. */
  get size(): { readonly width: number; readonly height: number } {
    return this.texture.getSize();
  }

  /** Its top left corner is in the canvas's pixels. */
  draw(left: number, top: number, opacity: number): void {
    const { renderer, wrapper, size } = this;
    const { engine } = renderer;
    if (!wrapper.isReady()) return;
    const [width, height] = [engine.getRenderWidth(true), engine.getRenderHeight(true)];
    const bottom = height - Math.round(top) - size.height;
    renderer.saveStates();
    renderer.setViewport(
      new Viewport(Math.round(left) / width, bottom / height, size.width / width, size.height / height),
    );
    renderer.applyEffectWrapper(wrapper);
    wrapper.effect.setFloat('opacity', opacity).setTexture('face', this.texture);
    engine.setAlphaMode(Constants.ALPHA_COMBINE);
    renderer.draw();
    engine.setAlphaMode(Constants.ALPHA_DISABLE);
    renderer.restoreStates();
  }

  dispose(): void {
    for (const part of [this.texture, this.wrapper, this.renderer]) part.dispose();
  }
}

/** Radians to the left of the viewer's front and above the horizon, and the width as a share of the distance, which is in metres. */
const PLACES = {
  headset: { left: 0.62, up: 0.12, width: 0.52, distance: 0.6 },
  surround: { left: 1.35, up: 0.36, width: 1, distance: 1 },
};

/** It floats to one side, clear of the school ahead and of the menu. */
export class RoomCard {
  private readonly board: Board;
  private readonly place: BoardPlace;

  constructor(water: Water, text: LabelText, display: keyof typeof PLACES) {
    const texture = paint(water.scene, text, BOARD_PRINT, true);
    const { left, up, width, distance } = PLACES[display];
    const size = texture.getSize();
    const ahead = new Vector3(-Math.sin(left) * Math.cos(up), Math.sin(up), -Math.cos(left) * Math.cos(up));
    const across = new Vector3(Math.cos(left), 0, -Math.sin(left)).scaleInPlace(width * distance);
    const down = ahead.cross(across).scaleInPlace(size.height / size.width);
    const corner = ahead.scale(distance).subtractInPlace(across.add(down).scaleInPlace(0.5));
    this.board = new Board(water, texture);
    this.place = { corner, across, down };
  }

  put(room: Room, opacity: number): void {
    const level = Quaternion.FromEulerAngles(-(room.lean ?? 0), 0, 0);
    const { place } = this;
    const [corner, across, down] = [place.corner, place.across, place.down].map((side) =>
      side.applyRotationQuaternion(level),
    );
    this.board.put(room, { corner, across, down }, opacity);
  }

  dispose(): void {
    this.board.dispose();
  }
}
