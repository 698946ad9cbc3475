// Embedded code cannot know where a bundler has put its files, so its worker and Rapier are imported as source text.
import type { Platform } from '../../protocol.ts';
// oxlint-disable-next-line import/default -- the build makes a class of the worker's code
import EmbeddedWorker from './worker.ts?worker&inline';

/** The worker's first message. */
export interface WorkerInit {
  /** The address of the user's model. */
  readonly model?: string;
  /** The worker posts on this port to ask for Rapier's URL. */
  readonly port: MessagePort;
}

let rapierUrl: Promise<string> | undefined;

const findRapier = (): Promise<string> =>
  (rapierUrl ??= import('@dimforge/rapier3d-compat?raw').then(({ default: text }) =>
    URL.createObjectURL(new Blob([text], { type: 'text/javascript' })),
  ));

export const embeddedPlatform = (keys: HTMLElement, model?: string): Platform => ({
  keys,
  readFiles: async (files) => (await import('../../read-files.ts')).readFiles(files),
  rapier: async () => import(/* @vite-ignore */ /* webpackIgnore: true */ await findRapier()),
  startWorker() {
    const worker = new EmbeddedWorker();
    const { port1, port2: port } = new MessageChannel();
    port1.addEventListener(
      'message',
      () =>
        void findRapier()
          .catch(() => (rapierUrl = undefined))
          .then((url) => port1.postMessage(url)),
    );
    port1.start();
    worker.postMessage({ model, port } satisfies WorkerInit, [port]);
    return worker;
  },
});
