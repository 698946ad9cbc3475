// Vite lists the licences of what the page imports, but not of what only its workers or its styles do.
import { readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): [heading: string, text: string] {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
    string,
    string
  >;
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return [
    `## ${name} - ${version} (${license})`,
    file ? readFileSync(join(folder, file), 'utf8').trim() : '',
  ];
}

/** `inWorker` notes the packages, and `inPage` adds them to `licences.md`. */
export function workerLicences(): Record<'inWorker' | 'inPage', Plugin> {
  const folders = new Set<string>();
  const note = (paths: readonly string[]): void => {
    for (const [folder] of paths.map((path) => PACKAGE.exec(path) ?? [])) if (folder) folders.add(folder);
  };
  return {
    inWorker: {
      name: 'baitball:worker-packages',
      renderChunk(_, { moduleIds }) {
        note(moduleIds);
      },
    },
    inPage: {
      name: 'baitball:worker-licences',
      enforce: 'post',
      generateBundle: {
        order: 'post',
        handler(_, bundle) {
          const file = bundle['licences.md'];
          if (file?.type !== 'asset') return;
          for (const output of Object.values(bundle))
            if (output.type === 'asset') note(output.originalFileNames.map((name) => resolve(name)));
          const listed = String(file.source);
          const notices = [...folders]
            .toSorted()
            .map(noticeOf)
            .filter(([heading]) => !listed.includes(heading));
          file.source = `${[listed.trimEnd(), ...notices.flat()].join('\n\n')}\n`;
        },
      },
    },
  };
}
