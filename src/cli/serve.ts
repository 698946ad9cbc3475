import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type RequestListener, createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import sirv from 'sirv';
import { InputError, quote } from '../scenario/input-error.ts';
import { reasonOf } from './exit.ts';
import { wholeNumber } from './options.ts';

/** The build puts the page beside the command. */
const PAGE = join(fileURLToPath(import.meta.url), '..', '..', 'page');

interface ServeOptions {
  readonly port: number;
  readonly host: string;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the page, and print its URL')
    .option('--port <N>', 'the port; 0 picks a free one', wholeNumber('--port', [0, 65535]), 8417)
    .option('--host <H>', 'the address to listen on', '127.0.0.1')
    .action(serve);
}

function pageListener(): RequestListener {
  // `dev` looks each file up when it is asked for, so the page can be rebuilt under a running server.
  const files = sirv(PAGE, { dev: true, etag: true });
  return (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // Only a page that is isolated by these two may share memory between threads.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    // Nothing here is large enough to need ranges, and a malformed one makes the file server throw.
    delete request.headers.range;
    files(
      request,
      response,
      () => void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n'),
    );
  };
}

async function serve({ port, host }: ServeOptions): Promise<void> {
  // Node would take an empty host to mean every interface.
  if (host.trim() === '') throw new InputError('--host needs an address, such as 127.0.0.1.');
  if (!existsSync(join(PAGE, 'index.html')))
    throw new Error('the page has not been built. Run: npm run build');
  const server = createServer(pageListener());
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const message =
      (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
        ? `port ${port} is taken: it is already in use on ${host}. Choose another with --port.`
        : `cannot listen on host ${quote(host)}, port ${port}: ${reasonOf(error)}.`;
    throw new InputError(message, { cause: error });
  }
  console.log(`http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`);
  console.error('Baitball is swimming at that address. Press Ctrl-C to stop.');
}
