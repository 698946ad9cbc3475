import type { Mind } from '../../simulation/inspector.ts';
import { type Focus, type Frame, POSE_FLOATS, type ViewOptions } from '../frame.ts';
import { Pen } from '../overlays/pen.ts';
import { areNear, enclosing } from './focus.ts';
import { LodBudget } from './lod-selector.ts';
import type { SchoolFrameBuilder, Timeline } from './school-frame-builder.ts';
import { viewOf } from './selected-fish.ts';
import { Trails } from './trails.ts';

export interface FrameRequest {
  readonly stamp: number;
  readonly viewOptions: ViewOptions;
  readonly isPaused: boolean;
}

/** Builds frames with only the fish in them, from a simulation's schools or from real tracks. */
export class FishFrameBuilder {
  readonly schools: readonly SchoolFrameBuilder[];
  /** Between the last two frames. */
  seconds = 0;
  private readonly timeline: Timeline;
  /** The schools of the opening view. One that leaves it stays out, so that the camera does not go to and fro. */
  private together: readonly SchoolFrameBuilder[];
  private trails?: Trails[];
  private time?: number;

  constructor(timeline: Timeline, schools: readonly SchoolFrameBuilder[]) {
    this.timeline = timeline;
    this.schools = this.together = schools;
  }

  /** Reuses the buffer `spare` if it is the right size. */
  frame(
    { stamp, viewOptions }: FrameRequest,
    { id, mind }: { readonly id?: number; readonly mind?: Mind },
    spare?: Frame['poses'],
  ): Frame {
    const { timeline, schools } = this;
    const { step, time } = timeline.clock;
    this.seconds = (time - (this.time ?? time)) / timeline.scale.timePerSecond;
    this.time = time;
    const budget = new LodBudget(viewOptions.viewer);
    for (const school of schools) school.pose(timeline, this.seconds, viewOptions, budget, mind);
    const length = schools.reduce((sum, { floats }) => sum + floats, 0);
    const poses = spare?.length === length ? spare : new Float32Array(length);
    let start = 0;
    let selected: Frame['selected'];
    const frames = schools.map((school, place) => {
      const frame = school.frame(poses, start, budget);
      const slot = id === undefined ? undefined : school.slotOf(id);
      if (slot !== undefined)
        selected = { id: id!, school: place, slot: start / POSE_FLOATS + slot, mind: mind && viewOf(mind) };
      start += school.floats;
      return frame;
    });
    return {
      step,
      time,
      stamp,
      count: frames.reduce((sum, { count }) => sum + count, 0),
      poses,
      schools: frames,
      colouring: viewOptions.colouring,
      trails: this.drawTrails(viewOptions),
      selected,
      focus: this.overview(),
      caught: 0,
      predators: [],
      puffs: new Float32Array(0),
      rocks: [],
      hasDiver: false,
    };
  }

  private drawTrails({ hasTrails }: ViewOptions): Float32Array | undefined {
    const { schools } = this;
    if (!hasTrails) return (this.trails = undefined);
    const trails = (this.trails ??= schools.map(() => new Trails(schools.length)));
    const pen = new Pen();
    schools.forEach(({ animator, bodyLength }, n) =>
      trails[n].draw(pen, animator.poses, bodyLength, this.seconds),
    );
    return pen.strokes();
  }

  private overview(): Focus {
    const [first = this.together[0], ...others] = this.together.filter(({ fish }) => fish.count > 0);
    this.together = [first, ...others.filter((school) => areNear(first, school))];
    return enclosing(this.together.map(({ focus }) => focus));
  }
}
