// The panel's parts, in one style. Sizes are in CSS pixels.
import { Button } from '@babylonjs/gui/2D/controls/button';
import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Control } from '@babylonjs/gui/2D/controls/control';
import { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { Slider } from '@babylonjs/gui/2D/controls/sliders/slider';
import { StackPanel } from '@babylonjs/gui/2D/controls/stackPanel';
import { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import { button, element } from './dom.ts';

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
  readonly twin: HTMLButtonElement;
  private readonly caption: TextBlock;
  private lit?: string;

  constructor(name: string, text: string, act: () => void, size?: number) {
    super(name);
    this.twin = button(text, act);
    this.caption = Object.assign(label(text, { size, isCentred: true }), {
      textWrapping: true,
      lineSpacing: '-3px',
      top: '1px',
    });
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
    if (text !== this.caption.text) this.twin.textContent = this.caption.text = text;
  }

  /** For a key that is one of several choices, or a switch. */
  setChosen(isChosen: boolean): void {
    if (this.twin.ariaPressed !== String(isChosen)) this.twin.ariaPressed = String(isChosen);
    this.light(isChosen ? COLOUR.accent : undefined);
  }

  light(colour?: string): void {
    if (colour === this.lit) return;
    this.lit = colour;
    this.background = colour ?? COLOUR.raised;
    this.caption.color = colour ? COLOUR.ink : COLOUR.text;
  }
}

export interface Span {
  readonly least: number;
  readonly most: number;
  readonly step: number;
  readonly value: number;
}

/** A slider's own steps round down, and would put its largest value out of reach. */
export const onStep = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(10));

export class Dial extends Slider {
  readonly twin: HTMLInputElement;

  constructor(name: string, { least, most, step, value }: Span, set: (value: number) => void) {
    super(name);
    const [minimum, maximum] = [Math.min(least, value), Math.max(most, value)];
    Object.assign(this, {
      minimum,
      maximum,
      value,
      color: COLOUR.accent,
      background: COLOUR.hover,
      borderColor: 'transparent',
      thumbColor: COLOUR.text,
      isThumbCircle: true,
      thumbWidth: '16px',
      barOffset: '6px',
      hoverCursor: 'pointer',
    });
    this.twin = Object.assign(element('input', { type: 'range' }), {
      min: minimum,
      max: maximum,
      step,
      value,
    });
    this.twin.addEventListener('input', () => (this.value = this.twin.valueAsNumber));
    let last = value;
    this.onValueChangedObservable.add((raw) => {
      const stepped = onStep(raw, step);
      if (stepped !== last) set((this.twin.valueAsNumber = last = stepped));
    });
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
