// The asynchronous-update scheduler. `tick` in schedule.ts calls it when a school's `update` is "async".

import { Purpose, random } from './random.ts';
import type { School } from './school.ts';
import type { Batch, ScheduledSystem } from './system.ts';
import type { World } from './world.ts';

/** Asynchronous update: in a new random order, each fish senses, turns and moves before the next one senses. */
export function runAsynchronously(
  school: School,
  systems: readonly ScheduledSystem[],
  batch: Batch,
  world: World,
): void {
  batch.fish = shuffleFish(school);
  batch.list = batch.fish.byteOffset;
  for (let n = 0; n < school.count; n++) {
    batch.from = n;
    batch.to = n + 1;
    for (let s = 0; s < systems.length; s++) systems[s].run?.(school, batch, world);
    for (let s = 0; s < systems.length; s++) systems[s].moved?.(school, batch);
  }
}

/** The inside-out Fisher–Yates shuffle. */
function shuffleFish(school: School): Int32Array {
  const { fish, shuffled } = school.FishList;
  random.open(school, Purpose.order);
  for (let n = 0; n < school.count; n++) {
    const index = Math.floor(random.uniform() * (n + 1));
    shuffled[n] = shuffled[index];
    shuffled[index] = fish[n];
  }
  return shuffled;
}
