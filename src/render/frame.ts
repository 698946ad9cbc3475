import type { Triple } from '../../systems/core/vector.ts';
import type { KindName } from '../../systems/predation/kinds.ts';
import type { Obstacle } from '../../systems/solids/obstacles.ts';
import type { EscapePattern } from '../analysis/escapes/escapes.ts';
import type { Colouring } from '../content/display-options.ts';
import type { SchoolsScenario } from '../scenario/scenario.ts';
import type { Species } from '../scenario/species.ts';
import type { Mind } from '../simulation/inspector.ts';
import type { Core } from './extract/focus.ts';
import type { Shadow } from './extract/shadow.ts';
import type { NeighbourRole } from './palettes.ts';

/** Each swimmer has an instance slot of twelve floats, its position first. A fish keeps its slot from frame to frame. */
export const POSE_FLOATS = 12;
export const POSE = {
  /**
   * The fraction is the tail's phase, and the integer part a per-swimmer random number under 256. Negative in an
   * empty slot.
   */
  phase: 3,
  /** A quaternion that turns +x to its heading. Its length is a fish's size, as a factor of its school's body length. */
  turn: 4,
  /** How far its body curves to the left. */
  bend: 8,
  /** The fractions of the sun and of the sky that reach it. */
  sun: 9,
  sky: 10,
  tint: 11,
} as const;
/** A predator's pose begins as a fish's does, with no light and other values in place of `sky` and `tint`, and has four floats more. */
export const PREDATOR_FLOATS = 16;
export const PREDATOR_POSE = {
  length: POSE.sky,
  /** Its opacity, as it fades in and out. */
  presence: POSE.tint,
  /** How far its body curves upward. */
  arch: 12,
  /** How far it is in each of these postures, from 0 to 1. The strike overrides the other. */
  spread: 13,
  strike: 14,
  /** The height above which it is in the air. */
  surface: 15,
} as const;

/** Added to a slot's phase to flag an instance that a nearer LOD draws, so that the far mesh skips it. */
export const DRAWN_BY_NEARER_LOD = 256;
/** The finer levels of detail. Each draws fish that are at least `pixels` long on screen, and at most `most` in the world. */
export const LODS = [
  { pixels: 70, most: 500 },
  { pixels: 20, most: 6000 },
] as const;

/** The camera, as the worker needs it. */
export interface Viewer {
  readonly position: Triple;
  /** Absent for a display that sees in every direction. */
  readonly ahead?: Triple;
  /** Pixels per radian. */
  readonly pixels: number;
  readonly budgets: readonly number[];
}

/** How the visitor wants the fish shown. None of it changes the run. */
export interface ViewOptions {
  readonly viewer?: Viewer;
  readonly colouring: Colouring;
  readonly hasTrails: boolean;
  readonly showsMind: boolean;
  /** With reduced motion, startled fish do not roll, so that the school does not flash. */
  readonly reducesMotion: boolean;
}

export interface MindView extends Omit<Mind, 'others'> {
  /** How many fish have each role, and the nearest of those that influence it. */
  readonly counts: Partial<Record<NeighbourRole, number>>;
  readonly nearest: readonly {
    readonly offset: Triple;
    readonly roles: number;
    readonly role: NeighbourRole;
  }[];
}

/** Where the fish are: the centre and the mean radius of those that the camera should keep in view. */
export interface Focus {
  readonly centre: readonly [number, number, number];
  readonly radius: number;
  readonly core?: Core;
}

export interface PredatorPose {
  readonly id: number;
  readonly kind: KindName;
  readonly pose: Float32Array;
  /** Its whole length, in the world's units. */
  readonly length: number;
  /** How far ahead of its middle its position is, as a share of its length. */
  readonly pivot: number;
  /** The place of the school that it hunts. */
  readonly school: number;
  /** Whether this page's visitor steers it. */
  readonly isPlayed: boolean;
  readonly isStriking: boolean;
  readonly isAirborne: boolean;
  readonly catches: number;
}

export interface RockPose {
  readonly id: number;
  readonly radius: number;
  readonly position: Triple;
  readonly turn: readonly number[];
}

/** One school in a frame. */
export interface SchoolFrame {
  readonly count: number;
  readonly caught: number;
  readonly attacks: number;
  /** The offset of its instance slots in the frame's `poses`, and their number. */
  readonly start: number;
  readonly slots: number;
  /** For each LOD, the offsets in `poses` of its previous and current poses, and its number of fish. */
  readonly lods: readonly { readonly before: number; readonly after: number; readonly count: number }[];
  /** The fraction of its fish that are startled. */
  readonly alarm: number;
  /** How many swim against a mill. They are counted only while the colouring is `circling`. */
  readonly against: number;
  readonly escape?: EscapePattern;
  /** A ball that holds all its fish. */
  readonly bounds: { readonly centre: Triple; readonly radius: number };
  readonly shadow?: Shadow;
  readonly focus: Focus;
}

/** One state of the simulation, as the view needs it. */
export interface Frame {
  readonly step: number;
  readonly time: number;
  /** The wall-clock time that it stands for, in milliseconds. */
  readonly stamp: number;
  readonly count: number;
  readonly caught: number;
  /** School by school, the poses of the instance slots and then those of the LODs. */
  readonly poses: Float32Array<ArrayBuffer>;
  readonly schools: readonly SchoolFrame[];
  readonly colouring: Colouring;
  /** A `Pen`'s strokes. */
  readonly trails?: Float32Array;
  /** The selected fish, with the place of its school. `slot` counts poses from the start of `poses`. */
  readonly selected?: {
    readonly id: number;
    readonly school: number;
    readonly slot: number;
    readonly mind?: MindView;
  };
  readonly predators: readonly PredatorPose[];
  /** The rows of `Puffs`: scales and bubbles. */
  readonly puffs: Float32Array;
  readonly rocks: readonly RockPose[];
  readonly hasDiver: boolean;
  /** What the opening view shows: the first school, and those that have stayed near it. */
  readonly focus: Focus;
}

/** What to draw: a `blend` from 0 to 1 of two frames. */
export interface FrameBlend {
  readonly before: Frame;
  readonly after: Frame;
  readonly blend: number;
}

export interface SchoolInfo {
  readonly species: Species;
  readonly bodyLength: number;
  readonly isPlanar?: boolean;
  /** The middle and the side of the box to outline. With no box, the side is 0. */
  readonly centre: Triple;
  readonly box: number;
  /** The side of a periodic box, or 0. */
  readonly period: number;
}

/** What the view needs to know of a run, in the world's units. `bodyLength` and `isPlanar` are the chosen school's. */
export interface SceneInfo extends Pick<SchoolInfo, 'bodyLength' | 'isPlanar'> {
  readonly schools: readonly SchoolInfo[];
  /** The place of the school that the visitor has chosen. */
  readonly chosen: number;
  readonly timePerSecond: number;
  /** The side of a periodic box that holds the predators too, or 0. */
  readonly period: number;
  readonly obstacles: readonly Obstacle[];
  /** How many of the world's units make a metre. */
  readonly metre: number;
  /** The height of the water's surface, where the world has one. */
  readonly surface?: number;
  readonly terrain?: SchoolsScenario['terrain'];
}

/** A clock that the page and its worker share. */
export const wallClock = (): number => performance.timeOrigin + performance.now();
