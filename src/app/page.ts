import type { Pattern } from '../measure/measures.ts';
import type { ModelName } from '../models/models.ts';
import { fromFragment } from '../scenario/link.ts';
import type { Recording } from '../simulation/simulation.ts';
import { App } from './app.ts';
import { checkForPage, readQuery } from './query.ts';
import { explained } from './sharing.ts';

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
    baitball?: { status(): Status; link(): Promise<string>; record(): Promise<Recording | undefined> };
  }
}

function statusOf({ session: { remote, shown }, viewing }: App): Status {
  const { time, count, predators, caught } = remote.playback.latest!;
  const { pattern } = remote.reading!;
  const camera = viewing.cameras.flight.position.asArray();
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
  let query = readQuery(location.search);
  // A link that is damaged still opens on a school.
  await explained('This link cannot be opened', async () => {
    const file = await fromFragment(location.hash);
    if (file !== undefined) query = { ...query, preset: '', scenario: checkForPage(file) };
  });
  const app = new App(document.querySelector('canvas')!, query);
  await app.ready;
  window.baitball = {
    status: () => statusOf(app),
    link: () => app.sharing.link(),
    record: () => app.session.remote.ask('recording'),
  };
  // For the browser tests, which look behind the canvas. It is no part of the interface.
  Object.defineProperty(window, Symbol.for('baitball.app'), { value: app });
}
