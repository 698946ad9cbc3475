import { huntersAt } from '../../../render/cameras/subject.ts';
import type { Frame, SceneInfo } from '../../../render/frame.ts';

/**
 * In the run's seconds, with the journey there: how long the tour stays with a school at the least, when it is calm, and
 * at most while it is hunted.
 */
const STAY = { least: 18, calm: 28, hunted: 100 };

/** In attract mode, takes the camera from school to school, and to each hunt as it begins. */
export class Tour {
  private arrivedAt = 0;
  /** The last school of the round. A hunt interrupts that, and it then goes on. */
  private last = 0;
  /** The greatest id of a hunter that has been filmed. Later ones have greater ids. */
  private filmed = -1;

  /** The place of the school to go to, if it is time to leave the chosen one. */
  next(frame: Frame, sceneInfo: SceneInfo): number | undefined {
    const { chosen, timePerSecond } = sceneInfo;
    const now = frame.time / timePerSecond;
    const stayed = now - this.arrivedAt;
    const here = frame.predators.filter(({ school }) => school === chosen);
    this.filmed = Math.max(this.filmed, ...here.map(({ id }) => id));
    const isHunted = huntersAt(frame, sceneInfo, chosen).length > 0;
    if (stayed < (isHunted ? STAY.hunted : STAY.least)) return undefined;
    const hunt = frame.predators.find(({ id }) => id > this.filmed);
    if (!hunt && stayed < STAY.calm) return undefined;
    this.arrivedAt = now;
    if (hunt) return hunt.school;
    do this.last = (this.last + 1) % frame.schools.length;
    while (this.last === chosen && frame.schools.length > 1);
    return this.last;
  }
}
