import { importModel } from '../../../library/own-model.ts';
import { listen } from '../../worker/listen.ts';
import type { WorkerInit } from './platform.ts';

function initialise({ data: { model, port } }: MessageEvent<WorkerInit>): void {
  const askForRapier = (): Promise<string> =>
    new Promise((resolve) => {
      port.addEventListener('message', ({ data }: MessageEvent<string>) => resolve(data), { once: true });
      port.postMessage('rapier');
    });
  port.start();
  listen({
    rapier: async () => import(/* @vite-ignore */ await askForRapier()),
    // `reportError` passes the failure to the page. The promise never settles, so no request is ever handled.
    ready:
      model === undefined
        ? undefined
        : importModel(model).catch((error: unknown) => new Promise(() => reportError(error))),
  });
}

addEventListener('message', initialise, { once: true });
