import { defineConfig } from 'vitest/config';
import { kernels } from './scripts/kernels-plugin.ts';

// Compiling the kernels is most of a build, and no cause for a warning.
const checks = { bundlerTimings: false };

export default defineConfig({
  // Relative paths, so that the page runs from any folder of any file server.
  base: './',
  publicDir: false,
  logLevel: 'warn',
  plugins: [kernels()],
  worker: { format: 'es', plugins: () => [kernels()], rolldownOptions: { checks } },
  // One load of this file for the page and the command, so that the kernels compile once.
  builder: { sharedConfigBuild: true },
  build: { rolldownOptions: { checks } },
  environments: {
    client: { build: { outDir: 'dist/page', chunkSizeWarningLimit: 2000 } },
    ssr: {
      build: {
        outDir: 'dist/cli',
        rolldownOptions: {
          input: ['src/cli/baitball.ts', 'src/cli/trace-worker.ts'],
          output: { chunkFileNames: '[name].js' },
        },
      },
    },
  },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 240_000, hookTimeout: 240_000 },
});
