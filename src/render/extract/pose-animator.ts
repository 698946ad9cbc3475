// The models give a fish only a heading. Its roll and its tail beat are purely visual, and are animated here.
import { type Triple, Vector } from '../../../systems/core/vector.ts';
import type { FishArrays } from '../../analysis/measures/fish-arrays.ts';
import { StableSlots } from '../../analysis/measures/stable-slots.ts';
import { POSE, POSE_FLOATS } from '../frame.ts';

export interface Gait {
  /** The speed at which a swimmer of size 1 beats its tail once a second. */
  readonly stride: number;
  /** Beats a second. */
  readonly leastBeats: number;
  readonly mostBeats: number;
}

/** What a school's fish have besides their motion. The arrays are in the school's order. */
export interface Traits {
  /** Factors near 1. A fish with 0 is given a size of its own. */
  readonly sizes: Float32Array;
  /** Each fish's alarm, and where the school is seen from. Without it, no fish flinches. */
  readonly startle?: { readonly alarm: Float32Array; readonly eye?: Triple };
}

/** A body takes about this long to follow its heading, and to right itself. */
const FOLLOW_SECONDS = 0.08;
const RIGHTING_SECONDS = 0.16;
/** How far it leans into a turn: the sine of the lean for each radian a second, and the most. */
const BANKING = { rate: 0.25, most: 0.4 };
/** How far it curves into a turn, for each radian a second, and the most. */
const BEND = { rate: 0.16, most: 0.8 };
/**
 * A fish rolls as its alarm rises, so that its flank mirrors the sky, and rights itself as it gets used to the alarm.
 * These are the sine of the roll that a sudden full alarm asks for, and the seconds that getting used to it takes.
 */
const FLINCH = { roll: 1.15, seconds: 0.45 };
/** Where the model gives no sizes, fish differ by up to this share. */
const VARIETY = 0.12;
/** A new fish starts at this share of its size, and takes so long to reach all of it. */
const GROWTH = { start: 0.05, seconds: 1 };

/** Marks the phase of an empty slot, and a light or a tint that has not been set yet. */
const EMPTY = -1;

const heading = new Vector();
const axis = new Vector();

/**
 * Each body's rotation is carried from frame to frame. Deriving it from the heading and "up" is undefined for a fish
 * that swims straight up, which would flip.
 */
export class PoseAnimator {
  /** In the layout of `POSE`. */
  readonly poses: Float32Array;
  /** The instance slot of each swimmer, as of the last update. */
  slots: Int32Array = new Int32Array(0);
  private readonly stableSlots: StableSlots;
  /** By slot: how far it has grown, and the alarm that it is used to. */
  private readonly grown: Float32Array;
  private readonly habit: Float32Array;

  constructor(capacity: number) {
    this.poses = new Float32Array(POSE_FLOATS * capacity).fill(EMPTY);
    this.stableSlots = new StableSlots(capacity);
    this.grown = new Float32Array(capacity);
    this.habit = new Float32Array(capacity);
  }

  /** Advances the poses by `seconds`. Returns the last positions of those that have gone. */
  update(school: FishArrays, gait: Gait, seconds: number, traits?: Traits): Triple[] {
    const { poses, stableSlots, grown, habit } = this;
    const slots = (this.slots = stableSlots.assign(school));
    const gone = stableSlots.left.map((slot): Triple => {
      const at = POSE_FLOATS * slot;
      poses[at + 3] = EMPTY;
      return [poses[at], poses[at + 1], poses[at + 2]];
    });
    const easing = {
      follow: 1 - Math.exp(-seconds / FOLLOW_SECONDS),
      righting: 1 - Math.exp(-seconds / RIGHTING_SECONDS),
      seconds,
      flinch: 0.5,
    };
    const [alarm, eye] = [traits?.startle?.alarm, traits?.startle?.eye];
    const habituation = 1 - Math.exp(-seconds / FLINCH.seconds);
    for (let swimmer = 0; swimmer < school.count; swimmer++) {
      const slot = slots[swimmer];
      const at = POSE_FLOATS * slot;
      const fright = alarm ? alarm[swimmer] : 0;
      heading.unpack(school.heading, swimmer);
      if (poses[at + 3] === EMPTY) {
        setUpright(poses, at, school.id[swimmer]);
        // Those of the first frame, and those that are added during a pause, are seen whole at once.
        grown[slot] = seconds > 0 ? GROWTH.start : 1;
        habit[slot] = fright;
      } else if (seconds > 0) {
        const surprise = fright - habit[slot];
        easing.flinch = surprise > 0 ? FLINCH.roll * surprise * sideSeen(poses, at, eye) : 0;
        habit[slot] += habituation * surprise;
        grown[slot] = Math.min(1, grown[slot] + seconds / GROWTH.seconds);
        swing(poses, at, easing);
      }
      for (let k = 0; k < 3; k++) poses[at + k] = school.position[3 * swimmer + k];
      const size = traits
        ? traits.sizes[swimmer] || 1 + VARIETY * (Math.floor(poses[at + 3]) / 127.5 - 1)
        : 1;
      if (traits) resize(poses, at + POSE.turn, size * grown[slot]);
      const beats = school.speed[swimmer] / (gait.stride * size) || 0;
      const phase = poses[at + 3] + Math.max(gait.leastBeats, Math.min(gait.mostBeats, beats)) * seconds;
      // Rounding must not carry a phase of nearly 1 into the integer part, which is the swimmer's random number.
      poses[at + 3] = Math.floor(poses[at + 3]) + Math.min(phase - Math.floor(phase), 0.9999);
    }
    return gone;
  }
}

