// Where the time of a step goes.
import { compose } from '../src/models/compose.ts';
import { MODELS } from '../src/models/models.ts';
import type { Scenario } from '../src/scenario/scenario.ts';
import { populate } from '../src/simulation/populate.ts';
import { SYSTEM_SETS, createSchedule, capacityFor, tick } from '../systems/core/schedule.ts';
import type { System } from '../systems/core/system.ts';
import type { Step } from './subjects.ts';

/** A step that adds the milliseconds of each system set to `spent`. The grid is counted separately. */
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
  const sets = SYSTEM_SETS.map((set) => [
    set,
    composition[set]?.map((system): System => ({
      ...system,
      before: timed(set, system.before),
      parallelPass: timed('grid', system.parallelPass),
      run: timed(set, system.run),
      after: timed(set, system.after),
    })),
  ]);
  const schedule = createSchedule(Object.fromEntries(sets), scenario.update, model.scale(scenario.params).dt);
  const world = populate(scenario, capacityFor(composition), 1);
  return () => tick(world, schedule);
}
