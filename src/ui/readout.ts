import type { Container } from '@babylonjs/gui/2D/controls/container';
import { hundredths, t, translate } from '../i18n/i18n.ts';
import type { SchoolFrame } from '../render/frame.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Reading } from '../simulation/fish-source.ts';
import { COLOUR, INNER, box, label, put, px } from './widgets.ts';

/** Babylon's `TextWrapping.Ellipsis`, which is a const enum and so cannot be imported. */
const ELLIPSIS = 2;
const METER = { left: 92, width: 132 };

/** Adds a bar for a measure that runs from 0 to 1, and returns its setter. */
function addMeter(
  parent: Container,
  name: 'polarization' | 'rotation',
  top: number,
): (value: number) => void {
  put(parent, label(t(`measure.${name}`), { colour: COLOUR.quiet }), { top, height: 20 });
  const bar = { ...METER, top: top + 8, height: 5 };
  put(parent, box(COLOUR.raised, 2), bar);
  const fill = put(parent, box(COLOUR.accent, 2), bar);
  const figure = put(parent, label('', { isRight: true }), { left: INNER - 40, width: 40, top, height: 20 });
  figure.name = name;
  return (value) => {
    fill.width = px(Math.max(4, Math.round(value * METER.width)));
    figure.text = hundredths(value);
  };
}

/** The top of the panel: what is running, and what the chosen school is doing. */
export class Readout {
  static readonly HEIGHT = 100;
  private readonly title = label('', { size: 18, isBold: true });
  private readonly subtitle = label('', { size: 12, colour: COLOUR.quiet });
  private readonly pattern = label('', { isBold: true, isRight: true, colour: COLOUR.accent });
  private readonly setPolarization: (value: number) => void;
  private readonly setRotation: (value: number) => void;

  constructor(parent: Container) {
    Object.assign(this.title, { name: 'title', textWrapping: ELLIPSIS });
    Object.assign(this.subtitle, { name: 'subtitle', textWrapping: ELLIPSIS });
    put(parent, this.title, { height: 26 });
    put(parent, this.subtitle, { top: 26, height: 20 });
    put(parent, this.pattern, { top: 26, height: 20 }).name = 'pattern';
    // The two share a line, and the subtitle gives way.
    this.pattern.onLinesReadyObservable.add(({ lines, widthInPixels }) => {
      const taken = (lines[0]?.width ?? 0) / widthInPixels;
      this.subtitle.width = px(Math.floor(INNER * (1 - taken)) - 6);
    });
    this.setPolarization = addMeter(parent, 'polarization', 50);
    this.setRotation = addMeter(parent, 'rotation', 70);
  }

  showScenario({ title = 'Baitball' }: Scenario): void {
    this.title.text = translate(title).replaceAll(/\s+/g, ' ');
  }

  showCount({ count, caught }: SchoolFrame, model: string, pace?: number): void {
    const usual = caught > 0 ? t('caught', { count: caught }) : t('readout.model', { model });
    const more =
      pace === undefined ? usual : t('readout.slowed', { percent: Math.max(1, Math.round(100 * pace)) });
    this.subtitle.color = pace === undefined ? COLOUR.quiet : COLOUR.warm;
    this.subtitle.text = `${t('readout.fish', { count })} · ${more}`;
  }

  showReading({ pattern, measures }: Reading): void {
    this.pattern.text = t(`pattern.${pattern}`);
    this.setPolarization(measures.polarization);
    this.setRotation(measures.rotation);
  }
}
