// What a claim needs to know of a run, beyond its measures.
import { Vector } from '../../systems/world/vector.ts';
import { tangentialSpeed } from '../measure/shape.ts';
import { CounterRotationWatch, GroupWatch } from '../simulation/events.ts';
import type { Simulation } from '../simulation/simulation.ts';

type Numbers = Record<string, number>;

export interface Watcher {
  /** Called after every step. */
  step?(): void;
  /** Called at each sample. What it returns joins the series. */
  sample?(): Numbers;
  /** Called once, at the end. */
  totals?(): Numbers;
}

/** The mean number of a fish's neighbours that lie ahead of it. */
function neighboursAhead({ world }: Simulation): number {
  const { linkStart, linkCount, link } = world.Attention;
  const [heading, offset] = [new Vector(), new Vector()];
  let ahead = 0;
  for (const fish of world.Roster.fish.subarray(0, world.count)) {
    heading.load(world.Heading, fish);
    const others = link.subarray(linkStart[fish], linkStart[fish] + linkCount[fish]);
    ahead += others.filter((other) => offset.between(world, fish, other).dot(heading) > 0).length;
  }
  return ahead / world.count;
}

export const WATCHERS = {
  tangentialSpeed: (simulation) => ({
    sample() {
      const school = simulation.fish();
      const members = Int32Array.from({ length: school.count }, (_, n) => n);
      return { tangentialSpeed: tangentialSpeed({ school, members, period: 0 }) };
    },
  }),

  neighboursAhead: (simulation) => ({ sample: () => ({ neighboursAhead: neighboursAhead(simulation) }) }),

  counterRotations(simulation) {
    const watch = new CounterRotationWatch(simulation);
    return { step: () => watch.step(), totals: () => watch.finish().totals };
  },

  groupEvents(simulation) {
    const watch = new GroupWatch(simulation);
    return {
      step: () => watch.step(),
      totals() {
        // Flocks must merge as they first form, so those of the second half are what tell.
        const { merges, splits } = watch.counts(simulation.world.clock.time / 2);
        return { lateMerges: merges, lateSplits: splits, switches: watch.counts().switches };
      },
    };
  },
} satisfies Record<string, (simulation: Simulation) => Watcher>;

export type WatcherName = keyof typeof WATCHERS;
