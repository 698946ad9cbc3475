import { defineConfig } from 'vite';
import { kernels } from '../scripts/kernels-plugin.ts';

// Bundled as the command is, so that the figures are those of the code that users run.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [kernels()],
  build: {
    ssr: true,
    outDir: '.cache/bench',
    rolldownOptions: { input: ['bench/bench.ts', 'bench/trial.ts'], checks: { bundlerTimings: false } },
  },
});
