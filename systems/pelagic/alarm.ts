// A startled fish stays alarmed for a while, and passes that on. The other rules read it, and tighten the school.
import { isAnyPositive } from '../core/memory.ts';
import type { System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { CanBePrey, HuntWorld } from '../predation/components.ts';
import { ThreatShape } from '../predation/threat-shape.ts';
import type { IsPelagic } from './components.ts';

type CanBeAlarmed = IsPelagic & CanBePrey;

const PASSED_ON = 0.998;

/**
 * An alarm is at least the fish's startle, and `PASSED_ON` times any neighbour's alarm. Otherwise it fades, from 1 to 0 in
 * `duration`. It takes two systems, since a fish must not hear an alarm that was raised in the same pass.
 */
export function alarm(duration: number, dt: number): System<CanBeAlarmed>[] {
  const fade = dt / duration;
  return [
    {
      before({ HeardAlarm: { isSilent }, Alarm }) {
        isSilent[0] = Number(!isAnyPositive(Alarm.level));
      },
      run({ Attention: { seenStart, seenCount, link }, Alarm: { level }, HeardAlarm }, { fish, from, to }) {
        if (HeardAlarm.isSilent[0]) return;
        for (let n = from; n < to; n++) {
          const i = fish[n];
          let highest = 0;
          for (let at = seenStart[i], end = at + seenCount[i]; at < end; at++)
            if (level[link[at]] > highest) highest = level[link[at]];
          HeardAlarm.level[i] = highest;
        }
      },
    },
    {
      run({ Alarm: { level }, HeardAlarm, Startle, Fear }, { fish, from, to }) {
        if (HeardAlarm.isSilent[0] && Fear.isCalm[0]) return;
        const share = HeardAlarm.isSilent[0] ? 0 : PASSED_ON;
        for (let n = from; n < to; n++) {
          const i = fish[n];
          level[i] = Math.max(Startle.strength[i], Math.max(level[i], share * HeardAlarm.level[i]) - fade);
        }
      },
    },
  ];
}

/** A fish is fully alarmed by a hunter within `range`, which is further than one that startles it. */
export function watchHunters(range: number): System<CanBeAlarmed, HuntWorld> {
  const shape = new ThreatShape();
  const offset = new Vector();
  return {
    runOnLead(school, { list, from, to }, world) {
      const { Search, Position, Alarm, kernels } = school;
      const predators = world.predators();
      for (let p = 0; p < predators.length; p++) {
        if (shape.fit(world, predators[p], school, range).range < range) continue;
        shape.mouth.pack(Search.point, 0);
        const near = kernels.filterNear(list, from, to, range);
        for (let n = 0; n < near; n++) {
          const fish = Search.filtered[n];
          offset.load(Position, fish).addScaled(shape.mouth, -1).wrap(world);
          if (offset.dot(offset) < range * range) Alarm.level[fish] = 1;
        }
      }
    },
  };
}