/**
 * 1 if a swimmer along `heading` has its right flank to the eye, and −1 if its left. Neighbours agree, so they all turn
 * that flank to the sky, and a startle is seen as one bright band.
 */
const sideSeen = (poses: Float32Array, at: number, eye?: Triple): number =>
  eye && heading.x * (eye[1] - poses[at + 1]) > heading.y * (eye[0] - poses[at]) ? -1 : 1;

const lengthAt = (poses: Float32Array, at: number): number =>
  Math.sqrt(poses[at] ** 2 + poses[at + 1] ** 2 + poses[at + 2] ** 2 + poses[at + 3] ** 2);

function resize(poses: Float32Array, at: number, size: number): void {
  const factor = size / lengthAt(poses, at);
  for (let k = 0; k < 4; k++) poses[at + k] *= factor;
}

/** Starts a pose: upright along `heading` (yaw, then pitch), with its own phase so that tails do not beat in step. */
function setUpright(poses: Float32Array, at: number, id: number): void {
  const yaw = Math.atan2(heading.y, heading.x) / 2;
  const pitch = -Math.atan2(heading.z, Math.hypot(heading.x, heading.y)) / 2;
  poses.fill(EMPTY, at, at + POSE_FLOATS);
  poses[at + POSE.bend] = 0;
  poses[at + 3] = 255.99 * ((id * Math.SQRT2) % 1);
  poses[at + 4] = -Math.sin(yaw) * Math.sin(pitch);
  poses[at + 5] = Math.cos(yaw) * Math.sin(pitch);
  poses[at + 6] = Math.sin(yaw) * Math.cos(pitch);
  poses[at + 7] = Math.cos(yaw) * Math.cos(pitch);
}

interface Easing {
  /** The fractions of the way to its heading, and to upright, that a body goes in these seconds. */
  readonly follow: number;
  readonly righting: number;
  readonly seconds: number;
  readonly flinch: number;
}

/** Turns a pose part of the way to `heading`, and rolls it toward upright or into the turn. */
function swing(poses: Float32Array, pose: number, { follow, righting, seconds, flinch }: Easing): void {
  const at = pose + POSE.turn;
  const unit = 1 / lengthAt(poses, at);
  const x = poses[at] * unit;
  const y = poses[at + 1] * unit;
  const z = poses[at + 2] * unit;
  const w = poses[at + 3] * unit;
  // The heading in the body's own frame: ahead, to the left, and up.
  const ahead = axis.set(1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)).dot(heading);
  const up = axis.set(2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)).dot(heading);
  const left = axis.set(2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)).dot(heading);
  // The shortest arc to it is (0, −up, left, 1 + ahead), scaled. Dead astern, any arc will do.
  const isAstern = ahead < -0.9999;
  const scale = isAstern ? 0 : follow / Math.sqrt(2 + 2 * ahead);
  const pitch = -up * scale;
  const yaw = isAstern ? follow : left * scale;
  const rest = 1 - follow + (1 + ahead) * scale;
  const turning = (2 * yaw) / seconds;
  const lean = Math.max(-BANKING.most, Math.min(BANKING.most, BANKING.rate * turning)) + flinch;
  const bend = Math.max(-BEND.most, Math.min(BEND.most, BEND.rate * turning));
  poses[pose + POSE.bend] += follow * (bend - poses[pose + POSE.bend]);
  // `axis` still holds the body's left axis, which is horizontal when the body is upright.
  const roll = (-righting * rest * (axis.z + lean)) / 2;

  const nextX = x * rest + w * roll + y * yaw - z * pitch;
  const nextY = y * rest + w * pitch + z * roll - x * yaw;
  const nextZ = z * rest + w * yaw + x * pitch - y * roll;
  const nextW = w * rest - x * roll - y * pitch - z * yaw;
  const inverse = 1 / Math.sqrt(nextX * nextX + nextY * nextY + nextZ * nextZ + nextW * nextW);
  poses[at] = nextX * inverse;
  poses[at + 1] = nextY * inverse;
  poses[at + 2] = nextZ * inverse;
  poses[at + 3] = nextW * inverse;
}
