// Babylon GUI's parts, in the theme's style, for the controls that live in the scene.
import { Constants } from '@babylonjs/core/Engines/constants';
import type { Scene } from '@babylonjs/core/scene';
import { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';
import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Control } from '@babylonjs/gui/2D/controls/control';
import { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import { COLOUR, FONT } from '../theme.ts';

interface Box {
  readonly left?: number;
  readonly top?: number;
  readonly width: number;
  readonly height: number;
}

/** A texture to put controls on. One that is not drawn pixel for pixel `isScaled`, and gets mipmaps. */
export function guiTexture(
  name: string,
  { width, height }: Box,
  scene: Scene,
  isScaled = true,
): AdvancedDynamicTexture {
  const sampling = isScaled
    ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE
    : Constants.TEXTURE_NEAREST_SAMPLINGMODE;
  const texture = new AdvancedDynamicTexture(name, width, height, scene, isScaled, sampling);
  // Mesa garbles the text at any higher level.
  texture.anisotropicFilteringLevel = 1;
  return texture;
}

/** Adds a control at a position that is measured from its parent's top left corner. */
export function put<Part extends Control>(
  parent: Container,
  control: Part,
  { left = 0, top = 0, width, height }: Box,
): Part {
  control.horizontalAlignment = Control.HORIZONTAL_ALIGNMENT_LEFT;
  control.verticalAlignment = Control.VERTICAL_ALIGNMENT_TOP;
  Object.assign(control, {
    leftInPixels: left,
    topInPixels: top,
    widthInPixels: width,
    heightInPixels: height,
  });
  parent.addControl(control);
  return control;
}

export const plate = (background: string, cornerRadius: number): Rectangle =>
  Object.assign(new Rectangle(), { thickness: 0, background, cornerRadius });

export const label = (size: number, color = COLOUR.text): TextBlock =>
  Object.assign(new TextBlock(), { fontFamily: FONT, fontSize: size, color, textWrapping: true });
