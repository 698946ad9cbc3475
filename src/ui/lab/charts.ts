// The measures over time, with events marked, and the school's way across the plane of polarization and rotation.
import './mend-language.ts';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { Measures } from '../../analysis/measures/measures.ts';
import { figure, t } from '../../i18n/i18n.ts';
import type { Reading } from '../../simulation/fish-source.ts';
import { element, swatch } from '../dom.ts';
import type { History } from '../history.ts';
import { type Part, group, heading, showing } from '../parts.ts';
import { COLOUR, FONT } from '../widgets.ts';
import { drawPlane } from './plane.ts';

/** About two minutes of them. */
const SHOWN = 480;
const LINES = ['#56b4e9', '#f0b040'];
const MARKS = { hunt: '#ff9a5c', pattern: '#9fc3dc' };

const titleOf = (name: string): string => t(`measure.${name as keyof Measures}`);

const valueOf = ({ count, measures }: Reading, name: string): number | null =>
  name === 'count' ? count : (measures[name as keyof Measures] ?? null);

/** The size of the lab's small print, in CSS pixels. It grows on a large screen. */
const printSize = (): number => 0.76 * parseFloat(getComputedStyle(document.body).fontSize);

function drawMarks(plot: uPlot, { marks }: History, hasLabels: boolean): void {
  const { ctx, bbox } = plot;
  const size = printSize() * uPlot.pxRatio;
  let clearFrom = -Infinity;
  ctx.save();
  Object.assign(ctx, { font: `${size}px ${FONT}`, textAlign: 'right', textBaseline: 'top' });
  for (const { time, label, kind } of marks) {
    const x = plot.valToPos(time, 'x', true);
    if (!(x >= bbox.left && x <= bbox.left + bbox.width)) continue;
    ctx.fillStyle = MARKS[kind];
    ctx.globalAlpha = 0.45;
    ctx.fillRect(x, bbox.top, uPlot.pxRatio, bbox.height);
    ctx.globalAlpha = 1;
    if (!hasLabels || x < clearFrom) continue;
    clearFrom = x + 1.1 * size;
    ctx.setTransform(0, -1, 1, 0, x + 2, bbox.top + 2);
    ctx.fillText(label, 0, 0);
    ctx.resetTransform();
  }
  ctx.restore();
}

/** `range` is fixed if given. The marks are labelled on that chart alone. */
function chart(history: History, names: () => readonly string[], range?: [number, number]): Part {
  const node = element('div', { className: 'chart', role: 'img' });
  let plot: uPlot | undefined;
  const state = (): string =>
    [history.school, history.present?.time, history.readings.length, node.clientWidth, ...names()].join();
  return showing(node, state, () => {
    const readings = history.readings.slice(-SHOWN);
    const data: uPlot.AlignedData = [
      readings.map(({ time }) => time),
      ...names().map((name) => readings.map((reading) => valueOf(reading, name))),
    ];
    node.ariaLabel = t('lab.chart', { names: names().map(titleOf).join(', ') });
    if (plot?.width === node.clientWidth) return plot.setData(data);
    plot?.destroy();
    const size = printSize();
    const axis = {
      stroke: COLOUR.quiet,
      font: `${size}px ${FONT}`,
      grid: { stroke: COLOUR.raised, width: 1 },
      ticks: { show: false },
    };
    const options: uPlot.Options = {
      width: node.clientWidth,
      height: node.clientHeight,
      legend: { show: false },
      cursor: { show: false },
      padding: [size / 2, size / 2, 0, 0],
      scales: {
        x: { time: false, range: (_, from, to) => [from ?? 0, Math.max(to ?? 0, (from ?? 0) + 1)] },
        y: range ? { range } : {},
      },
      axes: [
        { ...axis, size: 2 * size, space: 5 * size },
        { ...axis, size: 3.8 * size, space: 2.2 * size },
      ],
      series: [
        {},
        ...names().map((_, n) => ({ stroke: LINES[n], width: size / 6, points: { show: false } })),
      ],
      hooks: { draw: [(drawn) => drawMarks(drawn, history, range !== undefined)] },
    };
    plot = new uPlot(options, data, node);
  });
}

export function chartsTab(history: History): Part {
  const latest = (): Reading | undefined => history.present;
  const live = (name: () => string): Part => {
    const output = element('output', { ariaLive: 'off' });
    return showing(
      output,
      () => latest() && valueOf(latest()!, name()),
      (value) => (output.textContent = typeof value === 'number' ? figure(value, value < 1000 ? 3 : 7) : ''),
    );
  };
  const order = ['polarization', 'rotation'];
  const keys = order.map((name, n) =>
    group(
      element('span'),
      swatch(LINES[n]),
      element('span', {}, titleOf(name)),
      live(() => name),
    ),
  );

  const select = element('select', { ariaLabel: t('lab.another') });
  const others = (): string =>
    ['count', ...Object.keys(latest()?.measures ?? { radius: 0 })]
      .filter((name) => !order.includes(name))
      .join();
  const chooser = showing(select, others, (names) => {
    const chosen = select.value || 'radius';
    select.replaceChildren(
      ...names
        .split(',')
        .map((value) => element('option', { value, selected: value === chosen }, titleOf(value))),
    );
  });

  const plane = element('canvas', {
    className: 'plane',
    role: 'img',
    ariaLabel: t('lab.plane.about'),
  });
  return group(
    element('section'),
    group(element('div', { className: 'keys' }), ...keys),
    chart(history, () => order, [0, 1]),
    group(
      element('div', { className: 'keys' }),
      chooser,
      live(() => select.value),
    ),
    chart(history, () => [select.value]),
    heading(t('lab.plane')),
    showing(
      plane,
      () => `${history.school} ${latest()?.time} ${plane.clientWidth}`,
      () => drawPlane(plane, history.lately(SHOWN / 2), printSize()),
    ),
  );
}
