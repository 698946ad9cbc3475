// Frames a school, however it has scattered, together with some of its hunters.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { EDGE } from '../extract/focus.ts';
import type { PredatorPose, SceneInfo } from '../frame.ts';
import { sampleFish } from '../sight.ts';
import { isSea } from './open-water.ts';
import { type Axes, type Bearing, axesOf, eased } from './pose.ts';
import type { RigContext } from './rig.ts';
import { bodyOf, sardineLength } from './subject.ts';

/** The point that a camera looks at, and its distance from it. */
export interface Shot {
  readonly target: Vector3;
  readonly distance: number;
}

const SAMPLE = 250;
/** The share of the fish that it keeps in the picture. In a sea it stays closer, and closer still outside an exhibit. */
const KEPT = { usual: 0.7, sea: 0.64, nearby: 0.2 };
/** Predators are kept within this share of the picture's width and height, which leaves room for the controls. */
const MARGIN = { across: 0.9, up: 0.75 };
/** In body lengths. A predator is left out beyond this gap from the school's edge, and fish are specks from further off. */
const FARTHEST = { predator: 45, camera: 220 };
/** For a hunt it may come to this share of its usual distance, and crop the school's far side to so many radii. */
const CLOSE_UP = { distance: 0.8, radii: 0.5 };
/** The camera lags, so it makes room for this many of a predator's lengths ahead of its nose. */
const LEAD = 0.5;
/** The camera stays this many of a predator's lengths from it. */
const ROOM = 1.6;
/** For these two, a predator counts as no longer than this many sardines. */
const LONGEST = 16;
/** It backs off at once, and takes about this many seconds to come closer again. */
const CLOSING_SECONDS = 1.5;
/** With reduced motion it cuts with room to spare, and not again until the shot is too tight or far too wide. */
const CUT = { spare: 1.1, tooWide: 1.4 };
/** The highest pitch over a sea floor, and over a flat school, which would be a line from the side. */
const HIGHEST = { floor: -0.12, planar: -0.35 };
/** A sea is shallow beside its schools' size, so the pitch stays between these. */
const SEA_PITCH = { lowest: -0.5, highest: 0.15 };
const STEEPEST = 1.2;

/** Keeps a bearing to those from which a school can be seen. */
export function withinSight({ yaw, pitch }: Bearing, sceneInfo: SceneInfo): Bearing {
  const { isPlanar, obstacles } = sceneInfo;
  if (isSea(sceneInfo) && !isPlanar)
    return { yaw, pitch: Math.max(SEA_PITCH.lowest, Math.min(SEA_PITCH.highest, pitch)) };
  const highest = isPlanar ? HIGHEST.planar : obstacles.length > 0 ? HIGHEST.floor : STEEPEST;
  return { yaw, pitch: Math.max(-STEEPEST, Math.min(highest, pitch)) };
}

const quantile = (values: readonly number[], share: number): number =>
  Float64Array.from(values).toSorted()[Math.floor(share * (values.length - 1))];

/** The middle of the box that holds the fish, less a share at each end. With a half left out, it is their median. */
function middleOf(fish: readonly Vector3[], leftOut: number): Vector3 {
  const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) => {
    const values = fish.map((point) => point[axis]);
    return (quantile(values, leftOut) + quantile(values, 1 - leftOut)) / 2;
  });
  return new Vector3(x, y, z);
}

/** What a shot has to hold in one frame. */
class ShotContents {
  private readonly context: RigContext;
  private readonly axes: Axes;
  private readonly fish: Vector3[];
  /** The nose and the tail of each predator. */
  private readonly ends: { readonly point: Vector3; readonly length: number }[];
  private readonly leastDistance: number;
  private readonly kept: number;

