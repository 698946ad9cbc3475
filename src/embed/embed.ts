// `import { mount } from 'baitball/embed'`. Whatever is exported here is promised to every later release.
import type { MountOptions, MountedOcean } from '../library/types.ts';

export type { MountOptions, MountedOcean };

/**
 * Fills an element with the ocean, and settles when the first fish are there. Give the element a height. The drawing
 * code is fetched only now, so a server that renders the page can import this too.
 */
export async function mount(host: Element, options: MountOptions = {}): Promise<MountedOcean> {
  return (await import('./mounting.ts')).mountIn(host, options);
}
