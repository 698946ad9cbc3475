import { Vector } from '../../../systems/core/vector.ts';
import { type CounterRotationReport, reportOf } from '../../simulation/events.ts';
import { CounterRotations } from '../events/counter-rotations.ts';
import { type FishArrays, emptyFishArrays } from '../measures/fish-arrays.ts';
import type { Playhead } from './playhead.ts';

/** Counter-rotations in tracks. A fish's seat is its id, so it has the same one after a gap. */
export class TrackWatch {
  private readonly playhead: Playhead;
  private readonly detector: CounterRotations;
  private readonly seated: FishArrays;
  /** Tracks do not tell who pushed whom. */
  private readonly noRepulsions: Float32Array;

  constructor(playhead: Playhead) {
    const { length } = playhead.tracks.names;
    this.playhead = playhead;
    this.detector = new CounterRotations(length, 0);
    this.seated = emptyFishArrays(length);
    this.noRepulsions = new Float32Array(3 * length);
  }

  /** To be called at every frame but the first, as a run's watch is after every step. */
  step(): void {
    const { seated } = this;
    const { id, position, heading, speed } = this.playhead.fish();
    const vector = new Vector();
    id.forEach((seat, n) => {
      vector.unpack(position, n).pack(seated.position, seat);
      vector.unpack(heading, n).pack(seated.heading, seat);
      seated.speed[seat] = speed[n];
      seated.id[seat] = seat;
    });
    this.detector.observe(seated, this.noRepulsions, id);
  }

  finish(): CounterRotationReport {
    const { scale, tracks } = this.playhead;
    return reportOf(this.detector, scale, (step) => tracks.times[step + 1]);
  }
}
