import { defineConfig } from 'vitest/config';
import { kernels } from './scripts/kernels-plugin.ts';

export default defineConfig({
  // Relative paths, so that the page runs from any folder of any file server.
  base: './',
  publicDir: false,
  logLevel: 'warn',
  plugins: [kernels()],
  worker: { format: 'es', plugins: () => [kernels()] },
  environments: {
    client: { build: { outDir: 'dist/page', chunkSizeWarningLimit: 2000 } },
    ssr: { build: { outDir: 'dist/cli', rolldownOptions: { input: { baitball: 'src/cli/baitball.ts' } } } },
  },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
