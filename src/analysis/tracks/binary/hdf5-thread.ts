// Starts the HDF5 library in a worker of Node's or of the browser's, and waits for its answers.
import { type Answer, type Request, serve } from './hdf5-worker.ts';

/** Waiting is counted in ticks of so many seconds, so that a process that was suspended has not waited meanwhile. */
const TICK = 0.1;

/** In seconds. Where it is known, only this counts as waiting, so that a busy machine does not make a file seem damaged. */
function processorTime(): number | undefined {
  const usage = globalThis.process?.cpuUsage?.();
  return usage && (usage.user + usage.system) / 1e6;
}

interface Thread {
  postMessage(request: Request, transfer: ArrayBuffer[]): void;
  terminate(): unknown;
}

/** The library's code is a module, and a worker takes a script. */
async function scriptFor(port: string): Promise<string> {
  const { default: library } = await import('../../../../node_modules/h5wasm/dist/esm/hdf5_util.js?raw');
  const script = library.replace('import.meta.url', '""').replace('export default Module;', '');
  return `"use strict";${script}(${serve.toString()})(Module, ${port});`;
}

async function startThread(hear: (answer: Answer) => void): Promise<Thread> {
  // Asked for at run time, so that a browser's bundler meets no import of Node's.
  const node = globalThis.process?.getBuiltinModule?.('node:worker_threads');
  if (node)
    return new node.Worker(await scriptFor('process.getBuiltinModule("node:worker_threads").parentPort'), {
      eval: true,
    })
      .on('message', hear)
      .on('error', (error) => hear({ fault: String(error) }));
  const url = URL.createObjectURL(new Blob([await scriptFor('self')], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => hear(data));
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    hear({ fault: event.message || 'its worker was not allowed.' });
  });
  return {
    postMessage: (request, transfer) => worker.postMessage(request, transfer),
    terminate() {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}

export class Hdf5Thread {
  /** The seconds that are left for waiting, over all requests. */
  patience = Infinity;
  private thread?: Thread;
  /** After a fault, the worker may be gone. */
  private fault?: Answer;
  private hear: (answer: Answer) => void = () => {};

  async start(): Promise<void> {
    const started = new Promise<Answer>((resolve) => (this.hear = resolve));
    try {
      this.thread = await startThread((answer) => {
        if ('fault' in answer) this.fault = answer;
        this.hear(answer);
      });
    } catch (error) {
      this.hear({ fault: String(error) });
    }
    const answer = await started;
    if ('fault' in answer) throw new Error(`the HDF5 library could not be started: ${answer.fault}`);
  }

  /** It gives nothing when its patience has run out. */
  async ask(request: Request, transfer: ArrayBuffer[] = []): Promise<Answer | undefined> {
    if (this.fault) return this.fault;
    let timer: ReturnType<typeof setInterval> | undefined;
    try {
      return await new Promise((resolve) => {
        this.hear = resolve;
        let before = processorTime();
        timer = setInterval(() => {
          const now = processorTime();
          this.patience -= now === undefined ? TICK : Math.min(TICK, now - before!);
          before = now;
          if (this.patience < 0) resolve(undefined);
        }, 1000 * TICK);
        this.thread!.postMessage(request, transfer);
      });
    } finally {
      clearInterval(timer);
    }
  }

  async end(): Promise<void> {
    await this.thread?.terminate();
  }
}
