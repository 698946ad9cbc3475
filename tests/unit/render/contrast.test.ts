import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COLOUR } from '../../../src/ui/theme.ts';
import { ROOT } from '../../support/command.ts';

const channelsOf = (colour) =>
  colour.startsWith('#')
    ? [...colour.match(/\w\w/g).map((pair) => parseInt(pair, 16)), 1]
    : colour.match(/[\d.]+%?/g).map((part) => parseFloat(part) / (part.endsWith('%') ? 100 : 1));

/** WCAG's relative luminance of some colours, laid in turn over white. */
function luminance(...layers) {
  const mixed = layers
    .map(channelsOf)
    .reduce((under, over) => under.map((level, k) => level + over[3] * (over[k] - level)), [255, 255, 255]);
  const linear = mixed.map((level) => (level <= 10 ? level / 3295 : ((level / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
}

const sheet = readFileSync(join(ROOT, 'assets/theme.css'), 'utf8');
const STYLED = Object.fromEntries(
  [...sheet.matchAll(/--(\w+): (.+);/g)].map(([, name, colour]) => [name, colour]),
);

// axe cannot judge text that is drawn in the scene, or that lies over it.
test.for([
  ['scene', COLOUR],
  ['page', STYLED],
] as const)('in the %s, text keeps AA contrast over white water', ([, colours]) => {
  const { text, quiet, accent, warm, ink, glass, raised } = colours;
  const pairs = [
    [text, glass, raised],
    [quiet, glass],
    [accent, glass],
    [warm, glass],
    [ink, accent],
    [ink, warm],
  ];
  for (const [print, ...ground] of pairs) {
    const [dark, light] = [luminance(print), luminance(...ground)].toSorted((a, b) => a - b);
    expect((light + 0.05) / (dark + 0.05), print).toBeGreaterThanOrEqual(4.5);
  }
});
