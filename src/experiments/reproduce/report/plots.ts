import { checkScenario } from '../../../scenario/check.ts';
import { CounterRotationWatch, type RunEvent } from '../../../simulation/events.ts';
import { Simulation } from '../../../simulation/simulation.ts';
import { type Outcome, areasOf } from '../figures.ts';
import type { Axis } from '../paper.ts';
import type { Finding, Phases, Reproduction } from '../reproduction.ts';
import { mean } from '../statistics.ts';
import { type Scale, chart, line } from './chart.ts';
import { type Markup, markup } from './markup.ts';

/** Seconds of a run that are shown on each side of a counter-rotation. */
const CONTEXT = 15;

/** The phase diagram, and a plot for each claim that has one. */
export function plotsOf({ phases, results }: Reproduction): Markup[] {
  const counted = results
    .flatMap(({ ours }) => ours.outcomes)
    .find(({ watch }) => watch?.includes('counterRotations'));
  return [
    phaseDiagram(phases),
    ...results.flatMap(growthPlot),
    ...(counted ? counterRotationPlot(counted) : []),
  ];
}

function phaseDiagram({ across, up, patterns }: Phases): Markup {
  const scaleOf = ({ parameter, values }: Axis): Scale => ({
    name: parameter,
    from: -0.5,
    to: values.length - 0.5,
    ticks: values.map((value, n) => [n, String(value)]),
  });
  return chart(
    'Phase diagram: the pattern at the end of one run for each cell.',
    scaleOf(across),
    scaleOf(up),
    (x, y) => {
      const [width, height] = [x(1) - x(0) - 2, y(0) - y(1) - 2];
      const cells = patterns.flatMap((row, j) =>
        row.map(
          (
            pattern,
            i,
          ) => markup`<rect class="${pattern}" x="${x(i) - width / 2}" y="${y(j) - height / 2}" width="${width}" height="${height}" rx="3"/>
<text class="cell" x="${x(i)}" y="${y(j) + 4}">${width < 70 ? pattern.replace('transitional', 'trans.') : pattern}</text>`,
        ),
      );
      return markup`${cells}`;
    },
  );
}

function growthPlot({ claim: { figure, paper }, ours: { outcomes } }: Finding): Markup[] {
  if (!('growthWith' in figure && 'value' in paper)) return [];
  const runs = areasOf(figure.growthWith, outcomes);
  const [midArea, midCount] = [0, 1].map((axis) => Math.exp(mean(runs.map((run) => Math.log(run[axis])))));
  const areaAt = (count: number): number => midArea * (count / midCount) ** (1 / paper.value);
  const counts: Scale = {
    name: 'fish',
    from: 250,
    to: 20_000,
    isLogarithmic: true,
    ticks: [[300], [1000], [3000], [10_000]],
  };
  const areas: Scale = {
    name: 'area, π · outerRadius²',
    from: 20,
    to: 1500,
    isLogarithmic: true,
    ticks: [[30], [100], [300], [1000]],
  };
  const caption = `The vortex’s size against its count. Each dot is a run, and the line has the paper’s exponent, ${paper.value}.`;
  return [
    chart(caption, counts, areas, (x, y) => {
      const trend = line(
        [counts.from, counts.to].map((count) => [x(count), y(areaAt(count))]),
        'second',
      );
      return markup`${trend}${runs.map(([area, count]) => markup`<circle cx="${x(count)}" cy="${y(area)}" r="4"/>`)}`;
    }),
  ];
}

/** Runs a seed again, and gives its counter-rotations. `look` is called after every step. */
function replay(
  { scenario, steps }: Outcome,
  seed: number,
  look?: (time: number, watch: CounterRotationWatch) => void,
): RunEvent[] {
  const simulation = new Simulation(checkScenario({ version: 1, ...scenario, seed }));
  const watch = new CounterRotationWatch(simulation.schools[0]);
  for (let n = 0; n < steps; n++) {
    simulation.step();
    watch.step();
    look?.(simulation.world.clock.time, watch);
  }
  return watch.finish().events;
}

function counterRotationPlot(outcome: Outcome): Markup[] {
  const seed = 1 + outcome.traces.findIndex(({ totals }) => totals.counterRotations > 0);
  if (seed === 0) return [];
  const [{ id = 0, time: first, until: last = first }] = replay(outcome, seed);
  const [from, to] = [Math.max(0, first - CONTEXT), last + CONTEXT];
  const samples: (readonly [time: number, coefficient: number, distance: number])[] = [];
  replay(outcome, seed, (time, { detector }) => {
    if (time >= from && time <= to) samples.push([time, detector.coefficient[id], detector.distanceOf(id)]);
  });
  const ticks = Array.from({ length: Math.floor(to / 10) + 1 }, (_, n) => [10 * n] as const).filter(
    ([at]) => at >= from,
  );
  const top = Math.max(2, ...samples.map(([, , distance]) => distance));
  const values: Scale = {
    name: 'coefficient; distance in radii',
    from: -1,
    to: top,
    ticks: [[-1], [-0.3], [0], [0.5], [1], [2]],
  };
  const caption = `The first counter-rotation of seed ${seed}, shaded. Solid: fish ${id} goes with the mill near 1, and against it under −0.3. Dashed: its distance from the centre.`;
  return [
    chart(caption, { name: 'seconds', from, to, ticks }, values, (x, y) => {
      const curve = (column: number, style: string): Markup =>
        line(
          samples.map((sample) => [x(sample[0]), y(sample[column])]),
          style,
        );
      const band = markup`<rect class="band" x="${x(first)}" y="${y(top)}" width="${x(last) - x(first)}" height="${y(-1) - y(top)}"/>`;
      return markup`${band}${curve(2, 'second')}${curve(1, 'first')}`;
    }),
  ];
}
