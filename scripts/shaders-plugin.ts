import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const ENDING = '.glsl?raw';

/** Leaves a shader's comments and indentation out of the page. Its lines stay, since the preprocessor goes by them. */
export const compactShaders = (): Plugin => ({
  name: 'baitball:shaders',
  apply: 'build',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith(ENDING)) return undefined;
    const source = readFileSync(id.slice(0, -'?raw'.length), 'utf8');
    return `export default ${JSON.stringify(source.replaceAll(/\/\/.*|^ +/gm, ''))};`;
  },
});
