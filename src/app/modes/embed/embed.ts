// `import { mount } from 'baitball/embed'`. Whatever is exported here is promised to every later release.
import type { AnySource, CheckedChanges, CheckedSource, Inferring } from '../../../library/checked-types.ts';
import type { Changes, MountOptions, MountedOcean, WorldFile } from '../../../library/types.ts';

export type { MountOptions, MountedOcean };

interface Options<Source, Given> extends Omit<MountOptions, 'scenario' | 'changes'> {
  readonly scenario?: Source;
  readonly changes?: Given;
}

/**
 * Fills an element with the ocean, and settles when the first fish are there. Give the element a height. The drawing
 * code is fetched only now, so a server that renders the page can import this too. It takes the `null` of a search that
 * found no element, and refuses it with an `InputError`.
 */
export function mount(
  host: Element | null,
  options: Options<WorldFile, Changes> & { readonly scenario: WorldFile },
): Promise<MountedOcean>;
export function mount<const Source extends AnySource = string, const Given extends Changes = Changes>(
  host: Element | null,
  options?: Inferring<
    Source,
    Options<Source, Given>,
    Options<CheckedSource<Source>, CheckedChanges<Given, Source>>
  >,
): Promise<MountedOcean>;
export async function mount(
  host: Element | null,
  options: Options<unknown, Changes> = {},
): Promise<MountedOcean> {
  return (await import('./mounting.tsx')).mountIn(host, options as MountOptions);
}
