// A sweep's phase diagram, as one SVG file. Each cell is divided among the patterns that its runs ended in.
import patternStyle from '../../../assets/patterns.css?raw';
import { match } from '../../scenario/input-error.ts';
import { type Scale, line, svgOf } from '../reproduce/report/chart.ts';
import { Markup, markup } from '../reproduce/report/markup.ts';
import { mean } from '../reproduce/statistics.ts';
import { type Result, schoolKey } from './result.ts';
import { type Sweep, combinationsOf, valuesAt } from './sweep.ts';
import { type Axis, labelOf } from './vary.ts';

const PANEL = { width: 520, height: 360, title: 26, perRow: 2 };
const KEY = { width: 102, height: 22, perRow: 5 };
/** So many letters fit along the foot of a panel, and so many labels up its side. */
const LABEL_LIMITS = { letters: 56, labels: 16 };
const ORDERS = ['polarization', 'rotation'];
const STYLE = `svg{font:12px sans-serif;fill:#546a7d;text-anchor:middle}.axis,.title{fill:#15293b}.key{text-anchor:start}
.failed{fill:#8c2f2f}polyline{fill:none;stroke:#15293b;stroke-width:2;stroke-linecap:round}.rotation{stroke-dasharray:1 5}`;

const short = (value: unknown, letters: number): string => {
  const label = labelOf(typeof value === 'number' ? Number(value.toPrecision(4)) : value);
  return label.length > letters ? `${label.slice(0, letters - 1)}…` : label;
};

function scaleOf({ key, values }: Axis, isAcross: boolean): Scale {
  const labels = values.map((value) => short(value, isAcross ? 14 : 6));
  const fit = isAcross
    ? LABEL_LIMITS.letters / (1 + Math.max(...labels.map(({ length }) => length)))
    : LABEL_LIMITS.labels;
  const ticks = labels
    .map((label, n) => [n, label] as const)
    .filter(([n]) => n % Math.ceil(values.length / fit) === 0);
  return { name: key, from: -0.5, to: values.length - 0.5, ticks };
}

const patternOf = ({ pattern }: Result): string => pattern ?? 'failed';

/** The bands are stacked from the foot up. */
function cell(results: readonly Result[], left: number, right: number, foot: number, top: number): Markup[] {
  const patterns = results.map(patternOf).toSorted();
  const [gap, each] = [Math.min(1, (right - left) / 20), (foot - top) / patterns.length];
  return [...new Set(patterns)].map((pattern) => {
    const [from, to] = [patterns.indexOf(pattern), patterns.lastIndexOf(pattern) + 1];
    return markup`<rect class="${pattern}" x="${left + gap}" y="${foot - to * each}" width="${right - left - 2 * gap}" height="${(to - from) * each}"><title>${pattern}: ${String(to - from)} of ${String(patterns.length)}</title></rect>`;
  });
}

/** For one key: the shares of the patterns, under the mean orders. */
function profile(across: Axis, cells: readonly Result[][]): Markup {
  const shares: Scale = { name: 'share of the runs; mean order', from: 0, to: 1, ticks: [[0], [0.5], [1]] };
  return svgOf('Phase diagram', scaleOf(across, true), shares, (x, y) => {
    const curves = ORDERS.map((order) => {
      const means = cells.map((results) => mean(results.flatMap(({ figures }) => figures[order] ?? [])));
      return line(
        means.flatMap((value, n) => (value >= 0 ? [[x(n), y(value)] as const] : [])),
        order,
      );
    });
    return markup`${cells.map((results, n) => cell(results, x(n - 0.5), x(n + 0.5), y(0), y(1)))}${curves}`;
  });
}

function grid(across: Axis, up: Axis, at: (column: number, row: number) => Result[]): Markup {
  return svgOf('Phase diagram', scaleOf(across, true), scaleOf(up, false), (x, y) => {
    const cells = across.values.map((_, i) =>
      up.values.map((__, j) => cell(at(i, j), x(i - 0.5), x(i + 0.5), y(j - 0.48), y(j + 0.48))),
    );
    return markup`${cells}`;
  });
}

/** In a world of `schools`, the run as it went for the first school that has a varied key. */
function ofVariedSchool({ vary }: Sweep, result: Result): Result {
  const { schools = [], figures } = result;
  const [given = ''] = vary.flatMap(({ key }) => /^schools\.([^.]+)\./i.exec(key)?.[1] ?? []);
  const school = schools.find(({ name }, place) => match(given, [name, String(place)]));
  if (!school) return result;
  const orders = ORDERS.map((order) => [order, figures[schoolKey(school.name, order)]] as const);
  return { ...result, pattern: school.pattern, figures: Object.fromEntries(orders) };
}

/** The first key runs across and the second up. Each combination of any others has a panel of its own. */
export function diagramOf(sweep: Sweep, all: readonly Result[]): string {
  const results = all.map((result) => ofVariedSchool(sweep, result));
  const {
    vary: [across, up, ...others],
    runs,
  } = sweep;
  const rows = up?.values.length ?? 1;
  const count = combinationsOf(sweep) / across.values.length / rows;
  const patterns = [...new Set(results.map(patternOf))].toSorted();
  const keys = [
    ...patterns.map(
      (name) =>
        markup`<rect class="${name}" y="-11" width="14" height="14"/><text class="key" x="19">${name}</text>`,
    ),
    ...(up ? [] : ORDERS).map(
      (name) =>
        markup`${line(
          [
            [0, -4],
            [14, -4],
          ],
          name,
        )}<text class="key" x="19">${name}</text>`,
    ),
  ].map(
    (key, n) =>
      markup`<g transform="translate(${12 + (n % KEY.perRow) * KEY.width} ${22 + Math.floor(n / KEY.perRow) * KEY.height})">${key}</g>`,
  );
  const head = 8 + Math.ceil(keys.length / KEY.perRow) * KEY.height;
  const panels = Array.from({ length: count }, (_, panel) => {
    const at = (column: number, row: number): Result[] => {
      const first = ((column * rows + row) * count + panel) * runs;
      return results.slice(first, first + runs);
    };
    const settings = valuesAt(sweep, panel)
      .slice(2)
      .map((value, n) => `${others[n].key} = ${short(value, 20)}`);
    const title = [...settings, `${runs} × ${sweep.steps} steps in each cell`].join(', ');
    const { text } = up
      ? grid(across, up, at)
      : profile(
          across,
          across.values.map((__, n) => at(n, 0)),
        );
    const body = new Markup(
      text.replace('<svg', `<svg y="${PANEL.title}" width="${PANEL.width}" height="330"`),
    );
    const [left, top] = [
      (panel % PANEL.perRow) * PANEL.width,
      head + Math.floor(panel / PANEL.perRow) * PANEL.height,
    ];
    return markup`<g transform="translate(${left} ${top})"><text class="title" x="${PANEL.width / 2}" y="20">${title}</text>${body}</g>\n`;
  });
  const [width, height] = [
    Math.min(count, PANEL.perRow) * PANEL.width,
    head + Math.ceil(count / PANEL.perRow) * PANEL.height,
  ];
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${1.5 * width}" height="${1.5 * height}" viewBox="0 0 ${width} ${height}">
<style>${new Markup(STYLE + patternStyle.replaceAll(/\s/g, ''))}</style><rect width="100%" height="100%" fill="#fff"/>${keys}\n${panels}</svg>\n`.text.replaceAll(
    /[^\P{Cc}\n]/gu,
    '?',
  );
}
