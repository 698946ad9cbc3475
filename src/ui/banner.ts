import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Control } from '@babylonjs/gui/2D/controls/control';
import type { EscapePattern } from '../analysis/escapes/escapes.ts';
import { t } from '../i18n/i18n.ts';
import { COLOUR, box, label, put, px } from './widgets.ts';

export type Headline = EscapePattern | 'replay' | 'replayed';

const WIDTH = 440;

/** Names what the school is doing to escape, just above the hunt's controls. */
export class Banner {
  private readonly frame = box(COLOUR.glass, 14);
  private readonly title = label('', { size: 19, isBold: true, isCentred: true, colour: COLOUR.warm });
  private readonly sentence = label('', { isCentred: true });

  constructor(parent: Container) {
    Object.assign(this.frame, {
      width: px(WIDTH),
      height: px(62),
      isHitTestVisible: false,
      verticalAlignment: Control.VERTICAL_ALIGNMENT_BOTTOM,
    });
    put(this.frame, this.title, { top: 7, width: WIDTH, height: 26 }).name = 'headline';
    put(this.frame, this.sentence, { top: 33, width: WIDTH, height: 20 });
    parent.addControl(this.frame);
  }

  update(headline: Headline | undefined, above: number): void {
    this.frame.isVisible = headline !== undefined;
    this.frame.top = px(-above - 8);
    [this.title.text, this.sentence.text] = headline
      ? [t(`headline.${headline}`), t(`headline.${headline}.about`)]
      : ['', ''];
  }
}
