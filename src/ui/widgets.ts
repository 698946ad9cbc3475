// The panel's parts, in one style. Sizes are in CSS pixels.
import { Button } from '@babylonjs/gui/2D/controls/button';
import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Control } from '@babylonjs/gui/2D/controls/control';
import { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { StackPanel } from '@babylonjs/gui/2D/controls/stackPanel';
import { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';

export const COLOUR = {
  glass: 'rgba(3, 20, 40, 0.84)',
  edge: 'rgba(150, 215, 255, 0.2)',
  raised: 'rgba(150, 215, 255, 0.12)',
  hover: 'rgba(150, 215, 255, 0.26)',
  text: '#eaf6ff',
  quiet: '#9fc3dc',
  accent: '#6fe0f2',
  warm: '#ffc46b',
  ink: '#04182b',
};
export const FONT = 'system-ui, "Segoe UI", Roboto, "Open Sans", sans-serif';

/** The width of what is inside the panel. */
export const INNER = 264;

export interface Place {
  readonly left?: number;
  readonly top?: number;
  readonly width?: number;
  readonly height: number;
}

export const px = (pixels: number): string => `${pixels}px`;

/** Adds a control at a place that is measured from its parent's top left corner. */
export function put<Part extends Control>(
  parent: Container,
  control: Part,
  { left = 0, top = 0, width = INNER, height }: Place,
): Part {
  control.horizontalAlignment = Control.HORIZONTAL_ALIGNMENT_LEFT;
  control.verticalAlignment = Control.VERTICAL_ALIGNMENT_TOP;
  Object.assign(control, { left: px(left), top: px(top), width: px(width), height: px(height) });
  parent.addControl(control);
  return control;
}

export function box(background = '', cornerRadius = 0): Rectangle {
  return Object.assign(new Rectangle(), { thickness: 0, background, cornerRadius });
}

export function column(): StackPanel {
  return Object.assign(new StackPanel(), {
    width: px(INNER),
    horizontalAlignment: Control.HORIZONTAL_ALIGNMENT_LEFT,
    verticalAlignment: Control.VERTICAL_ALIGNMENT_TOP,
  });
}

export interface TextStyle {
  readonly size?: number;
  readonly colour?: string;
  readonly isBold?: boolean;
  readonly isRight?: boolean;
  readonly isCentred?: boolean;
  readonly wraps?: boolean;
}

export function label(
  text: string,
  { size = 13, colour = COLOUR.text, isBold, isRight, isCentred, wraps }: TextStyle = {},
): TextBlock {
  const side = isRight ? Control.HORIZONTAL_ALIGNMENT_RIGHT : Control.HORIZONTAL_ALIGNMENT_LEFT;
  return Object.assign(new TextBlock(undefined, text), {
    fontFamily: FONT,
    fontSize: px(size),
    fontWeight: isBold ? '600' : '400',
    color: colour,
    textWrapping: wraps ?? false,
    textHorizontalAlignment: isCentred ? Control.HORIZONTAL_ALIGNMENT_CENTER : side,
    textVerticalAlignment: wraps ? Control.VERTICAL_ALIGNMENT_TOP : Control.VERTICAL_ALIGNMENT_CENTER,
    isHitTestVisible: false,
  });
}

/** A button that can be lit in a colour, to show that it is chosen or that it matters. */
export class Key extends Button {
  private readonly caption: TextBlock;
  private lit?: string;

  constructor(name: string, text: string, act: () => void) {
    super(name);
    this.caption = label(text, { isCentred: true });
    this.addControl(this.caption);
    this.thickness = 0;
    this.cornerRadius = 8;
    this.hoverCursor = 'pointer';
    this.pointerEnterAnimation = () => void (this.background = this.lit ?? COLOUR.hover);
    this.pointerOutAnimation = () => void (this.background = this.lit ?? COLOUR.raised);
    this.onPointerClickObservable.add(act);
    this.background = COLOUR.raised;
  }

  setText(text: string): void {
    this.caption.text = text;
  }

  light(colour?: string): void {
    if (colour === this.lit) return;
    this.lit = colour;
    this.background = colour ?? COLOUR.raised;
    this.caption.color = colour ? COLOUR.ink : COLOUR.text;
  }
}

const KEY_GAP = 6;

/** Lays keys side by side, in equal shares of the width. */
export function putKeys(
  parent: Container,
  keys: readonly Key[],
  { top = 0, height }: Place,
  shares = keys.length,
): void {
  const width = (INNER - KEY_GAP * (shares - 1)) / shares;
  keys.forEach((key, n) => put(parent, key, { left: n * (width + KEY_GAP), top, width, height }));
}
