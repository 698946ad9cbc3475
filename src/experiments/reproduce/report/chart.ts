// The frame of a plot, in SVG: two axes with their ticks and names.
import { type Markup, markup } from './markup.ts';

const SIZE = { width: 520, height: 330 };
const AREA = { left: 62, right: 508, top: 12, bottom: 282 };

export interface Scale {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly isLogarithmic?: boolean;
  /** Each is a value, and what to call it if not that. */
  readonly ticks: readonly (readonly [number, string?])[];
}

type Place = (value: number) => number;

function placer({ from, to, isLogarithmic }: Scale, start: number, end: number): Place {
  const warp = isLogarithmic ? Math.log : (value: number): number => value;
  return (value) => start + ((end - start) * (warp(value) - warp(from))) / (warp(to) - warp(from));
}

type Drawing = (x: Place, y: Place) => Markup;

export function chart(caption: string, across: Scale, up: Scale, draw: Drawing): Markup {
  return markup`<figure>${svgOf(caption, across, up, draw)}<figcaption>${caption}</figcaption></figure>`;
}

export function svgOf(caption: string, across: Scale, up: Scale, draw: Drawing): Markup {
  const { left, right, top, bottom } = AREA;
  const [x, y] = [placer(across, left, right), placer(up, bottom, top)];
  return markup`<svg viewBox="0 0 ${SIZE.width} ${SIZE.height}" role="img" aria-label="${caption}">
${up.ticks.map(([at, name]) => markup`<path class="rule" d="M${left} ${y(at)}H${right}"/><text x="${left - 7}" y="${y(at) + 4}" text-anchor="end">${name ?? at.toLocaleString('en')}</text>`)}
${across.ticks.map(([at, name]) => markup`<text x="${x(at)}" y="${bottom + 18}">${name ?? at.toLocaleString('en')}</text>`)}
<text class="axis" x="${(left + right) / 2}" y="${bottom + 40}">${across.name}</text>
<text class="axis" transform="translate(12 ${(top + bottom) / 2}) rotate(-90)">${up.name}</text>
${draw(x, y)}</svg>`;
}

export function line(points: readonly (readonly [number, number])[], style: string): Markup {
  return markup`<polyline class="${style}" points="${points.map(([x, y]) => markup`${x},${y} `)}"/>`;
}
