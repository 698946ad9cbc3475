import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Control } from '@babylonjs/gui/2D/controls/control';
import type { EscapePattern } from '../measure/escapes/escapes.ts';
import { COLOUR, box, label, put, px } from './widgets.ts';

export type Headline = EscapePattern | 'replay' | 'replayed';

const WORDS: Record<Headline, readonly [title: string, sentence: string]> = {
  vacuole: ['Vacuole', 'The fish keep a bubble of clear water round the hunter.'],
  fountain: ['Fountain', 'They part, stream past on both sides, and close behind.'],
  'flash-expansion': ['Flash expansion', 'All at once, they burst away in every direction.'],
  split: ['Split', 'The school has broken in two.'],
  herd: ['Herd', 'They run before the hunter, as one.'],
  hourglass: ['Hourglass', 'The school is pinched to a narrow waist.'],
  replay: ['Replay', 'Do anything to take over.'],
  replayed: ['End of the replay', 'Press Play to go on from here.'],
};
const WIDTH = 400;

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
    [this.title.text, this.sentence.text] = headline ? WORDS[headline] : ['', ''];
  }
}
