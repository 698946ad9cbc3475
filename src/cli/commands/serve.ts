import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type RequestListener, type Server, createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import sirv from 'sirv';
import type { SiteContent } from '../../content/site-content.ts';
import { InputError, quote } from '../../scenario/input-error.ts';
import { reasonOf } from '../exit.ts';
import {
  PAGE,
  PAGES_WITH_CONTENT,
  SHARED,
  type SiteOptions,
  withSiteContent,
  readSiteContent,
  sharedName,
  withSiteOptions,
} from '../io/site.ts';
import { wholeNumber } from '../options.ts';

interface ServeOptions extends SiteOptions {
  readonly port: number;
  readonly host: string;
}

export function addServe(program: Command): void {
  withSiteOptions(program.command('serve'))
    .description('serve the page, and print its URL')
    .option('--port <N>', 'the port; 0 picks a free one', wholeNumber('--port', [0, 65535]), 8417)
    .option('--host <H>', 'the address to listen on; 0.0.0.0 lets other devices in', '127.0.0.1')
    .action(serve);
}

const urlOf = (host: string, port: number): string => `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;

/** A classroom's network is most likely in the first of these ranges, and a container's or a tunnel's in the last. */
const LIKELIEST = [/^192\.168\./, /^10\./, /^(?!172\.|100\.)/, /./];
const rankOf = (address: string): number => LIKELIEST.findIndex((range) => range.test(address));

/** The addresses at which other machines reach a server that listens on every interface. Any other server has no list. */
function networkAddresses({ address, port }: AddressInfo): string[] | undefined {
  if (address !== '0.0.0.0' && address !== '::') return undefined;
  return Object.values(networkInterfaces())
    .flatMap((each) => each ?? [])
    .filter((each) => !each.internal && each.family === 'IPv4' && !each.address.startsWith('169.254.'))
    .toSorted((a, b) => rankOf(a.address) - rankOf(b.address))
    .map((each) => urlOf(each.address, port));
}

function pageListener(siteContent: SiteContent, addresses: () => SiteContent['addresses']): RequestListener {
  // `dev` looks each file up when it is asked for, so the page can be rebuilt under a running server.
  const [files, sharedFiles] = [PAGE, SHARED].map((folder) => sirv(folder, { dev: true, etag: true }));
  return (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // Only a page that is isolated by these two may share memory between threads.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    const page = request.url?.replace(/^\/|\?.*/g, '').replace(/^(index)?$/, 'index.html') ?? '';
    if (PAGES_WITH_CONTENT.includes(page) && existsSync(join(PAGE, page))) {
      const headers = { 'Content-Type': 'text/html;charset=utf-8', 'Cache-Control': 'no-cache' };
      const content = page === 'teacher.html' ? { ...siteContent, addresses: addresses() } : siteContent;
      response.writeHead(200, headers).end(withSiteContent(page, content));
      return;
    }
    // Nothing here is large enough to need ranges, and a malformed one makes the file server throw.
    delete request.headers.range;
    const shared = sharedName(page);
    if (shared) request.url = `/${shared}`;
    (shared ? sharedFiles : files)(
      request,
      response,
      () => void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n'),
    );
  };
}

async function serve(options: ServeOptions): Promise<void> {
  const { port, host } = options;
  // Node would take an empty host to mean every interface.
  if (host.trim() === '') throw new InputError('--host needs an address, such as 127.0.0.1.');
  const bound = (): AddressInfo => server.address() as AddressInfo;
  const server: Server = createServer(
    pageListener(readSiteContent(options), () => networkAddresses(bound())),
  );
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const message =
      (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
        ? `port ${port} is taken: it is already in use on ${host}. Choose another with --port.`
        : `cannot listen on host ${quote(host)}, port ${port}: ${reasonOf(error)}.`;
    throw new InputError(message, { cause: error });
  }
  console.log(urlOf(host, bound().port));
  console.error('Baitball is swimming at that address. Press Ctrl-C to stop.');
  const others = networkAddresses(bound()) ?? [];
  if (others.length > 0) console.error(`Other devices on the network can open ${others.join(' or ')}`);
}
