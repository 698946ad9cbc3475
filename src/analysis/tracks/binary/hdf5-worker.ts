// The code of the worker in which the HDF5 library runs. A damaged file can make that library loop for ever, abort, print,
// or ask for gigabytes. In a worker it can be ended, and its memory is freed with it.
import type { H5Module } from '../../../../node_modules/h5wasm/src/hdf5_util_helpers.js';

export interface Port {
  addEventListener(type: 'message', listener: (event: { data: Request }) => void): void;
  postMessage(answer: Answer, transfer?: Transferable[]): void;
}

/** The library's functions that take the file and then names, and give plain data. */
export type Question =
  | 'get_names'
  | 'get_type'
  | 'get_attribute_names'
  | 'get_attribute_metadata'
  | 'get_dataset_metadata'
  | 'get_dataset_filters';

export type Request = {
  /** The library's own memory may grow to so many bytes. */
  readonly memory: number;
} & (
  | { readonly file: Uint8Array }
  | { readonly question: Question; readonly args: readonly unknown[] }
  | {
      readonly path: string;
      readonly attribute?: string;
      /** Of a dataset: where the part to read starts, and its shape. */
      readonly part?: readonly [start: bigint[], shape: bigint[]];
      readonly size: number;
      /** Texts of any length come as a list, and everything else as bytes. */
      readonly isTexts: boolean;
    }
);

export type Answer = { readonly value: unknown } | { readonly fault: string };

/**
 * The worker is made from this function's text, so it may use nothing from outside itself. It has no `async` and names no
 * inner function, since a user's bundler may rewrite those with helpers of its own.
 */
export function serve(library: (options: object) => Promise<H5Module>, port: Port): void {
  const state = { memory: Infinity, file: BigInt(0), isOutOfMemory: false };
  const grow = WebAssembly.Memory.prototype.grow;
  Object.assign(WebAssembly.Memory.prototype, {
    grow(this: WebAssembly.Memory, pages: number) {
      state.isOutOfMemory = this.buffer.byteLength + pages * 65536 > state.memory;
      if (state.isOutOfMemory) throw new RangeError();
      return grow.call(this, pages);
    },
  });
  library({ print() {}, printErr() {} }).then(
    (h5) => {
      h5.activate_throwing_error_handler();
      port.addEventListener('message', (event) => {
        const request = event.data;
        state.memory = request.memory;
        try {
          if ('file' in request) {
            h5.FS.createDataFile('/', 'tracks', request.file, true, false, true);
            state.file = h5.open('/tracks', h5.H5F_ACC_RDONLY, false, -1, -1);
            return port.postMessage({ value: true });
          }
          if ('question' in request)
            return port.postMessage({
              value: Reflect.apply(
                h5[request.question],
                h5,
                ([state.file] as unknown[]).concat(request.args),
              ),
            });
          const at = h5._malloc(request.size + 1);
          if (at === 0) throw new RangeError();
          h5.HEAPU8.fill(0, at, at + request.size);
          const part = request.part;
          if (request.attribute)
            h5.get_attribute_data(state.file, request.path, request.attribute, BigInt(at));
          else if (!part) h5.get_dataset_data(state.file, request.path, null, null, null, BigInt(at));
          else
            h5.get_dataset_data(
              state.file,
              request.path,
              part[1],
              part[0],
              part[0].map(() => BigInt(1)),
              BigInt(at),
            );
          const bytes = h5.HEAPU8.slice(at, at + request.size);
          h5._free(at);
          if (!request.isTexts) return port.postMessage({ value: bytes }, [bytes.buffer]);
          port.postMessage({
            value: Array.from(new Uint32Array(bytes.buffer), (text) => h5.UTF8ToString(text)),
          });
        } catch (error) {
          port.postMessage({ fault: state.isOutOfMemory ? 'out of memory' : String(error) });
        }
      });
      port.postMessage({ value: true });
    },
    (error: unknown) => port.postMessage({ fault: String(error) }),
  );
}