  constructor(context: RigContext, bearing: Bearing, predators: readonly PredatorPose[]) {
    const { frameBlend, sceneInfo, focus } = (this.context = context);
    const centre = new Vector3(...focus.centre);
    const fish = sampleFish(frameBlend.after, sceneInfo.chosen, SAMPLE);
    this.axes = axesOf(bearing);
    this.kept = KEPT[!isSea(sceneInfo) ? 'usual' : context.keepsToFish ? 'sea' : 'nearby'];
    this.fish = fish.length > 0 ? fish : [centre];
    this.ends = predators.flatMap((predator) => {
      const body = bodyOf(frameBlend, sceneInfo, predator);
      const gap = Vector3.Distance(body.along(predator.pivot), centre) - EDGE * focus.radius;
      const length = Math.min(predator.length, LONGEST * sardineLength(sceneInfo));
      if (gap > FARTHEST.predator * sceneInfo.bodyLength + predator.length - length) return [];
      return [0.5 + (LEAD * length) / predator.length, -0.5].map((end) => ({
        point: body.along(end),
        length,
      }));
    });
    this.leastDistance = context.standoff * (this.ends.length > 0 ? CLOSE_UP.distance : 1);
  }

  /** Of a school that has split too widely for one picture, it takes the larger part. */
  best(): Shot {
    const { standoff, sceneInfo, focus } = this.context;
    const farthest = Math.max(1.3 * standoff, FARTHEST.camera * sceneInfo.bodyLength);
    const whole = this.about(
      this.kept < 0.5 ? new Vector3(...focus.centre) : middleOf(this.fish, (1 - this.kept) / 2),
    );
    if (whole.distance <= farthest) return whole;
    const target = middleOf(this.fish, 0.5);
    return { target, distance: Math.min(farthest, 1.3 * this.distanceFrom(target, 0.5)) };
  }

  /** The least distance from a target at which the predators and a share of the fish are in the picture. */
  distanceFrom(target: Vector3, share = this.kept): number {
    const { spread } = this.context;
    const { ahead, right, up } = this.axes;
    const toSee = (point: Vector3, margin = { across: 1, up: 1 }, nearest = 0): number => {
      const offset = point.subtract(target);
      const across = Math.abs(offset.dot(right)) / (margin.across * spread.across);
      const upright = Math.abs(offset.dot(up)) / (margin.up * spread.up);
      return Math.max(across, upright, nearest) - offset.dot(ahead);
    };
    const forFish = this.fish.map((point) => toSee(point));
    const forPredators = this.ends.map(({ point, length }) => toSee(point, MARGIN, ROOM * length));
    return Math.max(this.leastDistance, quantile(forFish, share), ...forPredators);
  }

  /** It pans toward the predators before it backs off, which keeps everything larger. */
  private about(centre: Vector3): Shot {
    const { spread, focus } = this.context;
    const { right } = this.axes;
    const places = this.ends.map(({ point }) => point.subtract(centre).dot(right));
    const core = CLOSE_UP.radii * focus.radius;
    const [first, last] = [Math.min(-core, ...places), Math.max(core, ...places)];
    const room = Math.max(MARGIN.across * spread.across * this.leastDistance, (last - first) / 2);
    const target = centre.add(right.scale(Math.max(0, last - room) + Math.min(0, first + room)));
    return { target, distance: this.distanceFrom(target) };
  }
}

const toward = (from: Shot, to: Shot, fraction: number): Shot => ({
  target: Vector3.Lerp(from.target, to.target, fraction),
  distance: from.distance + fraction * (to.distance - from.distance),
});

export class WideShot {
  /** The shot that it makes for. It is eased twice over, so that a move starts as softly as it ends. */
  private wanted?: Shot;
  private midway?: Shot;
  private shot?: Shot;

  /** `lag` is in seconds. */
  update(context: RigContext, bearing: Bearing, predators: readonly PredatorPose[], lag: number): Shot {
    const { seconds, speed, reducesMotion } = context;
    const contents = new ShotContents(context, bearing, predators);
    const best = contents.best();
    const { wanted = best, midway = best, shot } = this;
    if (reducesMotion) {
      const isTooWide = shot && predators.length === 0 && shot.distance > CUT.tooWide * best.distance;
      if (shot && !isTooWide && contents.distanceFrom(shot.target) <= CUT.spare * shot.distance) return shot;
      return (this.shot = { ...best, distance: CUT.spare * best.distance });
    }
    const closer = toward(wanted, best, eased(seconds, CLOSING_SECONDS));
    const fraction = eased(Math.max(1, speed) * seconds, lag / 2);
    this.wanted = { ...best, distance: Math.max(best.distance, closer.distance) };
    this.midway = toward(midway, this.wanted, fraction);
    return (this.shot = toward(shot ?? best, this.midway, fraction));
  }
}
