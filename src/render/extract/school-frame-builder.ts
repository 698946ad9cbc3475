import type { Triple } from '../../../systems/core/vector.ts';
import type { Mind } from '../../simulation/inspector.ts';
import type { FishSource } from '../../simulation/fish-source.ts';
import { type Focus, type Frame, POSE, POSE_FLOATS, type ViewOptions } from '../frame.ts';
import { refocus } from './focus.ts';
import { Lighting } from './lighting.ts';
import { LodSelector, lodBufferSize } from './lod-selector.ts';
import { PoseAnimator } from './pose-animator.ts';
import { viewOf } from './selected-fish.ts';
import { Tints } from './tints.ts';
import { Trails } from './trails.ts';

/** Tail beats a second at cruise speed. */
const BEATS = 3;
/** The camera's focus includes fish within this many of the school's starting radii, plus these body lengths. */
const REACH = { radii: 4, bodyLengths: 20 };

export interface FrameRequest {
  readonly stamp: number;
  readonly viewOptions: ViewOptions;
  readonly isPaused: boolean;
}

export interface SchoolFrame {
  readonly frame: Frame;
  /** Since the last frame. */
  readonly seconds: number;
  /** Where the fish were that have gone since then. */
  readonly gone: readonly Triple[];
}

/** Builds frames with only the fish in them, from a simulation or from real tracks. */
export class SchoolFrameBuilder {
  readonly lighting = new Lighting();
  /** Each fish's startle, in the school's order. `FrameBuilder` fills it in, and for tracks it stays 0. */
  readonly alarm: Float32Array;
  private readonly source: FishSource;
  private readonly fish: PoseAnimator;
  private readonly lodSelector: LodSelector;
  private readonly tints: Tints;
  private readonly reach: number;
  private trails?: Trails;
  private focus: Focus;
  private time?: number;

  constructor(source: FishSource, reach?: number) {
    const { stock, scale } = (this.source = source);
    this.fish = new PoseAnimator(stock);
    this.lodSelector = new LodSelector(stock);
    this.alarm = new Float32Array(stock);
    this.tints = new Tints(source);
    this.focus = refocus(source.fish(), { centre: [0, 0, 0], radius: 0 }, Infinity);
    this.reach = reach ?? REACH.radii * this.focus.radius + REACH.bodyLengths * scale.bodyLength;
  }

  /** Reuses the buffer `spare` if it is the right size. */
  frame(
    { stamp, viewOptions }: FrameRequest,
    { id, mind }: { readonly id?: number; readonly mind?: Mind },
    spare?: Frame['poses'],
  ): SchoolFrame {
    const { scale, clock, stock, period } = this.source;
    const { step, time } = clock;
    const { fish, alarm } = this;
    const seconds = (time - (this.time ?? time)) / scale.timePerSecond;
    this.time = time;
    const school = this.source.fish();
    const gone = fish.update(
      school,
      { cruiseSpeed: scale.cruiseSpeed, beats: BEATS },
      seconds,
      viewOptions.reducesMotion ? undefined : alarm,
    );
    // In a periodic box a school leaves by one face and comes back by another, so the whole box is watched.
    this.focus =
      period > 0 ? { centre: [0, 0, 0], radius: period / 2 } : refocus(school, this.focus, this.reach);
    this.lighting.cast(school, this.focus, scale.bodyLength);
    this.lighting.light(fish.poses, seconds);
    const tints = mind
      ? this.tints.byRole(school, mind)
      : this.tints.by(viewOptions.colouring, school, alarm);
    for (let n = 0; n < school.count; n++) fish.poses[POSE_FLOATS * fish.slots[n] + POSE.tint] = tints[n];
    this.trails = viewOptions.hasTrails ? (this.trails ?? new Trails()) : undefined;
    const length = fish.poses.length + lodBufferSize(stock);
    const poses = spare?.length === length ? spare : new Float32Array(length);
    const slot = id === undefined ? undefined : fish.slots[school.id.subarray(0, school.count).indexOf(id)];
    const frame: Frame = {
      step,
      time,
      stamp,
      count: school.count,
      poses,
      slots: stock,
      lods: this.lodSelector.arrange(fish.poses, poses, scale.bodyLength, viewOptions.viewer),
      colouring: viewOptions.colouring,
      trails: this.trails?.draw(fish.poses, scale.bodyLength, seconds),
      selected: slot === undefined ? undefined : { id: id!, slot, mind: mind && viewOf(mind) },
      against: this.tints.against,
      focus: this.focus,
      caught: 0,
      attacks: 0,
      alarm: 0,
      predators: [],
      rocks: [],
      puffs: [],
      hasDiver: false,
    };
    return { frame, seconds, gone };
  }
}
