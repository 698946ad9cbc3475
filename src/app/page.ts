import type { Pattern } from '../measure/measures.ts';
import type { ModelName } from '../models/models.ts';
import type { Recording } from '../simulation/simulation.ts';
import { App } from './app.ts';
import { readQuery } from './query.ts';

export interface Status {
  readonly time: number;
  readonly count: number;
  readonly predators: number;
  readonly caught: number;
  /** In the model's units, with z up. */
  readonly camera: readonly [number, number, number];
  readonly model: ModelName;
  readonly pattern: Pattern;
  /** Whether an exhibit is playing by itself, which the ordinary page never does. */
  readonly attract: boolean;
}

declare global {
  interface Window {
    /** The embedding interface. It appears with the first fish. */
    baitball?: { status(): Status; record(): Promise<Recording | undefined> };
  }
}

function statusOf({ remote, flight, shown }: App): Status {
  const { time, count, predators, caught } = remote.playback.latest!;
  const { pattern } = remote.reading!;
  const camera = flight.position.asArray();
  return {
    time,
    count,
    predators: predators.length,
    caught,
    camera,
    model: shown.model,
    pattern,
    attract: false,
  };
}

export async function openPage(): Promise<void> {
  const app = new App(document.querySelector('canvas')!, readQuery(location.search));
  await app.ready;
  window.baitball = { status: () => statusOf(app), record: () => app.remote.record() };
  // For the browser tests, which look behind the canvas. It is no part of the interface.
  Object.defineProperty(window, Symbol.for('baitball.app'), { value: app });
}
