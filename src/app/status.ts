import type { Pattern } from '../analysis/measures/measures.ts';
import type { ModelName } from '../models/models.ts';
import { schoolsOf } from '../scenario/scenario.ts';
import type { App } from './app.ts';

export interface Status {
  readonly time: number;
  readonly count: number;
  readonly predators: number;
  readonly caught: number;
  /** In the world's units, with z up. */
  readonly camera: readonly [number, number, number];
  /** These two are the first school's, whichever is chosen. */
  readonly model: ModelName;
  readonly pattern: Pattern;
  /** Whether an exhibit is in attract mode. It is always false on the ordinary page. */
  readonly attract: boolean;
}

export function statusOf({ session, viewController }: App, isAttracting = false): Status {
  const { time = 0, count = 0, predators = [], caught = 0 } = session.client.playback.latest ?? {};
  return {
    time,
    count,
    predators: predators.length,
    caught,
    camera: viewController.cameras.flight.position.asArray(),
    model: schoolsOf(session.shown)[0].model,
    pattern: session.client.reading?.pattern ?? 'transitional',
    attract: isAttracting,
  };
}
