// A scenario in a URL's fragment: `scenario=1.` and then its JSON, gzipped, in URL-safe base 64.
// Gzip ends in a checksum, so a link that is cut off or altered never opens as something else.
import { InputError } from './input-error.ts';
import { parseJson } from './json.ts';
import { LIMITS } from './limits.ts';

const KEY = 'scenario';
const VERSION = 1;
const DAMAGED = 'the link is cut off or altered. Ask for it again, or for the scenario as a file.';
const TOO_LARGE = `holds more than ${LIMITS.linkBytes / 1024} KiB, which is the limit for a link. Send it as a file.`;

/** Stops as soon as the output passes a link's limit, so that a decompression bomb is refused at once. */
async function through(
  transform: CompressionStream,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = new Blob([bytes]).stream().pipeThrough(transform).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let total = 0, read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    if ((total += read.value.length) <= LIMITS.linkBytes) continue;
    await reader.cancel();
    throw new InputError(`the link ${TOO_LARGE}`);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export async function toFragment(scenario: object): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(scenario));
  if (json.length > LIMITS.linkBytes) throw new InputError(`this scenario ${TOO_LARGE}`);
  const binary = Array.from(await through(new CompressionStream('gzip'), json), (byte) =>
    String.fromCharCode(byte),
  );
  return `#${KEY}=${VERSION}.${btoa(binary.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The scenario's file, as yet unchecked. A fragment that is about something else gives nothing. */
export async function fromFragment(fragment: string): Promise<unknown> {
  const text = fragment.replace(/^#/, '');
  const link = new URLSearchParams(text).get(KEY);
  if (link === null) {
    if (text.length > 2 && KEY.startsWith(text)) throw new InputError(DAMAGED);
    return undefined;
  }
  if (link.length > 2 * LIMITS.linkBytes) throw new InputError(`the link ${TOO_LARGE}`);
  // Mail programs break long lines, and leave a sentence's final punctuation on a link.
  const [, version, payload] = /^(\d+)\.([\w-]+)[.,;:!?)\]>]*$/.exec(link.replaceAll(/\s/g, '')) ?? [];
  if (Number(version) > VERSION)
    throw new InputError(`the link is of version ${version}, which is newer than this Baitball.`);
  if (Number(version) !== VERSION) throw new InputError(DAMAGED);
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    );
    return parseJson(await through(new DecompressionStream('gzip'), bytes));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED, { cause: error });
  }
}
