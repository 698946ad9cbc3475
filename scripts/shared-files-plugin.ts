// Rapier and the HDF5 library are megabytes each, and the command, the page and the library all need them.
// Their bulk goes in files that are the same for all three, so that the package can hold each once.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, extname, join, posix } from 'node:path';
import type { Plugin } from 'vite';

/** The shared files live in the library's folder, since a page without a bundler is served nothing else. */
const HOME = 'dist/library/parts';
const LARGE_BYTES = 1e6;
/** Placeholder prefix for an import of a shared file, until the importing chunk's folder is known. */
const PREFIX = 'shared-file:';
/** WebAssembly in base 64. */
const BINARY = /(?<=")AGFzbQ[^"]+(?=")/;

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '"': '\\"', '\\': '\\\\' };
/** JSON would spend six bytes on each control character. */
const quoted = (text: string): string => `"${text.replaceAll(/[\n\r"\\]/g, (found) => ESCAPES[found])}"`;

function fileName(path: string, content: string, ending: string): string {
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 8);
  return `${basename(path, extname(path))}-${hash}${ending}`;
}

/**
 * Splits a dependency into the code before its WebAssembly, the WebAssembly, and the code after. Without any, all of
 * it is `bulk`.
 */
function split(code: string): [before: string, bulk: string, after: string] {
  const found = BINARY.exec(code);
  if (!found) return ['', code, ''];
  return [code.slice(0, found.index), found[0], code.slice(found.index + found[0].length)];
}

/** `folder` is where this build's shared files go, from its `outDir`. The command's go to the library's folder. */
export function sharedFiles(folder: string): Plugin {
  const sources = new Map<string, string>();
  return {
    name: 'baitball:shared-files',
    apply: 'build',
    enforce: 'pre',
    configEnvironment: (name) =>
      name === 'ssr' ? { resolve: { noExternal: ['@dimforge/rapier3d-compat'] } } : undefined,
    resolveId: (id) => (id.startsWith(PREFIX) ? { id, external: true } : undefined),
    load(id) {
      const [path, query] = id.split('?');
      if (!/^[^\0]*\/node_modules\/.*\.m?js$/.test(path) || statSync(path).size < LARGE_BYTES)
        return undefined;
      const [before, bulk, after] = split(
        readFileSync(path, 'utf8').replace(/\/\/# sourceMappingURL=.*\s*$/, ''),
      );
      if (query !== 'raw' && before === '') return undefined;
      const source = `export default ${quoted(bulk)};\n`;
      const name = fileName(path, source, '.shared.js');
      if (this.environment.name === 'ssr') sources.set(name, source);
      else this.emitFile({ type: 'asset', fileName: `${folder}/${name}`, source });

      const head = `import sharedBulk from "${query === 'url' ? './' : PREFIX}${name}";\n`;
      if (query === 'raw') return `${head}export default ${quoted(before)} + sharedBulk + ${quoted(after)};`;
      const code = `${head}${before.slice(0, -1)}sharedBulk${after.slice(1)}`;
      if (query !== 'url') return code;
      const file = `${folder}/${fileName(path, code, '.js')}`;
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', fileName: file, source: code })};`;
    },
    renderChunk(code, chunk) {
      if (!code.includes(PREFIX)) return undefined;
      const [from, to] =
        this.environment.name === 'ssr' ? [this.environment.config.build.outDir, HOME] : ['.', folder];
      const path = posix.relative(posix.join(from, posix.dirname(chunk.fileName)), to);
      return code.replaceAll(PREFIX, path.startsWith('.') ? `${path}/` : `./${path && `${path}/`}`);
    },
    writeBundle() {
      if (this.environment.name !== 'ssr') return;
      mkdirSync(HOME, { recursive: true });
      for (const [name, source] of sources) writeFileSync(join(HOME, name), source);
    },
  };
}
