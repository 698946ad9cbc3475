import { chmodSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { fileList } from './scripts/files-plugin.ts';
import { kernels } from './scripts/kernels-plugin.ts';
import { sharedFiles } from './scripts/shared-files-plugin.ts';
import { compactShaders } from './scripts/shaders-plugin.ts';
import { TestOrder } from './scripts/test-order.ts';
import { workerLicences } from './scripts/worker-licences-plugin.ts';

// Compiling the kernels is most of a build, and no cause for a warning.
const checks = { bundlerTimings: false };
// Not every file server knows that .mjs is JavaScript.
const assetFileNames = ({ names }: { names: string[] }): string =>
  `assets/[name]-[hash]${names[0]?.endsWith('.mjs') ? '.js' : '[extname]'}`;
/** The readers of binary tracks, without the part that every file goes through. The offline copy knows them by their names. */
const BINARY_READER = /tracks\/binary\/(?!open\.|formats\.|faults\.)|node_modules\/(fflate|saxen|h5wasm)\//;
const chunkFileNames = ({ moduleIds }: { moduleIds: string[] }): string =>
  `assets/${moduleIds.every((id) => BINARY_READER.test(id)) ? 'binary-' : ''}[name]-[hash].js`;
const licences = workerLicences();
// `npx` makes the command executable only the first time that it links it, and a build writes a new file.
const executable = {
  name: 'baitball:executable',
  writeBundle: () => chmodSync('dist/cli/baitball.js', 0o755),
};

export default defineConfig({
  // Relative paths, so that the page runs from any folder of any file server.
  base: './',
  publicDir: false,
  logLevel: 'warn',
  plugins: [compactShaders(), kernels(), sharedFiles('assets'), licences.inPage, fileList()],
  worker: {
    format: 'es',
    plugins: () => [kernels(), sharedFiles('assets'), licences.inWorker],
    rolldownOptions: { checks, output: { assetFileNames, chunkFileNames } },
  },
  // One load of this file for the page and the command, so that the kernels compile once.
  builder: { sharedConfigBuild: true },
  build: { rolldownOptions: { checks } },
  environments: {
    client: {
      build: {
        outDir: 'dist/page',
        license: { fileName: 'licences.md' },
        chunkSizeWarningLimit: 2000,
        rolldownOptions: {
          input: ['index.html', 'teacher.html', 'health.html', 'src/app/modes/kiosk/service-worker.ts'],
          output: {
            assetFileNames,
            // A service worker serves only the folder that it is in.
            entryFileNames: ({ name }) =>
              name === 'service-worker' ? '[name].js' : 'assets/[name]-[hash].js',
          },
        },
      },
    },
    ssr: {
      build: {
        outDir: 'dist/cli',
        rolldownOptions: {
          input: [
            'src/cli/baitball.ts',
            'src/cli/workers/trace-worker.ts',
            'src/cli/workers/sweep-worker.ts',
            'src/cli/workers/step-worker.ts',
          ],
          plugins: [executable],
          output: { chunkFileNames: '[name].js' },
        },
      },
    },
  },
  test: {
    include: ['tests/**/*.test.ts'],
    // A test in a browser spends much of its time waiting, so two cores have room for three files.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    sequence: { sequencer: TestOrder },
    // Node would read these certificates at each of the command's starts, and no test uses the network.
    env: { NODE_EXTRA_CA_CERTS: '' },
    globalSetup: 'scripts/chromium.ts',
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
