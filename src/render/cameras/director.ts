// An automatic camera. It cycles through the shots that suit the school, and cuts away to follow a hunt.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { predatorAt } from '../animals/interpolation.ts';
import { SUN } from '../environment/water.ts';
import type { PredatorPose } from '../frame.ts';
import { isSea } from './open-water.ts';
import { type Pose, aheadOf, eased, facing, lookingAt } from './pose.ts';
import type { Rig, RigContext } from './rig.ts';
import { bodyOf, huntersAt } from './subject.ts';

/** What a shot needs to know of the school. `yaw` drifts slowly, which moves the camera round it. */
interface SchoolView {
  readonly centre: Vector3;
  readonly radius: number;
  readonly bodyLength: number;
  readonly standoff: number;
  readonly yaw: number;
}

interface Shot {
  readonly name: string;
  /** Whether it needs a large, three-dimensional school. */
  readonly needsCrowd?: true;
  pose(school: SchoolView): Pose;
}

const from = ({ centre, yaw }: SchoolView, distance: number, pitch: number): Vector3 =>
  centre.subtract(aheadOf({ yaw, pitch }).scaleInPlace(distance));

const SHOTS: readonly Shot[] = [
  { name: 'wide', pose: (school) => lookingAt(from(school, 0.95 * school.standoff, -0.3), school.centre) },
  {
    name: 'against the sun',
    pose: (school) =>
      lookingAt(
        from(school, 0.3 * school.standoff, 0).subtract(SUN.scale(0.8 * school.standoff)),
        school.centre,
      ),
  },
  {
    name: 'along the edge',
    needsCrowd: true,
    pose(school) {
      const position = from(school, 1.55 * school.radius + 4 * school.bodyLength, 0.05);
      return lookingAt(position, from({ ...school, yaw: school.yaw - 0.8 }, school.radius, -0.1));
    },
  },
  { name: 'from above', pose: (school) => lookingAt(from(school, school.standoff, -0.9), school.centre) },
  {
    name: 'inside',
    needsCrowd: true,
    pose: (school) => ({ position: from(school, 0.3 * school.radius, 1), yaw: school.yaw, pitch: 0.5 }),
  },
];

/** A sea is shallow, and its light is best from the side and from below. */
const SEA_SHOTS: readonly Shot[] = [
  { name: 'beside', pose: (school) => lookingAt(from(school, school.standoff, -0.07), school.centre) },
  {
    name: 'against the light',
    pose: (school) => lookingAt(from(school, 0.9 * school.standoff, 0.45), school.centre),
  },
  {
    name: 'close',
    needsCrowd: true,
    pose: (school) => lookingAt(from(school, 0.7 * school.standoff, 0), school.centre),
  },
  {
    name: 'over the ground',
    pose: (school) => lookingAt(from(school, school.standoff, -0.45), school.centre),
  },
];

/** How long a shot is held. With reduced motion the camera cuts instead of gliding, so shots change less often. */
const SECONDS = { usual: 10, calm: 20, leastOfHunt: 5 };
const DRIFT = 0.045;
const CROWD = 1000;
/** In body lengths: a hunt begins this far outside the school, and is watched from this far. */
const HUNT = { begins: 9, watchedFrom: 13 };
/** A large predator is watched from this many of its own lengths. */
const LENGTHS = 1.3;
/** A hunt in a sea is watched from a little below, at a point this share of the way to the largest hunter, with this lag. */
const SEA_HUNT = { pitch: 0.12, share: 0.3, lag: 1.2 };

export class Director implements Rig {
  shotId = 0;
  private shots = SHOTS;
  private shot = 0;
  private age = 0;
  private yaw: number;
  private centre?: Vector3;
  /** The predator being watched, and the side that it is watched from. */
  private hunt?: { readonly id: number; readonly side: Vector3 };
  private isFilmingHunt = false;

  constructor(yaw: number) {
    this.yaw = yaw;
  }

  get name(): string {
    return this.hunt || this.isFilmingHunt ? 'hunt' : this.shots[this.shot].name;
  }

  pose(context: RigContext): Pose {
    const { sceneInfo, seconds, reducesMotion } = context;
    const shots = isSea(sceneInfo) ? SEA_SHOTS : SHOTS;
    if (shots !== this.shots) [this.shots, this.shot] = [shots, 0];
    if (!context.isTravelling) this.age += seconds;
    if (!reducesMotion) this.yaw -= DRIFT * seconds;
    return shots === SEA_SHOTS ? this.poseInSea(context) : this.poseInOpenWater(context);
  }

