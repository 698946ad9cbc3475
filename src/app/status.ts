import type { Pattern } from '../analysis/measures/measures.ts';
import type { ModelName } from '../models/models.ts';
import { schoolsOf } from '../scenario/scenario.ts';
import type { App } from './app.ts';

export interface Status {
  readonly time: number;
  readonly step: number;
  readonly count: number;
  readonly predators: number;
  readonly caught: number;
  /** In the world's units, with z up. */
  readonly camera: readonly [number, number, number];
  /**
   * The share of a school that can be seen: inside the picture, not lost in the haze, and at least 4 pixels long at 1080p.
   * Of several schools, the greatest.
   */
  readonly inView: number;
  /** These two are the first school's, whichever is chosen. */
  readonly model: ModelName;
  readonly pattern: Pattern;
  /** Whether an exhibit is in attract mode. It is always false on the ordinary page. */
  readonly attract: boolean;
}

export function statusOf({ session, viewController }: App, isAttracting = false): Status {
  const frame = session.client.playback.latest;
  const { time = 0, step = 0, count = 0, predators = [], caught = 0 } = frame ?? {};
  return {
    time,
    step,
    count,
    predators: predators.length,
    caught,
    camera: viewController.cameras.flight.position.asArray(),
    inView: frame ? viewController.inView(frame) : 0,
    model: schoolsOf(session.shown)[0].model,
    pattern: session.client.reading?.pattern ?? 'transitional',
    attract: isAttracting,
  };
}
