// Tracks at one frame. It can be measured, watched and drawn just as a simulation is.
import { Vector } from '../../../systems/core/vector.ts';
import type { Model } from '../../models/model.ts';
import { MODELS } from '../../models/models.ts';
import { checkScenario } from '../../scenario/check.ts';
import { VERSION, schoolsOf } from '../../scenario/scenario.ts';
import type { FishSource, Reading } from '../../simulation/fish-source.ts';
import type { FishArrays } from '../measures/fish-arrays.ts';
import { type OwnMeasure, measuresOf } from '../measures/measures.ts';
import { SpatialMetrics } from '../measures/spatial-metrics.ts';
import { type Tracks, frameOf, median, spreadOver } from './tracks.ts';

export { spreadOver };

/** The spacing is taken from up to so many frames, and so many fish in each. */
const SAMPLE = { frames: 40, fish: 25 };
/** In spacings: the distance within which fish are one group, and the length that a fish is drawn. */
const SPACINGS = { link: 4, body: 1.2 };
/** Where the rate is not known, so many frames are taken for a second. */
const USUAL_FPS = 30;

export interface MeasureOptions {
  /** Its thresholds name the patterns, and its defaults give the link distance. */
  readonly model?: string;
  readonly linkDistance?: number;
}

/** The median distance to the nearest neighbour, and the median speed. */
function habitsOf(tracks: Tracks): Record<'spacing' | 'speed', number> {
  const [gaps, speeds]: number[][] = [[], []];
  const [own, offset] = [new Vector(), new Vector()];
  for (const frame of spreadOver(tracks.times.length, SAMPLE.frames)) {
    const { count, position, speed } = frameOf(tracks, frame);
    for (const fish of spreadOver(count, SAMPLE.fish)) {
      let nearest = Infinity;
      own.unpack(position, fish);
      for (let other = 0; other < count; other++)
        nearest = Math.min(nearest, offset.unpack(position, other).addScaled(own, -1).length() || Infinity);
      if (nearest < Infinity) gaps.push(nearest);
      if (speed[fish] > 0) speeds.push(speed[fish]);
    }
  }
  const speed = median(speeds) ?? 1;
  return { spacing: median(gaps) ?? 10 * speed * tracks.interval, speed };
}

export class Playhead implements FishSource {
  readonly tracks: Tracks;
  readonly scale: FishSource['scale'];
  readonly stock: number;
  readonly period = 0;
  readonly clock = { step: 0, time: 0 };
  readonly spatialMetrics: SpatialMetrics;
  private readonly model: Model;
  private readonly own?: readonly OwnMeasure[];

  constructor(tracks: Tracks, { model, linkDistance }: MeasureOptions = {}) {
    const { starts, unit, interval } = (this.tracks = tracks);
    const { spacing, speed } = habitsOf(tracks);
    const params =
      model === undefined ? undefined : schoolsOf(checkScenario({ version: VERSION, model }))[0].params;
    this.model = MODELS[model ?? 'three-zone'];
    const usual = params && this.model.scale(params);
    this.own = params && this.model.ownMeasures?.(params);
    this.scale = {
      dt: interval,
      timePerSecond: { seconds: 1, frames: USUAL_FPS, model: usual?.timePerSecond ?? 1 }[unit],
      linkDistance: linkDistance ?? usual?.linkDistance ?? SPACINGS.link * spacing,
      bodyLength: SPACINGS.body * spacing,
      cruiseSpeed: speed,
    };
    this.stock = starts.reduce((most, start, frame) => Math.max(most, start - (starts[frame - 1] ?? 0)), 0);
    this.spatialMetrics = new SpatialMetrics(this.stock, 0);
    this.seek(0);
  }

  /** Whether this frame's measures mean anything. One fish alone is always polarized, and a cut leaves only some of a school. */
  get isMeasurable(): boolean {
    const { times, isLastFrameCut } = this.tracks;
    return this.fish().count >= 2 && !(isLastFrameCut && this.clock.step === times.length - 1);
  }

  seek(frame: number): void {
    Object.assign(this.clock, { step: frame, time: this.tracks.times[frame] });
  }

  fish(): FishArrays {
    return frameOf(this.tracks, this.clock.step);
  }

  measure(): Reading {
    const school = this.fish();
    const measures = measuresOf(school, this.spatialMetrics, {
      linkDistance: this.scale.linkDistance,
      own: this.own,
    });
    const pattern = this.isMeasurable ? this.model.pattern(measures) : 'transitional';
    return { time: this.clock.time, count: school.count, measures, pattern };
  }
}