  /** Hunters of true size are too large and too quick to chase, so the camera holds the ball and lets them cross the picture. */
  private poseInSea(context: RigContext): Pose {
    const { frameBlend, sceneInfo, focus, seconds, standoff, reducesMotion } = context;
    const hunter = huntersAt(frameBlend.after, sceneInfo, sceneInfo.chosen).at(0);
    const isChange = !!hunter !== this.isFilmingHunt && this.age > SECONDS.leastOfHunt;
    if (isChange || (!this.isFilmingHunt && this.isDue(context))) {
      this.cutTo(context);
      this.isFilmingHunt = !!hunter;
    }
    const now = new Vector3(...focus.centre);
    if (hunter && !reducesMotion)
      Vector3.LerpToRef(now, bodyOf(frameBlend, sceneInfo, hunter).along(0.3), SEA_HUNT.share, now);
    // With reduced motion it keeps still until the fish have moved on.
    const isLeftBehind = Vector3.Distance(this.centre ?? now, now) > focus.radius;
    const fraction = reducesMotion ? Number(isLeftBehind) : eased(seconds, SEA_HUNT.lag);
    const centre = (this.centre = Vector3.Lerp(this.centre ?? now, now, fraction));
    if (!this.isFilmingHunt) return this.poseOfShot(context, centre);
    return facing(centre, { yaw: this.yaw, pitch: SEA_HUNT.pitch }, standoff);
  }

  private poseInOpenWater(context: RigContext): Pose {
    const { frameBlend, sceneInfo, focus, seconds } = context;
    const { predators } = frameBlend.after;
    const now = new Vector3(...focus.centre);
    const centre = (this.centre = Vector3.Lerp(this.centre ?? now, now, eased(seconds, 0.8)));
    const isNear = ({ pose }: PredatorPose): boolean =>
      Vector3.Distance(Vector3.FromArray(pose), centre) <
      1.5 * focus.radius + HUNT.begins * sceneInfo.bodyLength;

    let predator = predators.find(({ id }) => id === this.hunt?.id);
    if (!predator || (!isNear(predator) && this.age > SECONDS.leastOfHunt)) {
      predator = predators.find(isNear);
      if (predator || this.hunt || this.isDue(context)) this.cutTo(context, predator);
    }
    if (!predator) return this.poseOfShot(context, centre);
    const target = predatorAt(frameBlend, sceneInfo, predator).position;
    // The camera backs off as the predator goes in, so that it stays outside the school.
    const depth = Math.max(0, 1.5 * focus.radius - Vector3.Distance(target, centre));
    const distance = Math.max(
      HUNT.watchedFrom * sceneInfo.schools[predator.school].bodyLength,
      LENGTHS * predator.length,
    );
    return lookingAt(target.add(this.hunt!.side.scale(distance + 0.4 * depth)), target);
  }

  private poseOfShot(
    { focus: { radius }, sceneInfo: { bodyLength }, standoff }: RigContext,
    centre: Vector3,
  ): Pose {
    return this.shots[this.shot].pose({ centre, radius, bodyLength, standoff, yaw: this.yaw });
  }

  private isDue({ reducesMotion }: RigContext): boolean {
    return this.age > (reducesMotion ? SECONDS.calm : SECONDS.usual);
  }

  private cutTo({ frameBlend, sceneInfo }: RigContext, predator?: PredatorPose): void {
    this.shotId++;
    this.age = 0;
    this.hunt = undefined;
    if (predator) {
      const { heading } = predatorAt(frameBlend, sceneInfo, predator);
      const side = new Vector3(-heading.y, heading.x, sceneInfo.isPlanar ? 1.2 : 0.25).subtractInPlace(
        heading.scale(0.45),
      );
      this.hunt = { id: predator.id, side: side.normalize() };
      return;
    }
    this.yaw -= 0.7;
    const hasCrowd = frameBlend.after.schools[sceneInfo.chosen].count >= CROWD && !sceneInfo.isPlanar;
    const next = this.shots.findIndex(({ needsCrowd }, n) => n > this.shot && (hasCrowd || !needsCrowd));
    this.shot = Math.max(next, 0);
  }
}
