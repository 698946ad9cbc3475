import { expect, test } from 'vitest';
import { findFish, removeFish } from '../../../systems/core/spawn.ts';
import { busyScenario } from '../../support/scenarios.ts';
import { advance, fishAt, range, simulate } from '../../support/simulate.ts';

test.for(['vicsek', 'three-zone', 'vortex'])(
  'in %s, a run has the same bits whenever its rows were sorted',
  (model) => {
    const whole = simulate(busyScenario(model), 9);
    for (const id of [7, 2099, 1000])
      removeFish(whole.schools[0].state, findFish(whole.schools[0].state, id));
    const { FishList } = whole.schools[0].state;
    expect(FishList.fish.slice(0, 2000)).not.toEqual(FishList.byRow.slice(0, 2000));
    // A saved state starts with its rows in order of ids, and sorts them at another step.
    const resumed = simulate(whole.save());
    expect(advance(resumed, 60).hash()).toBe(advance(whole, 60).hash());
    const { count } = whole.schools[0].state;
    expect(count).toBeGreaterThan(2097);
    expect(FishList.byRow.slice(0, count)).toEqual(FishList.fish.slice(0, count).toSorted());
  },
);

test.for([
  ['in one cell', (n) => [(n % 13) / 100, (n % 14) / 100, (n % 17) / 100]],
  ['with one very far away', (n) => (n === 5 ? [1e12, 0, 0] : [(n % 13) / 3, (n % 14) / 3, (n % 17) / 3])],
] as const)('a large school %s drops no neighbour from step to step', ([, placeOf]) => {
  const start = fishAt(...range(2000).map((n) => [...placeOf(n), Math.cos(n), Math.sin(n), 0]));
  const simulation = simulate({ model: 'vortex', params: { integrator: 'heun', dt: 0.02 }, start }, 3);
  const position = simulation.fish().position.slice();
  const { Attention, FishList, Fish } = advance(simulation, 1).schools[0].state;
  for (const id of range(100).map((n) => 20 * n + 5)) {
    const gaps = range(2000).map((other) =>
      Math.hypot(...[0, 1, 2].map((k) => position[3 * other + k] - position[3 * id + k])),
    );
    const [first, length] = [Attention.linkStart[FishList.fish[id]], Attention.linkCount[FishList.fish[id]]];
    const nearest = gaps
      .filter((gap) => gap > 0 && gap <= 1)
      .toSorted((a, b) => a - b)
      .slice(0, 3);
    expect(Array.from(Attention.link.subarray(first, first + length), (fish) => gaps[Fish.id[fish]])).toEqual(
      nearest.map((gap) => expect.closeTo(gap, 6)),
    );
  }
});
