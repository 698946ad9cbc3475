// What the page says over the water: the key to a colouring, and the way back to the fish.
import { ArrowRight } from 'lucide-static';
import type { JSX } from 'preact';
import { t } from '../../i18n/i18n.ts';
import type { ViewActions } from '../../input/controls.ts';
import { PALETTES } from '../../render/palettes.ts';
import { Button } from './button.tsx';
import { Swatch } from './fields.tsx';

export function Legend({ view }: { readonly view: ViewActions }): JSX.Element | false {
  const { colouring } = view.settings;
  // One fish's mind has colours of its own.
  if (colouring === 'natural' || view.showsMind) return false;
  const colours = PALETTES[colouring];
  // The palette runs anticlockwise from the west, and a conic gradient runs clockwise from the north.
  if (colouring === 'heading')
    return (
      <div class="legend compass glass">
        <Swatch colour={`conic-gradient(from -90deg, ${colours.toReversed().join()})`} />
        <b>{t('colouring.heading')}</b>
        <small>{t('colouring.heading.about')}</small>
      </div>
    );
  const stops =
    colouring === 'group' ? colours.map((colour, n) => `${colour} ${12.5 * n}% ${12.5 * (n + 1)}%`) : colours;
  return (
    <div class="legend glass">
      <b>{t(`colouring.${colouring}`)}</b>
      <Swatch colour={`linear-gradient(to right, ${stops.join()})`} shape="ramp" />
      <small>{t(`colouring.${colouring}.low`)}</small>
      <small>{t(`colouring.${colouring}.high`)}</small>
    </div>
  );
}

/** Its arrow points to the fish, and it takes the camera back to them. */
export const Marker = ({ way, view }: { readonly way: number; readonly view: ViewActions }): JSX.Element => (
  <Button
    class="marker main"
    icon={ArrowRight}
    style={{ '--way': `${-way}rad` }}
    onPress={() => view.findSchool()}
  >
    {t('find.back')}
  </Button>
);
