// Keeps a copy of the page in the browser, which `service-worker.ts` serves when the server does not.

/** An exhibit opens no files, so it keeps neither the readers of binary tracks nor the HDF5 library. */
const UNUSED = /^assets\/(binary|hdf5_util)-/;

const home = (): string => new URL('.', location.href).href;

/** Caches the missing files, and deletes those of older releases. Returns whether the copy is complete. */
export async function keepOffline(): Promise<boolean> {
  try {
    await navigator.serviceWorker.register('service-worker.js');
    const cache = await caches.open(`baitball ${home()}`);
    const listed = (await (await fetchFresh('files.json')).json()) as string[];
    const wanted = [...listed.filter((file) => !UNUSED.test(file)), 'files.json'].map(
      (file) => new URL(file, home()).href,
    );
    const kept = (await cache.keys()).map(({ url }) => url);
    const pages = wanted.filter((url) => !url.startsWith(`${home()}assets/`));
    // An asset's name changes with its content. The pages come last, so that none is kept without its assets.
    await cache.addAll(wanted.filter((url) => !pages.includes(url) && !kept.includes(url)));
    for (const url of pages) await cache.put(url, await fetchFresh(url));
    await Promise.all(kept.filter((url) => !wanted.includes(url)).map((url) => cache.delete(url)));
    await navigator.serviceWorker.ready;
    void navigator.storage.persist().catch(() => {});
    return true;
  } catch {
    // The page is not served securely, or its storage is full or blocked.
    return false;
  }
}

/**
 * Copies the response, because some hosts redirect `index.html` to `./` and a browser will not open a page from a
 * redirected response.
 */
async function fetchFresh(url: string): Promise<Response> {
  const response = await fetch(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(response.statusText);
  return new Response(await response.blob(), response);
}

/** Reloads only if the page can be fetched. Otherwise the browser's own error page would stay up for good. */
export async function reloadIfServed(): Promise<void> {
  const response = await fetch('index.html').catch(() => undefined);
  if (response?.ok) location.reload();
}
