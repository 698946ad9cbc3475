import { CAMERA_MODES } from '../../view/cameras/cameras.ts';
import { type Colouring, PALETTES } from '../../view/palettes.ts';
import { QUALITIES } from '../../view/quality.ts';
import type { Looks, ViewActions } from '../actions.ts';
import { element, inWords, swatch } from '../dom.ts';
import { type Part, choice, group, heading, note, showing, toggle } from './parts.ts';

const named = <Name extends string>(names: readonly Name[]): [Name, string][] =>
  names.map((name) => [name, inWords(name)]);

function legendOf(colouring: Colouring): HTMLElement[] {
  if (colouring === 'natural') return [];
  const { colours, ends } = PALETTES[colouring];
  const stops =
    colouring === 'group' ? colours.map((colour, n) => `${colour} ${12.5 * n}% ${12.5 * (n + 1)}%`) : colours;
  return [swatch(`linear-gradient(to right, ${stops.join()})`, 'ramp'), ...ends.map(note)];
}

export function looksTab(view: ViewActions): Part {
  const pick = <Key extends keyof Looks>(
    title: string,
    key: Key,
    options: readonly (readonly [Looks[Key], string])[],
  ): [HTMLElement, Part] => [
    heading(title),
    choice(
      title,
      options,
      () => view.looks[key],
      (value) => view.setLooks({ [key]: value }),
    ),
  ];
  const legend = element('div', { className: 'legend' });
  return group(
    element('section'),
    toggle(
      'One fish’s mind',
      'What it attends to, and what pulls on it. Or click any fish.',
      () => view.showsMind,
      () => view.toggleMind(),
    ),
    toggle(
      'Trails',
      'The last seven seconds of some of the fish.',
      () => view.looks.hasTrails,
      (hasTrails) => view.setLooks({ hasTrails }),
    ),
    ...pick('Colour by', 'colouring', named(['natural', ...Object.keys(PALETTES)] as Colouring[])),
    showing(
      legend,
      () => view.looks.colouring,
      (colouring) => legend.replaceChildren(...legendOf(colouring)),
    ),
    ...pick('Cut away', 'cut', [
      ['none', 'Nothing'],
      ['upright', 'Near half'],
      ['level', 'Upper half'],
    ]),
    heading('Camera'),
    choice(
      'Camera',
      named(CAMERA_MODES),
      () => view.mode,
      (mode) => view.setMode(mode),
    ),
    ...pick('Quality', 'quality', named(['auto', ...QUALITIES] as const)),
  );
}
