// The key to the drawing of one fish's mind, with its figures.
import { X } from 'lucide-static';
import type { JSX } from 'preact';
import { SHADE_DOUBLES } from '../../../systems/sensing/vision/optic-flow.ts';
import { figure, t } from '../../i18n/i18n.ts';
import type { ViewActions } from '../../input/controls.ts';
import type { MindView } from '../../render/frame.ts';
import { NEIGHBOUR_ROLES, PULL_COLOURS, ROLE_COLOURS } from '../../render/palettes.ts';
import { PULLS } from '../../simulation/inspector.ts';
import { Button, IconButton } from './button.tsx';
import { Swatch } from './fields.tsx';

const row = (name: string, value: string | number, mark?: JSX.Element): JSX.Element => (
  <li>
    {mark}
    {name}
    <b>{value}</b>
  </li>
);

export function MindCard({
  mind,
  view,
}: {
  readonly mind: MindView;
  readonly view: ViewActions;
}): JSX.Element {
  const { id, senses, counts, pulls, retina, fastStart, startle } = mind;
  return (
    <section id="mind" class="glass" aria-label={t('mind')}>
      <header>
        <h2>{t('mind.fish', { id: String(id) })}</h2>
        <Button onPress={() => view.setCameraMode('ride')}>{t('mind.ride')}</Button>
        <IconButton icon={X} label={t('close')} onPress={() => view.toggleMind()} />
      </header>
      <div class="scrolls" tabIndex={0} role="group" aria-label={t('mind')}>
        <p>{t(`mind.${senses.kind}`)}</p>
        <ul>
          {NEIGHBOUR_ROLES.map(
            (role) =>
              role !== 'self' &&
              !!counts[role] &&
              row(t(`mind.${role}`), counts[role], <Swatch colour={ROLE_COLOURS[role]} />),
          )}
          {senses.kind === 'shades' &&
            row(
              t('mind.shadeCount'),
              retina.length / SHADE_DOUBLES,
              <Swatch colour={ROLE_COLOURS.neighbour} />,
            )}
          {fastStart !== undefined &&
            row(t('mind.fastStart'), fastStart > 0 ? t('mind.stepsLeft', { count: fastStart }) : t('off'))}
          {startle > 0 && row(t('colouring.startle'), figure(startle, 2))}
        </ul>
        <ul>
          {PULLS.map(
            (name) =>
              pulls[name] &&
              row(
                t(`rule.${name}`),
                figure(Math.hypot(...pulls[name]), 2),
                <Swatch colour={PULL_COLOURS[name]} shape="arrow" />,
              ),
          )}
        </ul>
      </div>
    </section>
  );
}
