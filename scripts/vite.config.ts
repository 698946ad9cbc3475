import { defineConfig } from 'vite';
import { kernels } from './kernels-plugin.ts';

// The developers' tools. They are bundled as the command is, so the benchmark times the code that users run.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [kernels()],
  build: {
    ssr: true,
    outDir: '.cache/tools',
    rolldownOptions: {
      input: [
        'bench/bench.ts',
        'bench/contender.ts',
        'bench/trial.ts',
        'src/cli/workers/step-worker.ts',
        'scripts/search.ts',
        'scripts/hunts.ts',
        'scripts/pictures.ts',
        'scripts/soak/soak.ts',
      ],
      output: { chunkFileNames: '[name].js' },
      checks: { bundlerTimings: false },
    },
  },
});
