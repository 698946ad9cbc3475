// Where the time of a step goes.
import { compose } from '../src/models/compose.ts';
import { MODELS } from '../src/models/models.ts';
import type { Scenario } from '../src/scenario/scenario.ts';
import { populate } from '../src/simulation/populate.ts';
import { SYSTEM_SETS, createSchedule, capacityFor, tick } from '../systems/core/schedule.ts';
import type { System } from '../systems/core/system.ts';
import type { Step } from './subjects.ts';

/** A step that adds the milliseconds of each place's systems to `spent`. The grid is told apart. */
export function profiledStep(scenario: Scenario, spent: Record<string, number>): Step {
  const model = MODELS[scenario.model];
  const composition = compose(model, scenario);
  const timed = <Args extends unknown[]>(name: string, part?: (...args: Args) => void): typeof part =>
    part &&
    ((...args) => {
      const started = performance.now();
      part(...args);
      spent[name] = (spent[name] ?? 0) + performance.now() - started;
    });
  const places = SYSTEM_SETS.map((place) => [
    place,
    composition[place]?.map((system): System => ({
      ...system,
      before: timed(place, system.before),
      parallelPass: timed('grid', system.parallelPass),
      run: timed(place, system.run),
      after: timed(place, system.after),
    })),
  ]);
  const schedule = createSchedule(
    Object.fromEntries(places),
    scenario.update,
    model.scale(scenario.params).dt,
  );
  const world = populate(scenario, capacityFor(composition), 1);
  return () => tick(world, schedule);
}
