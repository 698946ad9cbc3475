// The key to the drawing of one fish's mind, with its figures.
import { CAP_FLOATS, SHADE_DOUBLES } from '../../systems/vision/optic-flow.ts';
import type { Senses } from '../../systems/world/watch.ts';
import { PULLS } from '../simulation/inspector.ts';
import type { MindView } from '../view/frame.ts';
import { PARTS, PART_COLOURS, PULL_COLOURS, type Part } from '../view/palettes.ts';
import type { ViewActions } from './actions.ts';
import { button, element, figure, inWords, swatch } from './dom.ts';

const SENSES: Record<Senses['kind'], string> = {
  zones: 'It heeds every fish in its zones.',
  nearest: 'It heeds only its nearest few.',
  cells: 'It heeds the fish whose cells touch its own.',
  everyone: 'It knows where all the others are.',
  shades: 'It has only the shades on the ring of its eye.',
  caps: 'It has only the patches on the ball of its eye.',
};

const PART_WORDS: Record<Exclude<Part, 'self'>, string> = {
  repels: 'Too close',
  aligns: 'To line up with',
  attracts: 'To swim toward',
  neighbour: 'Neighbours',
  hidden: 'Hidden behind others',
  unheeded: 'Near, but unheeded',
};

/** In milliseconds. Figures that change at every frame cannot be read. */
const REFRESH = 200;

export class MindCard {
  private readonly card = document.querySelector<HTMLElement>('#mind')!;
  private readonly body = element('div');
  private shownAt = 0;

  constructor(view: ViewActions) {
    this.card.append(
      this.body,
      element(
        'footer',
        {},
        button('Ride it', () => view.setMode('ride')),
        button('Close', () => view.toggleMind()),
      ),
    );
  }

  update(mind?: MindView): void {
    const isDue = this.card.hidden || performance.now() - this.shownAt > REFRESH;
    this.card.hidden = !mind;
    if (!mind || !isDue) return;
    this.shownAt = performance.now();
    const { id, senses, counts, pulls, retina, fastStart, startle } = mind;
    const row = (mark: Node | string, name: string, value: string): HTMLElement =>
      element('li', {}, mark, name, element('b', {}, value));
    const patches = retina.length / (senses.kind === 'shades' ? SHADE_DOUBLES : CAP_FLOATS);
    this.body.replaceChildren(
      element('h2', {}, `Fish ${id}`),
      element('p', {}, SENSES[senses.kind]),
      element(
        'ul',
        {},
        ...PARTS.flatMap((part) =>
          part !== 'self' && counts[part]
            ? [row(swatch(PART_COLOURS[part]), PART_WORDS[part], String(counts[part]))]
            : [],
        ),
        ...(senses.kind === 'shades' ? [row(swatch(PART_COLOURS.neighbour), 'Shades', String(patches))] : []),
        ...(fastStart === undefined
          ? []
          : [row('', 'Fast start', fastStart > 0 ? `${fastStart} steps left` : 'off')]),
        ...(startle > 0 ? [row('', 'Startle', figure(startle, 2))] : []),
      ),
      element(
        'ul',
        {},
        ...PULLS.flatMap((name) =>
          pulls[name]
            ? [row(swatch(PULL_COLOURS[name], 'arrow'), inWords(name), figure(Math.hypot(...pulls[name]), 2))]
            : [],
        ),
      ),
    );
  }
}
