// What a claim needs to know of a run, beyond its measures.
import { livingFish } from '../../../systems/core/spawn.ts';
import { Vector } from '../../../systems/core/vector.ts';
import { type FishGroup, shapeOf, tangentialSpeed } from '../../analysis/measures/shape.ts';
import { CounterRotationWatch, GroupWatch } from '../../simulation/events.ts';
import type { Simulation } from '../../simulation/simulation.ts';

type Numbers = Record<string, number>;

export interface Watcher {
  /** Called after every step. */
  step?(): void;
  /** Called at each sample. What it returns joins the series. */
  sample?(): Numbers;
  /** Called once, at the end. */
  totals?(): Numbers;
}

/** A fish with more neighbours ahead is counted with these. */
const MOST_AHEAD = 15;

/** For each n, the share of the fish that have n neighbours ahead of them, as `ahead0`, `ahead1` and so on. */
function neighboursAhead({ schools: [{ state }] }: Simulation): Numbers {
  const { linkStart, linkCount, link } = state.Attention;
  const [heading, offset] = [new Vector(), new Vector()];
  const fishWith = Array.from({ length: MOST_AHEAD + 1 }, () => 0);
  for (const fish of livingFish(state)) {
    heading.load(state.Heading, fish);
    const others = link.subarray(linkStart[fish], linkStart[fish] + linkCount[fish]);
    const ahead = others.filter((other) => offset.between(state, fish, other).dot(heading) > 0);
    fishWith[Math.min(ahead.length, MOST_AHEAD)]++;
  }
  return Object.fromEntries(fishWith.map((fish, n) => [`ahead${n}`, fish / state.count]));
}

function wholeSchool(simulation: Simulation): FishGroup {
  const school = simulation.fish();
  return { school, members: Int32Array.from({ length: school.count }, (_, n) => n), period: 0 };
}

export const WATCHERS = {
  tangentialSpeed: (simulation) => ({
    sample: () => ({ tangentialSpeed: tangentialSpeed(wholeSchool(simulation)) }),
  }),

  neighboursAhead: (simulation) => ({ sample: () => neighboursAhead(simulation) }),

  extremes(simulation) {
    const totals = { leastRotation: 1, greatestPolarization: 0 };
    return {
      step() {
        const { rotation, polarization } = shapeOf(wholeSchool(simulation));
        totals.leastRotation = Math.min(totals.leastRotation, rotation);
        totals.greatestPolarization = Math.max(totals.greatestPolarization, polarization);
      },
      totals: () => totals,
    };
  },

  counterRotations(simulation) {
    const watch = new CounterRotationWatch(simulation.schools[0]);
    return { step: () => watch.step(), totals: () => watch.finish().totals };
  },

  groupEvents(simulation) {
    const watch = new GroupWatch(simulation.schools[0]);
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
