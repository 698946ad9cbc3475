// Serves the copy that `offline.ts` keeps. It stores nothing itself, so it is the same in every release.

interface FetchEvent extends Event {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
};

/** Milliseconds to wait for the server before using the cached copy. */
const TIMEOUT = 3000;

/** Assets never change, so their copies come first. Pages come from the server while there is one, so updates show. */
async function respond(request: Request): Promise<Response> {
  const url = new URL(request.url);
  if (url.pathname.endsWith('/')) url.pathname += 'index.html';
  const options = { cacheName: `baitball ${self.registration.scope}`, ignoreSearch: true, ignoreVary: true };
  const copy = await caches.match(url, options).catch(() => undefined);
  if (!copy) return fetch(request);
  if (url.href.startsWith(`${self.registration.scope}assets/`)) return copy;
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, TIMEOUT));
  const fresh = await Promise.race([fetch(request).catch(() => undefined), timeout]);
  return fresh && fresh.status < 400 ? fresh : copy;
}

addEventListener('install', () => void self.skipWaiting());
addEventListener('activate', () => void self.clients.claim());
addEventListener('fetch', (event) => {
  const fetching = event as FetchEvent;
  const { method, url } = fetching.request;
  if (method === 'GET' && url.startsWith(self.registration.scope))
    fetching.respondWith(respond(fetching.request));
});

export type { FetchEvent };
