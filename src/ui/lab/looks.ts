import { COLOURINGS, type Colouring, QUALITIES } from '../../content/display-options.ts';
import { type MessageKey, t } from '../../i18n/i18n.ts';
import { CAMERA_MODES } from '../../render/cameras/cameras.ts';
import { PALETTES } from '../../render/palettes.ts';
import type { ViewSettings, ViewActions } from '../actions.ts';
import { element, swatch } from '../dom.ts';
import { type Part, choice, group, heading, note, showing, toggle } from '../parts.ts';

function legendOf(colouring: Colouring): HTMLElement[] {
  if (colouring === 'natural') return [];
  const colours = PALETTES[colouring];
  const stops =
    colouring === 'group' ? colours.map((colour, n) => `${colour} ${12.5 * n}% ${12.5 * (n + 1)}%`) : colours;
  return [
    swatch(`linear-gradient(to right, ${stops.join()})`, 'ramp'),
    note(t(`colouring.${colouring}.low`)),
    note(t(`colouring.${colouring}.high`)),
  ];
}

export function looksTab(view: ViewActions): Part {
  const pick = <Key extends 'colouring' | 'cut' | 'quality'>(
    key: Key,
    values: readonly ViewSettings[Key][],
  ): [HTMLElement, Part] => [
    heading(t(key)),
    choice(
      t(key),
      values.map((value) => [value, t(`${key}.${value}` as MessageKey)]),
      () => view.settings[key],
      (value) => view.changeSettings({ [key]: value }),
    ),
  ];
  const legend = element('div', { className: 'legend' });
  return group(
    element('section'),
    toggle(
      t('mind'),
      t('mind.about'),
      () => view.showsMind,
      () => view.toggleMind(),
    ),
    toggle(
      t('look.trails'),
      t('look.trails.about'),
      () => view.settings.hasTrails,
      (hasTrails) => view.changeSettings({ hasTrails }),
    ),
    ...pick('colouring', COLOURINGS),
    showing(
      legend,
      () => view.settings.colouring,
      (colouring) => legend.replaceChildren(...legendOf(colouring)),
    ),
    ...pick('cut', ['none', 'upright', 'level']),
    heading(t('camera')),
    choice(
      t('camera'),
      CAMERA_MODES.map((mode) => [mode, t(`camera.${mode}`)]),
      () => view.cameraMode,
      (mode) => view.setCameraMode(mode),
    ),
    ...pick('quality', ['auto', ...QUALITIES]),
  );
}
