// The key to the drawing of one fish's mind, with its figures.
import { CAP_FLOATS, SHADE_DOUBLES } from '../../systems/sensing/vision/optic-flow.ts';
import { figure, t } from '../i18n/i18n.ts';
import type { MindView } from '../render/frame.ts';
import { NEIGHBOUR_ROLES, ROLE_COLOURS, PULL_COLOURS } from '../render/palettes.ts';
import { PULLS } from '../simulation/inspector.ts';
import type { ViewActions } from './actions.ts';
import { button, element, swatch } from './dom.ts';

/** In milliseconds. Figures that change at every frame cannot be read. */
const REFRESH = 200;

export class MindCard {
  private readonly card = element('section', { id: 'mind', ariaLabel: t('mind'), hidden: true });
  private readonly body = element('div');
  private shownAt = 0;

  constructor(water: HTMLElement, view: ViewActions) {
    water.append(this.card);
    this.card.append(
      this.body,
      element(
        'footer',
        {},
        button(t('mind.ride'), () => view.setCameraMode('ride')),
        button(t('close'), () => view.toggleMind()),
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
      element('h2', {}, t('mind.fish', { id: String(id) })),
      element('p', {}, t(`mind.${senses.kind}`)),
      element(
        'ul',
        {},
        ...NEIGHBOUR_ROLES.flatMap((part) =>
          part !== 'self' && counts[part]
            ? [row(swatch(ROLE_COLOURS[part]), t(`mind.${part}`), String(counts[part]))]
            : [],
        ),
        ...(senses.kind === 'shades'
          ? [row(swatch(ROLE_COLOURS.neighbour), t('mind.shadeCount'), String(patches))]
          : []),
        ...(fastStart === undefined
          ? []
          : [
              row(
                '',
                t('mind.fastStart'),
                fastStart > 0 ? t('mind.stepsLeft', { count: fastStart }) : t('off'),
              ),
            ]),
        ...(startle > 0 ? [row('', t('colouring.startle'), figure(startle, 2))] : []),
      ),
      element(
        'ul',
        {},
        ...PULLS.flatMap((name) =>
          pulls[name]
            ? [
                row(
                  swatch(PULL_COLOURS[name], 'arrow'),
                  t(`rule.${name}`),
                  figure(Math.hypot(...pulls[name]), 2),
                ),
              ]
            : [],
        ),
      ),
    );
  }
}
