import { Vector } from '../../../systems/core/vector.ts';
import { type FishArrays, emptyFishArrays } from '../../analysis/measures/fish-arrays.ts';
import { Playhead, spreadOver } from '../../analysis/tracks/playhead.ts';
import type { Tracks } from '../../analysis/tracks/tracks.ts';
import { FishFrameBuilder } from '../../render/extract/fish-frame-builder.ts';
import { SchoolFrameBuilder } from '../../render/extract/school-frame-builder.ts';
import { InputError } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { SPECIES } from '../../scenario/species.ts';
import type { FishSource } from '../../simulation/fish-source.ts';
import type { TrackInfo } from '../protocol.ts';
import type { FrameSource } from './frame-source.ts';

/** How many frames are measured for the charts. */
const CHARTED = 480;
/** Tracks with a lower frame rate are played faster than real time. */
const LEAST_FPS = 10;

/** Renumbers tracked fish. The view needs each arrival to have a higher id, so a fish gets a new one after every gap. */
class RisingIds {
  private readonly school: FishArrays;
  private newIds = new Map<number, number>();
  private next = 0;

  constructor(capacity: number) {
    this.school = emptyFishArrays(capacity);
  }

  of({ id, position, heading, speed }: FishArrays): FishArrays {
    const { school } = this;
    const newIds = (this.newIds = new Map(
      Array.from(id, (fish) => [fish, this.newIds.get(fish) ?? this.next++]),
    ));
    const order = Array.from(id.keys()).toSorted((a, b) => newIds.get(id[a])! - newIds.get(id[b])!);
    const vector = new Vector();
    order.forEach((row, n) => {
      school.id[n] = newIds.get(id[row])!;
      school.speed[n] = speed[row];
      vector.unpack(position, row).pack(school.position, n);
      vector.unpack(heading, row).pack(school.heading, n);
    });
    return Object.assign(school, { count: order.length });
  }
}

export interface TrackPlayer {
  readonly trackInfo: TrackInfo;
  playFrom(frame: number): FrameSource;
}

export function createTrackPlayer(tracks: Tracks, files: readonly File[]): TrackPlayer {
  const playhead = new Playhead(tracks);
  const { stock, period, clock, spatialMetrics } = playhead;
  if (stock > LIMITS.pageCount)
    throw new InputError(
      `it has ${stock} fish in a frame, which is past the page's limit of ${LIMITS.pageCount}.`,
    );
  const scale = {
    ...playhead.scale,
    timePerSecond: Math.max(playhead.scale.timePerSecond, LEAST_FPS * tracks.interval),
  };
  const end = tracks.times.length - 1;
  const { position } = tracks.rows;
  const isPlanar = position.every((value, at) => at % 3 < 2 || value === position[2]);
  const readings = spreadOver(end + 1, CHARTED).flatMap(
    (frame) => (playhead.seek(frame), playhead.isMeasurable ? [playhead.measure()] : []),
  );
  const { bodyLength, timePerSecond } = scale;
  const school = { bodyLength, isPlanar, centre: [0, 0, 0], box: 0, period: 0 } as const;
  const sceneInfo = {
    ...school,
    schools: [{ ...school, species: 'sardine' as const }],
    chosen: 0,
    timePerSecond,
    obstacles: [],
    metre: school.bodyLength / SPECIES.sardine.length,
  };
  return {
    trackInfo: {
      title: files.map(({ name }) => name).join(', '),
      frames: end + 1,
      unit: tracks.unit,
      notes: tracks.notes,
      sceneInfo,
      readings,
    },
    playFrom(first) {
      const risingIds = new RisingIds(stock);
      const source: FishSource = {
        scale,
        stock,
        period,
        clock,
        spatialMetrics,
        fish: () => risingIds.of(playhead.fish()),
        measure: () => playhead.measure(),
      };
      // The camera's focus starts from the first frame that has fish.
      playhead.seek(
        Math.max(
          0,
          tracks.starts.findIndex((start, frame) => frame > first && start > tracks.starts[first]) - 1,
        ),
      );
      const builder = new FishFrameBuilder(source, [new SchoolFrameBuilder(source, school.centre, Infinity)]);
      const selected: FrameSource['selected'] = {};
      playhead.seek(first);
      return {
        timeline: source,
        schools: [source],
        end,
        selected,
        step: () => playhead.seek(Math.min(end, clock.step + 1)),
        frame: (request, spare) => builder.frame(request, selected, spare),
      };
    },
  };
}
