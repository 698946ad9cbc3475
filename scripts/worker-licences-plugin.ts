// Vite lists the licences of what the page imports, but not of what only its workers do.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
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
  return {
    inWorker: {
      name: 'baitball:worker-packages',
      renderChunk(_, { moduleIds }) {
        for (const [folder] of moduleIds.map((id) => PACKAGE.exec(id) ?? [])) if (folder) folders.add(folder);
      },
    },
    inPage: {
      name: 'baitball:worker-licences',
      enforce: 'post',
      generateBundle: {
        order: 'post',
        handler(_, { 'licences.md': file }) {
          if (file?.type !== 'asset') return;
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
