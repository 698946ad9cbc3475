// Where the time of a step goes.
import { compose } from '../src/models/compose.ts';
import { MODELS } from '../src/models/models.ts';
import { schoolsOf } from '../src/scenario/scenario.ts';
import type { Scenario } from '../src/scenario/scenario.ts';
import { populate } from '../src/simulation/populate.ts';
import { SYSTEM_SETS, createSchedule, tick } from '../systems/core/schedule.ts';
import { schoolAt } from '../systems/core/world.ts';
import type { FullSystem } from '../systems/engine.ts';
import type { Step } from './subjects.ts';

/** A step that adds the milliseconds of each system set to `spent`. The grid is counted separately. */
export function profiledStep(scenario: Scenario, spent: Record<string, number>): Step {
  const [keys] = schoolsOf(scenario);
  const composition = compose(MODELS[keys.model], keys);
  const timed = <Args extends unknown[]>(name: string, part?: (...args: Args) => void): typeof part =>
    part &&
    ((...args) => {
      const started = performance.now();
      part(...args);
      spent[name] = (spent[name] ?? 0) + performance.now() - started;
    });
  const sets = SYSTEM_SETS.map((set) => [
    set,
    composition[set]?.map((system): FullSystem => ({
      ...system,
      before: timed(set, system.before),
      parallelPass: timed('grid', system.parallelPass),
      run: timed(set, system.run),
      runOnLead: timed(set, system.runOnLead),
    })),
  ]);
  const schedule = createSchedule(Object.fromEntries(sets), keys.update);
  const world = populate(scenario, [1]);
  return () => tick(schoolAt(world, 0), schedule, world);
}
