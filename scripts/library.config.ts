import { defineConfig } from 'vite';
import { kernels } from './kernels-plugin.ts';
import { sharedFiles } from './shared-files-plugin.ts';

const checks = { bundlerTimings: false };

// The library's two entries, with all that they need inside them: they run in Node, in a bundler and in a bare page.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [kernels(), sharedFiles('parts')],
  worker: { format: 'es', plugins: () => [kernels()], rolldownOptions: { checks } },
  build: {
    outDir: 'dist/library',
    license: { fileName: 'licences.md' },
    lib: { entry: ['src/library/index.ts', 'src/app/modes/embed/embed.ts'], formats: ['es'] },
    rolldownOptions: { checks, output: { chunkFileNames: 'parts/[name]-[hash].js' } },
  },
});
