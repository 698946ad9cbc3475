// The simulation gives a hunter a position, a heading and a phase. Its posture is purely visual, and is animated here.
import { type Triple, Vector } from '../../../systems/core/vector.ts';
import { KIND_NAMES, type KindName, Phase } from '../../../systems/predation/kinds.ts';
import { isAirborne, isLifelike, lengthOf, surfaceOver } from '../../../systems/predation/prey.ts';
import { isPlayed } from '../../../systems/predation/spawn.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import { POSE, POSE_FLOATS, PREDATOR_FLOATS, PREDATOR_POSE, type PredatorPose } from '../frame.ts';
import { leaveBubbles } from './bubbles.ts';
import { EDGE, distanceBetween } from './focus.ts';
import { PoseAnimator } from './pose-animator.ts';
import type { Puffs } from './puffs.ts';
import type { SchoolFrameBuilder } from './school-frame-builder.ts';

interface Manner {
  /** The x of its mouth, on a body that runs from −0.5 to 0.5. */
  readonly mouth: number;
  /** How far its spine follows its path, from 0 to 1. */
  readonly suppleness: number;
  /** The seconds that it takes to go into its strike posture, and to come out of its spread one. */
  readonly opening: number;
  readonly folding: number;
}

const MANNERS: Record<KindName, Manner> = {
  shark: { mouth: 0.42, suppleness: 1, opening: 0.15, folding: 1 },
  sailfish: { mouth: 0.35, suppleness: 0.8, opening: 0.12, folding: 1 },
  pack: { mouth: 0.47, suppleness: 0.9, opening: 0.12, folding: 1 },
  gannet: { mouth: 0.45, suppleness: 0.3, opening: 0.08, folding: 0.2 },
  whale: { mouth: 0.4, suppleness: 0.6, opening: 0.45, folding: 6 },
};

/** Fish flee from a predator's position. With that near the head, the body follows in the water that they have left. */
const FISH_SIZED_PIVOT = 0.33;
/** In its own lengths. */
const STRIDE = 0.7;
/** A gannet's wing beats a second. */
const WINGS = { flying: 3.2, rowing: 1.7 };
const SPREADING_SECONDS = 0.25;
const MOST_CURVE = 0.55;
/** A gannet folds its wings when its heading's z is under this. */
const DIVING = -0.3;
const FADE_SECONDS = { in: 0.5, out: 1.5 };
/** The player that the page's visitor is. */
const VISITOR = 0;
/** Stands for the height of a surface that the world does not have. */
const FAR_ABOVE = 1e9;

/** What is carried from one frame to the next. */
interface Posture {
  /** Its heading when it was half a length farther back. */
  readonly wake: Vector;
  spread: number;
  strike: number;
  /** Where its trail of bubbles has got to. */
  trail: Triple;
}

const positionOf = ({ pose }: PredatorPose): Triple => [pose[0], pose[1], pose[2]];

const [heading, axis] = [new Vector(), new Vector()];

export class HunterAnimator {
  private readonly simulation: Simulation;
  private readonly schools: readonly SchoolFrameBuilder[];
  private readonly puffs: Puffs;
  private readonly animator: PoseAnimator;
  private postures = new Map<number, Posture>();

  constructor(simulation: Simulation, schools: readonly SchoolFrameBuilder[], puffs: Puffs) {
    this.simulation = simulation;
    this.schools = schools;
    this.puffs = puffs;
    this.animator = new PoseAnimator(simulation.world.maxPredators);
  }

  /** Brings the hunters on by `seconds`. */
  poses(seconds: number): PredatorPose[] {
    const { simulation, animator } = this;
    const hunters = simulation.predators();
    const entities = simulation.world.predators();
    // Each has its own stride, so its speed is given in beats a second.
    entities.forEach((entity, n) => (hunters.speed[n] = this.beatsOf(entity)));
    animator.update(hunters, { stride: 1, leastBeats: 0.15, mostBeats: 5 }, seconds);
    const poses = entities.map((entity, n) => this.pose(entity, POSE_FLOATS * animator.slots[n], seconds));
    this.postures = new Map(poses.map(({ id }) => [id, this.postures.get(id)!]));
    return poses;
  }

  private kindOf(entity: number): KindName {
    return KIND_NAMES[this.simulation.world.Predator.kind[entity]];
  }

