import type { Triple } from '../../../systems/core/vector.ts';
import type { FishArrays } from '../../analysis/measures/fish-arrays.ts';
import { SPECIES, type Species } from '../../scenario/species.ts';
import type { FishSource } from '../../simulation/fish-source.ts';
import type { Mind } from '../../simulation/inspector.ts';
import { type Focus, POSE, POSE_FLOATS, type SchoolFrame, type ViewOptions } from '../frame.ts';
import { refocus } from './focus.ts';
import { Lighting } from './lighting.ts';
import { type LodBudget, LodSelector, lodBufferSize } from './lod-selector.ts';
import { type Gait, PoseAnimator } from './pose-animator.ts';
import { Tints } from './tints.ts';

/** Tail beats a second. A fish that hangs still sculls, and a faster beat than the most would only flicker. */
const BEATS = { leastBeats: 0.8, mostBeats: 12 };
/** The camera's focus includes fish within this many of the school's starting radii, plus these body lengths. */
const REACH = { radii: 4, bodyLengths: 20 };

/** The clock by which frames are made: a simulation's world's, or that of real tracks. */
export interface Timeline {
  readonly clock: FishSource['clock'];
  readonly scale: Pick<FishSource['scale'], 'dt' | 'timePerSecond'>;
}

/**
 * A school's fish where they are drawn. Its steps need not end with the world's, so each fish is moved along its heading.
 * A school with longer steps is drawn on the way to where its last one ended, so it moves evenly and never overshoots.
 */
export function drawnFish(source: FishSource, { clock, scale }: Timeline): FishArrays {
  const fish = source.fish();
  const { count, position, heading, speed } = fish;
  const ahead = clock.time - source.clock.time - Math.max(0, source.scale.dt - scale.dt);
  if (ahead === 0) return fish;
  for (let n = 0; n < count; n++)
    for (let at = 3 * n; at < 3 * n + 3; at++) position[at] += ahead * speed[n] * heading[at];
  return fish;
}

/** A ball that holds every fish whole. */
function boundsOf({ count, position }: FishArrays, bodyLength: number): SchoolFrame['bounds'] {
  const [centre, half] = [[0, 0, 0] as [number, number, number], [0, 0, 0]];
  for (const k of count > 0 ? [0, 1, 2] : []) {
    let [least, most] = [Infinity, -Infinity];
    for (let at = k; at < 3 * count; at += 3) {
      if (position[at] < least) least = position[at];
      if (position[at] > most) most = position[at];
    }
    [centre[k], half[k]] = [(least + most) / 2, (most - least) / 2];
  }
  return { centre, radius: Math.hypot(...half) + 2 * bodyLength };
}

/** Builds one school's part of each frame, from a simulation or from real tracks. */
export class SchoolFrameBuilder {
  readonly source: FishSource;
  readonly lighting = new Lighting();
  /** Each fish's startle and size, in the school's order. `FrameBuilder` fills them in, and for tracks they stay 0. */
  readonly alarm: Float32Array;
  readonly sizes: Float32Array;
  readonly animator: PoseAnimator;
  /** How many floats it takes of a frame's `poses`. */
  readonly floats: number;
  focus: Focus;
  fish: FishArrays;
  /** Where the fish were that have gone since the frame before. */
  gone: readonly Triple[] = [];
  private readonly lodSelector: LodSelector;
  private readonly tints: Tints;
  private readonly centre: Triple;
  private readonly reach: number;
  private readonly species: Species;

  constructor(source: FishSource, centre: Triple = [0, 0, 0], reach?: number, species = 'sardine') {
    const { stock, scale } = (this.source = source);
    this.animator = new PoseAnimator(stock);
    this.floats = POSE_FLOATS * stock + lodBufferSize(stock);
    this.lodSelector = new LodSelector(stock);
    this.alarm = new Float32Array(stock);
    this.sizes = new Float32Array(stock);
    this.species = species;
    this.tints = new Tints(source);
    this.centre = centre;
    this.focus = refocus((this.fish = source.fish()), { centre, radius: 0 }, Infinity);
    this.reach = reach ?? REACH.radii * this.focus.radius + REACH.bodyLengths * scale.bodyLength;
  }

  get bodyLength(): number {
    return this.source.scale.bodyLength;
  }

  /** Brings the poses on by `seconds`. */
  pose(timeline: Timeline, seconds: number, viewOptions: ViewOptions, budget: LodBudget, mind?: Mind): void {
    const { source, animator, alarm, sizes, bodyLength, centre } = this;
    const fish = (this.fish = drawnFish(source, timeline));
    const { stride } = SPECIES[this.species].stroke;
    const gait: Gait = { stride: (stride * bodyLength) / timeline.scale.timePerSecond, ...BEATS };
    const startle = viewOptions.reducesMotion ? undefined : { alarm, eye: viewOptions.viewer?.position };
    this.gone = animator.update(fish, gait, seconds, { sizes, startle });
    // In a periodic box a school leaves by one face and comes back by another, so the whole box is watched.
    this.focus =
      source.period > 0
        ? { centre, radius: source.period / 2 }
        : refocus(fish, this.focus, this.reach, bodyLength);
    this.lighting.cast(fish, this.focus, bodyLength);
    this.lighting.light(animator.poses, seconds);
    const tints = mind ? this.tints.byRole(fish, mind) : this.tints.by(viewOptions.colouring, fish, alarm);
    for (let n = 0; n < fish.count; n++)
      animator.poses[POSE_FLOATS * animator.slots[n] + POSE.tint] = tints[n];
    this.lodSelector.assignBins(animator.poses, bodyLength, budget);
  }

  /** The instance slot of the fish with this id, if it is of this school. */
  slotOf(id: number): number | undefined {
    return this.animator.slots[this.fish.id.subarray(0, this.fish.count).indexOf(id)];
  }

  /** Writes the poses to `out` from `start`, once every school has been posed. */
  frame(out: Float32Array, start: number, budget: LodBudget): SchoolFrame {
    return {
      count: this.fish.count,
      start,
      slots: this.source.stock,
      lods: this.lodSelector.arrange(this.animator.poses, out, start, budget),
      against: this.tints.against,
      focus: this.focus,
      bounds: boundsOf(this.fish, this.bodyLength),
      shadow: this.lighting.shadow,
      caught: 0,
      attacks: 0,
      alarm: 0,
    };
  }
}
