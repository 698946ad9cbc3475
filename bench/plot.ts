import { type Scale, line, svgOf } from '../src/experiments/reproduce/report/chart.ts';
import { markup } from '../src/experiments/reproduce/report/markup.ts';

export interface Curve {
  readonly name: string;
  /** The first is solid, and any other dashed. */
  readonly lines: readonly (readonly (readonly [number, number])[])[];
}

const COLOURS = ['#0072b2', '#d55e00', '#e69f00', '#cc79a7', '#8a5fc0', '#009e73', '#56b4e9', '#222222'];
const STYLE = `<style>svg{background:#fff;font:12px sans-serif;fill:#546a7d;text-anchor:middle}.rule{stroke:#dde5ec}
polyline{fill:none;stroke:currentColor;stroke-width:2}.two{stroke-dasharray:4 3;stroke-width:1.3}
.key{fill:currentColor;text-anchor:start;font-size:11px}</style>`;

export function plotSteps(curves: readonly Curve[]): string {
  const counts: Scale = {
    name: 'fish',
    from: 800,
    to: 1.6e6,
    isLogarithmic: true,
    ticks: [[1e3], [1e4], [1e5], [1e6]],
  };
  const times: Scale = {
    name: 'milliseconds a step; dashed, on two threads',
    from: 0.04,
    to: 30_000,
    isLogarithmic: true,
    ticks: [[0.1], [1], [10], [100], [1000], [10_000]],
  };
  return plot('The time of a step against the count', counts, times, curves);
}

/** As an SVG file. */
export function plot(caption: string, across: Scale, up: Scale, curves: readonly Curve[]): string {
  const { text } = svgOf(caption, across, up, (x, y) => {
    const groups = curves.map(({ name, lines }, n) => {
      const drawn = lines.map((points, k) =>
        line(
          points.map(([at, value]) => [x(at), y(value)]),
          k === 0 ? 'one' : 'two',
        ),
      );
      return markup`<g color="${COLOURS[n]}">${drawn}<text class="key" x="410" y="${273 - 13 * (curves.length - 1 - n)}">${name}</text></g>`;
    });
    return markup`${groups}`;
  });
  return `${text.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg" width="780"').replace('</svg>', `${STYLE}</svg>`)}\n`;
}