  /** In the world's units a second. */
  private speedOf(entity: number): number {
    const { world, scale } = this.simulation;
    return world.Speed.value[entity] * scale.timePerSecond;
  }

  private beatsOf(entity: number): number {
    const { world } = this.simulation;
    if (this.kindOf(entity) === 'gannet') return isAirborne(world, entity) ? WINGS.flying : WINGS.rowing;
    return this.speedOf(entity) / (STRIDE * lengthOf(world, entity));
  }

  private pose(entity: number, at: number, seconds: number): PredatorPose {
    const { scale, world } = this.simulation;
    const { id, school, owner, phase, catches, since, until } = world.Predator;
    const pose = new Float32Array(PREDATOR_FLOATS);
    pose.set(this.animator.poses.subarray(at, at + POSE_FLOATS));
    const kind = this.kindOf(entity);
    const hunter: PredatorPose = {
      id: id[entity],
      kind,
      pose,
      length: (pose[PREDATOR_POSE.length] = lengthOf(world, entity)),
      pivot: isLifelike(world, entity) ? MANNERS[kind].mouth : FISH_SIZED_PIVOT,
      school: school[entity],
      isPlayed: isPlayed(world, entity) && owner[entity] === VISITOR,
      isStriking: phase[entity] === Phase.strike,
      isAirborne: isAirborne(world, entity),
      catches: catches[entity],
    };
    const { time } = world.clock;
    const fade = Math.min(
      (time - since[entity]) / FADE_SECONDS.in,
      (until[entity] - time) / FADE_SECONDS.out,
    );
    // It starts faintly visible, so that one released during a pause can be seen.
    pose[PREDATOR_POSE.presence] = Math.min(1, 0.15 + fade / scale.timePerSecond);
    const surface = kind === 'gannet' ? surfaceOver(world, entity) : world.surface;
    pose[PREDATOR_POSE.surface] = Math.min(surface, FAR_ABOVE);
    heading.load(world.Heading, entity);
    const posture = this.animate(hunter, this.speedOf(entity), seconds);
    if (kind === 'gannet')
      posture.trail = leaveBubbles(this.puffs, world, hunter, posture.trail, this.speedOf(entity));
    return hunter;
  }

  /** Eases its posture toward what it is doing, and writes that to its pose. */
  private animate(hunter: PredatorPose, speed: number, seconds: number): Posture {
    const { id, kind, pose, length } = hunter;
    const { suppleness, opening, folding } = MANNERS[kind];
    const strike = Number(hunter.isStriking && (kind !== 'gannet' || heading.z < DIVING));
    const spread = Number(this.isSpread(hunter));
    const posture = this.postures.get(id) ?? {
      wake: new Vector().copy(heading),
      spread,
      strike,
      trail: positionOf(hunter),
    };
    this.postures.set(id, posture);
    const eased = (from: number, to: number, lag: number): number =>
      to + (from - to) * Math.exp(-seconds / lag);
    pose[PREDATOR_POSE.strike] = posture.strike = eased(posture.strike, strike, opening);
    pose[PREDATOR_POSE.spread] = posture.spread = eased(
      posture.spread,
      spread,
      spread ? SPREADING_SECONDS : folding,
    );

    const kept = Math.exp((-2 * speed * seconds) / length);
    const { wake } = posture;
    wake.scale(kept).addScaled(heading, 1 - kept);
    const [x, y, z, w] = pose.subarray(POSE.turn);
    const curveToward = (side: Vector): number =>
      Math.max(-MOST_CURVE, Math.min(MOST_CURVE, -suppleness * side.dot(wake)));
    pose[POSE.bend] = curveToward(
      axis.set(2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)),
    );
    pose[PREDATOR_POSE.arch] = curveToward(
      axis.set(2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)),
    );
    return posture;
  }

  /** A sailfish raises its sail near its prey, a gannet rows with half its wings, and a whale's throat fills in a lunge. */
  private isSpread(hunter: PredatorPose): boolean {
    if (hunter.kind === 'gannet') return !hunter.isAirborne;
    if (hunter.kind !== 'sailfish' || hunter.isStriking) return hunter.isStriking;
    const { centre, radius } = this.schools[hunter.school].focus;
    return distanceBetween(centre, positionOf(hunter)) < EDGE * radius + hunter.length;
  }
}
