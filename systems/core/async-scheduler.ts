// The asynchronous-update scheduler. `tick` in schedule.ts calls it when a scenario's `update` is "async".

import { Purpose, random } from './random.ts';
import type { Batch, System } from './system.ts';
import type { World } from './world.ts';

/** Asynchronous update: in a new random order, each fish senses, turns and moves before the next one senses. */
export function runAsynchronously(world: World, systems: readonly System[], batch: Batch): void {
  batch.fish = shuffleFish(world);
  batch.list = batch.fish.byteOffset;
  for (let n = 0; n < world.count; n++) {
    batch.from = n;
    batch.to = n + 1;
    for (let s = 0; s < systems.length; s++) systems[s].run?.(world, batch);
    for (let s = 0; s < systems.length; s++) systems[s].moved?.(world, batch);
  }
}

/** The inside-out Fisher–Yates shuffle. */
function shuffleFish(world: World): Int32Array {
  const { fish, shuffled } = world.FishList;
  random.open(world, Purpose.order);
  for (let n = 0; n < world.count; n++) {
    const index = Math.floor(random.uniform() * (n + 1));
    shuffled[n] = shuffled[index];
    shuffled[index] = fish[n];
  }
  return shuffled;
}
