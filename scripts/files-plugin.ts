import type { Plugin } from 'vite';

/** Lists the page's files in `files.json`, for its offline copy and for `baitball export`. */
export function fileList(): Plugin {
  return {
    name: 'baitball:files',
    enforce: 'post',
    applyToEnvironment: ({ name }) => name === 'client',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const files = Object.keys(bundle).filter((name) => name !== 'service-worker.js');
        this.emitFile({ type: 'asset', fileName: 'files.json', source: JSON.stringify(files.toSorted()) });
      },
    },
  };
}
