// What a hunt on the reef adds to a step of the giant vortex.
import { begin, preset } from '../scripts/hunt-trials.ts';
import { loadRapier } from '../src/simulation/rapier.ts';
import { figure, printTable } from './table.ts';

/** A whole cycle of approach, strike and rest, from the start, so that the baking of the field is in it. */
const STEPS = 1500;
const PREDATORS = [{ kind: 'shark' }, { kind: 'sailfish' }, { kind: 'shark' }];

/** The mean milliseconds of a step in open water, and of one with three predators and the reef. They take turns. */
async function timeHunt(): Promise<[calm: number, hunted: number]> {
  await loadRapier(() => import('@dimforge/rapier3d-compat'));
  const simulations = [begin(preset('giant-vortex')), begin(preset('reef', { predators: PREDATORS }))];
  const means: [number, number] = [0, 0];
  for (let step = 0; step < STEPS; step++) {
    simulations.forEach((simulation, n) => {
      const started = performance.now();
      simulation.step();
      means[n] += (performance.now() - started) / STEPS;
    });
  }
  return means;
}

export async function benchHunt(): Promise<void> {
  const [calm, hunted] = await timeHunt();
  printTable(
    ['giant-vortex', 'Milliseconds a step', 'Added'],
    [
      ['In open water', figure(calm), ''],
      ['With three predators and the reef', figure(hunted), `${(100 * (hunted / calm - 1)).toFixed(0)}%`],
    ],
  );
}
