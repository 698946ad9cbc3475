// What a simulated second of the ocean costs, beside one of the giant vortex.
import { begin, preset, runFor } from '../scripts/hunt-trials.ts';
import { loadRapier } from '../src/simulation/rapier.ts';
import { figure, printTable } from './table.ts';

/** The second at which each part of the first two minutes ends. The dolphins come at 15, and leave at 95. */
const PARTS = { Calm: 15, Hunted: 95, 'Calm again': 120 };

/** The two take turns of one simulated second, on one thread. */
export async function benchOcean(): Promise<void> {
  await loadRapier(() => import('@dimforge/rapier3d-compat'));
  const simulations = ['ocean', 'giant-vortex'].map((name) => begin(preset(name)));
  const times = Array.from({ length: Math.max(...Object.values(PARTS)) }, () =>
    simulations.map((simulation) => {
      const started = performance.now();
      runFor(simulation, 1);
      return performance.now() - started;
    }),
  );
  const row = (name: string, part: number[][]): string[] => {
    const [ocean, vortex] = [0, 1].map(
      (side) => part.reduce((sum, pair) => sum + pair[side], 0) / part.length,
    );
    return [name, figure(ocean), figure(vortex), `${figure(ocean / vortex)}×`];
  };
  printTable(
    ['The sardines are', 'ocean, ms', 'giant-vortex, ms', 'Ratio'],
    [
      ...Object.entries(PARTS).map(([name, end], n, all) =>
        row(name, times.slice(n > 0 ? all[n - 1][1] : 0, end)),
      ),
      row('In all', times),
    ],
  );
}
