import { advanceClock, nextTime } from './clock.ts';
import type { School } from './school.ts';
import type { World } from './world.ts';

/** One piece of the world's step, such as the predators' pursuit. */
export type WorldSystem<W> = (world: W) => void;

/** The systems that run before the schools take their steps, and those that run after. */
export interface WorldSchedule<W> {
  readonly before: readonly WorldSystem<W>[];
  readonly after: readonly WorldSystem<W>[];
}

/** The share of a step by which it may end late and still be due, so that rounding never holds it back. */
export const ROUNDING = 1e-3;

/** Whether a school's next step ends by the end of the world's. */
export function isDue({ clock, scale, placement }: School, world: World): boolean {
  const end = nextTime(clock, scale.dt) * placement.time;
  return (
    end <=
    nextTime(world.clock, world.scale.dt) + ROUNDING * Math.min(world.scale.dt, scale.dt * placement.time)
  );
}

/** Advances the world by one step, in which `stepSchool` is called for each of a school's steps that has fallen due. */
export function tickWorld<W extends World>(
  world: W,
  { before, after }: WorldSchedule<W>,
  stepSchool: (place: number) => void,
): void {
  for (let s = 0; s < before.length; s++) before[s](world);
  const schools = world.schools();
  for (let place = 0; place < schools.length; place++)
    while (isDue(world.School[schools[place]], world)) stepSchool(place);
  for (let s = 0; s < after.length; s++) after[s](world);
  advanceClock(world.clock, world.scale.dt);
}
