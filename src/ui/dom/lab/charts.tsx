// The measures over time, with events marked, and the school's way across the plane of polarization and rotation.
import './mend-language.ts';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { Measures } from '../../../analysis/measures/measures.ts';
import { figure, t } from '../../../i18n/i18n.ts';
import type { Reading } from '../../../simulation/fish-source.ts';
import type { History } from '../../history.ts';
import type { Readout } from '../../readout.ts';
import { COLOUR, FONT } from '../../theme.ts';
import { Swatch } from '../fields.tsx';
import { drawPlane } from './plane.ts';

/** About two minutes of them. */
const SHOWN = 480;
const LINES = ['#56b4e9', '#f0b040'];
const MARKS = { hunt: '#ff9a5c', pattern: '#9fc3dc' };

const titleOf = (name: string): string => t(`measure.${name as keyof Measures}`);

const valueOf = ({ count, measures }: Reading, name: string): number | null =>
  name === 'count' ? count : (measures[name as keyof Measures] ?? null);

/** The size of the lab's small print, in CSS pixels. It grows on a large screen. */
const printSize = (): number => 0.76 * parseFloat(getComputedStyle(document.documentElement).fontSize);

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

interface ChartProps {
  readonly history: History;
  readonly names: readonly string[];
  /** It is fixed if given. The marks are labelled on that chart alone. */
  readonly range?: [number, number];
}

function optionsFor(node: HTMLElement, { history, names, range }: ChartProps): uPlot.Options {
  const size = printSize();
  const axis = {
    stroke: COLOUR.quiet,
    font: `${size}px ${FONT}`,
    grid: { stroke: COLOUR.raised, width: 1 },
    ticks: { show: false },
  };
  return {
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
    series: [{}, ...names.map((_, n) => ({ stroke: LINES[n], width: size / 6, points: { show: false } }))],
    hooks: { draw: [(drawn) => drawMarks(drawn, history, range !== undefined)] },
  };
}

/** uPlot draws on a canvas of its own, at each of this component's renders. */
function Chart(props: ChartProps): JSX.Element {
  const { history, names } = props;
  const [node, plot] = [useRef<HTMLDivElement>(null), useRef<uPlot>(undefined)];
  useLayoutEffect(() => () => plot.current?.destroy(), []);
  useLayoutEffect(() => {
    const readings = history.readings.slice(-SHOWN);
    const data: uPlot.AlignedData = [
      readings.map(({ time }) => time),
      ...names.map((name) => readings.map((reading) => valueOf(reading, name))),
    ];
    if (plot.current?.width === node.current!.clientWidth) return plot.current.setData(data);
    plot.current?.destroy();
    plot.current = new uPlot(optionsFor(node.current!, props), data, node.current!);
  });
  return (
    <div
      class="chart"
      role="img"
      aria-label={t('lab.chart', { names: names.map(titleOf).join(', ') })}
      ref={node}
    />
  );
}

const ORDERS = ['polarization', 'rotation'];

export function Charts({
  history,
  readout,
}: {
  readonly history: History;
  readonly readout: Readout;
}): JSX.Element | undefined {
  const [wanted, choose] = useState('radius');
  const plane = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (plane.current) drawPlane(plane.current, history.lately(SHOWN / 2), printSize());
  });
  const reading = readout.figures.value?.reading;
  if (!reading) return undefined;
  const others = ['count', ...Object.keys(reading.measures)].filter((name) => !ORDERS.includes(name));
  const other = others.includes(wanted) ? wanted : 'radius';
  const live = (name: string): JSX.Element => {
    const exact = valueOf(reading, name) ?? 0;
    const value = ORDERS.includes(name) ? Number(exact.toFixed(3)) : exact;
    return <output aria-live="off">{figure(value, value < 1000 ? 3 : 7)}</output>;
  };
  return (
    <>
      <div class="keys">
        {ORDERS.map((name, n) => (
          <span>
            <Swatch colour={LINES[n]} />
            {titleOf(name)}
            {live(name)}
          </span>
        ))}
      </div>
      <Chart history={history} names={ORDERS} range={[0, 1]} />
      <div class="keys">
        <select aria-label={t('lab.another')} onChange={({ currentTarget }) => choose(currentTarget.value)}>
          {others.map((name) => (
            <option value={name} selected={name === other}>
              {titleOf(name)}
            </option>
          ))}
        </select>
        {live(other)}
      </div>
      <Chart history={history} names={[other]} />
      <h3>{t('lab.plane')}</h3>
      <canvas class="plane" role="img" aria-label={t('lab.plane.about')} ref={plane} />
    </>
  );
}
