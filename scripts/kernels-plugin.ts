import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { digestOf } from './digest.js';

const MODULE = 'virtual:kernels';
const SOURCES = fileURLToPath(new URL('../systems/backends/wasm/assembly', import.meta.url));
const CACHE = fileURLToPath(new URL('../.cache/kernels.js', import.meta.url));
const INPUTS = ['systems/backends/wasm/assembly', 'scripts/kernels-plugin.ts', 'package-lock.json'];
const FLAGS =
  '-O3 --converge --noAssert --runtime stub --enable simd --importMemory --noExportMemory --maximumMemory 65536';

/** The import of `env.memory` as the binary has it. The memory's flags come next. */
const MEMORY_IMPORT = '\x03env\x06memory\x02';

let compiled: Promise<string> | undefined;

async function compile(): Promise<string> {
  const { default: asc } = await import('assemblyscript/asc');
  let binary = Buffer.alloc(0);
  const report: string[] = [];
  const { error } = await asc.main(
    ['index.ts', '--baseDir', SOURCES, '--outFile', 'kernels.wasm', ...FLAGS.split(' ')],
    {
      stderr: { write: (text) => void report.push(String(text)) },
      writeFile: (_name, contents) => void (binary = Buffer.from(contents)),
    },
  );
  if (error) throw new Error(`The kernels do not compile:\n${report.join('')}`);
  const memory = binary.indexOf(MEMORY_IMPORT);
  if (memory < 0) throw new Error('The kernels import no memory.');
  return `export const binary = '${binary.toString('base64')}', sharedFlagAt = ${memory + MEMORY_IMPORT.length};`;
}

/** Compiling takes seconds, and the page, the library, the tools and the tests all need the result. */
async function compileOnce(): Promise<string> {
  const digest = digestOf(INPUTS);
  const heading = `// ${digest}\n`;
  const kept = existsSync(CACHE) ? readFileSync(CACHE, 'utf8') : '';
  if (kept.startsWith(heading)) return kept.slice(heading.length);
  const code = await compile();
  if (digestOf(INPUTS) === digest) {
    // Another process may be reading it.
    const partial = `${CACHE}.${process.pid}`;
    mkdirSync(dirname(CACHE), { recursive: true });
    writeFileSync(partial, heading + code);
    renameSync(partial, CACHE);
  }
  return code;
}

/** Compiles the AssemblyScript kernels into a module, so that Node and the browser load them the same way. */
export function kernels(): Plugin {
  return {
    name: 'baitball:kernels',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      for (const file of readdirSync(SOURCES, { recursive: true, encoding: 'utf8' }))
        this.addWatchFile(join(SOURCES, file));
      return (compiled ??= compileOnce());
    },
    watchChange() {
      compiled = undefined;
    },
  };
}
