// How loud each of the sea's sounds is where the camera is, and from which side it comes.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { KindName } from '../../systems/predation/kinds.ts';
import { floorAt } from '../render/cameras/open-water.ts';
import { type Pose, axesOf } from '../render/cameras/pose.ts';
import { fishOf } from '../render/cameras/subject.ts';
import type { Frame, SceneInfo } from '../render/frame.ts';

export interface Listener {
  readonly pose: Pose;
  readonly sceneInfo: SceneInfo;
}

interface Level {
  readonly gain: number;
  /** From −1, the left, to 1. */
  readonly pan?: number;
}

export type Mix = Readonly<Record<keyof typeof LOUDEST, Level>>;

const LOUDEST = {
  swell: 0.45,
  surf: 0.06,
  shrimps: 0.5,
  rush: 0.3,
  bubbles: 3,
  dolphins: 0.006,
  whale: 0.07,
};
/** In metres: the distance at which each is half as loud. */
const HALVED_AT = { surf: 3, shrimps: 4, rush: 14, bubbles: 10, dolphins: 14, whale: 30 };
/** As shares of the loudest: the rush of a calm school, and the shrimps where there is no ground. */
const QUIET = { rush: 0.04, shrimps: 0.4 };
/** Nothing is heard in one ear alone. */
const WIDEST_PAN = 0.8;

const loudest = (levels: readonly Level[]): Level =>
  levels.reduce((best, level) => (level.gain > best.gain ? level : best), { gain: 0 });

export function mixOf(frame: Frame, { pose, sceneInfo }: Listener): Mix {
  const { surface = Infinity, terrain, metre } = sceneInfo;
  const { position } = pose;
  const gainAt = (name: keyof typeof HALVED_AT, distance: number): number =>
    LOUDEST[name] / (1 + (distance / metre / HALVED_AT[name]) ** 2);
  const from = (name: keyof typeof HALVED_AT, point: ArrayLike<number>, share = 1): Level => {
    const offset = Vector3.FromArray(point).subtractInPlace(position);
    const gain = share * gainAt(name, offset.length());
    return { gain, pan: WIDEST_PAN * offset.normalize().dot(axesOf(pose).right) };
  };
  const ofHunters = (name: keyof typeof HALVED_AT, kind: KindName, needsStrike = false): Level =>
    loudest(
      frame.predators
        .filter((each) => each.kind === kind && !each.isAirborne && (each.isStriking || !needsStrike))
        .map((each) => from(name, each.pose)),
    );
  const rushes = frame.schools.map(({ alarm }, place) =>
    from('rush', fishOf(frame, sceneInfo, place).centre, QUIET.rush + Math.min(1, 3 * Math.sqrt(alarm))),
  );
  return {
    swell: { gain: LOUDEST.swell },
    surf: { gain: gainAt('surf', surface - position.z) },
    shrimps: {
      gain: terrain
        ? gainAt('shrimps', position.z - floorAt(position, sceneInfo))
        : QUIET.shrimps * LOUDEST.shrimps,
    },
    rush: loudest(rushes),
    bubbles: ofHunters('bubbles', 'gannet', true),
    dolphins: ofHunters('dolphins', 'pack'),
    whale: ofHunters('whale', 'whale'),
  };
}
