import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { type Pose, bearingOf, shortTurn } from '../render/cameras/pose.ts';
import type { Lens } from '../render/displays/display.ts';
import type { Frame } from '../render/frame.ts';

/** The fish are lost once less than one share has been seen for so many seconds, and found again from the other. */
const SHARE = { lost: 0.005, found: 0.02 };
const LOST_SECONDS = 0.5;
/** Beyond this turn in radians either way round will do, so the way keeps to the side that it had. */
const ASTERN = 2.7;
const UP = Math.PI / 2;

/** Tells when the visitor has lost the fish, and which way they are. */
export class WayToFish {
  /** In radians anticlockwise from the right of the screen. Undefined while fish can be seen, or if there are none. */
  angle?: number;
  private unseenSeconds = 0;

  /** `seen` is the share of a school that can be seen, and `seconds` the time since the last call. */
  update(seen: number, seconds: number, { schools }: Frame, chosen: number, pose: Pose, lens: Lens): void {
    const school = [schools[chosen], ...schools].find(({ count }) => count > 0);
    const isSeen = seen >= (this.angle === undefined ? SHARE.lost : SHARE.found);
    this.unseenSeconds = isSeen ? 0 : this.unseenSeconds + seconds;
    if (!school || this.unseenSeconds < LOST_SECONDS) return void (this.angle = undefined);
    const offset = new Vector3(...(school.focus.core ?? school.focus).centre).subtractInPlace(pose.position);
    // Fish that are in the picture but too far off are straight on, which an arrow shows as up.
    this.angle = lens.shows(offset) ? UP : this.turnTo(offset, pose);
  }

  forget(): void {
    [this.angle, this.unseenSeconds] = [undefined, 0];
  }

  private turnTo(offset: Vector3, from: Pose): number {
    const { yaw, pitch } = bearingOf(offset);
    let right = shortTurn(from.yaw - yaw);
    if (Math.abs(right) > ASTERN && this.angle !== undefined)
      right = Math.abs(right) * (Math.cos(this.angle) < 0 ? -1 : 1);
    return Math.atan2(pitch - from.pitch, right * Math.cos(pitch));
  }
}
