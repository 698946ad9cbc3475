// An automatic camera. It cycles through the shots that suit the school, and cuts away to follow a hunt.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { predatorAt } from '../animals/interpolation.ts';
import { SUN } from '../environment/water.ts';
import type { PredatorPose } from '../frame.ts';
import { type Pose, aheadOf, lookingAt } from './pose.ts';
import type { Rig, RigContext } from './rig.ts';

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

/** How long a shot is held. With reduced motion the camera cuts instead of gliding, so shots change less often. */
const SECONDS = { usual: 10, calm: 20, leastOfHunt: 5 };
const DRIFT = 0.045;
const CROWD = 1000;
/** In body lengths: a hunt begins this far outside the school, and is watched from this far. */
const HUNT = { begins: 9, watchedFrom: 13 };

export class Director implements Rig {
  shotId = 0;
  private shot = 0;
  private age = 0;
  private yaw: number;
  private centre?: Vector3;
  /** The predator being watched, and the side that it is watched from. */
  private hunt?: { readonly id: number; readonly side: Vector3 };

  constructor(yaw: number) {
    this.yaw = yaw;
  }

  get name(): string {
    return this.hunt ? 'hunt' : SHOTS[this.shot].name;
  }

  pose(context: RigContext): Pose {
    const { frameBlend, sceneInfo, focus, seconds, standoff, reducesMotion } = context;
    const { predators, schools } = frameBlend.after;
    const now = new Vector3(...focus.centre);
    const centre = (this.centre = Vector3.Lerp(this.centre ?? now, now, 1 - Math.exp(-seconds / 0.8)));
    const isNear = ({ pose }: PredatorPose): boolean =>
      Vector3.Distance(Vector3.FromArray(pose), centre) <
      1.5 * focus.radius + HUNT.begins * sceneInfo.bodyLength;
    this.age += seconds;
    if (!reducesMotion) this.yaw -= DRIFT * seconds;

    let predator = predators.find(({ id }) => id === this.hunt?.id);
    if (!predator || (!isNear(predator) && this.age > SECONDS.leastOfHunt)) {
      predator = predators.find(isNear);
      const isDue = this.age > (reducesMotion ? SECONDS.calm : SECONDS.usual);
      if (predator || this.hunt || isDue)
        this.cutTo(context, predator, schools[sceneInfo.chosen].count >= CROWD && !sceneInfo.isPlanar);
    }
    if (!predator)
      return SHOTS[this.shot].pose({
        centre,
        radius: focus.radius,
        bodyLength: sceneInfo.bodyLength,
        standoff,
        yaw: this.yaw,
      });
    const target = predatorAt(frameBlend, sceneInfo, predator).position;
    // The camera backs off as the predator goes in, so that it stays outside the school.
    const depth = Math.max(0, 1.5 * focus.radius - Vector3.Distance(target, centre));
    return lookingAt(
      target.add(
        this.hunt!.side.scale(HUNT.watchedFrom * sceneInfo.schools[predator.school].bodyLength + 0.4 * depth),
      ),
      target,
    );
  }

  private cutTo(
    { frameBlend, sceneInfo }: RigContext,
    predator: PredatorPose | undefined,
    hasCrowd: boolean,
  ): void {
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
    const next = SHOTS.findIndex(({ needsCrowd }, n) => n > this.shot && (hasCrowd || !needsCrowd));
    this.shot = Math.max(next, 0);
  }
}
