import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { serve, workspace } from '../support/command.ts';

const { url, stop } = await serve();
afterAll(stop);

/** Sends the path as it is, where `fetch` would tidy it. */
async function statusOf(path, options = {}) {
  const [response] = await once(request(url, { path, ...options }).end(), 'response');
  response.resume();
  return response.statusCode;
}

test('it prints a loopback URL, and the page is there', async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const response = await fetch(`${url}?preset=vortex-ring`);
  expect(response.headers.get('content-type')).toMatch(/text\/html/);
  expect(await response.text()).toContain('<title>Baitball</title>');
});

test.for([
  '/../cli/baitball.js',
  '/%2e%2e/cli/baitball.js',
  '/..%2f..%2fpackage.json',
  '/..\\cli\\baitball.js',
  '/assets/',
  '/%00',
  '/%E0%A4%A',
])('it serves nothing for %s', async (path) => expect(await statusOf(path)).toBe(404));

test('it outlives a bad range, and takes no uploads', async () => {
  expect(await statusOf('/', { headers: { range: 'bytes=9-2' } })).toBe(200);
  expect(await statusOf('/', { method: 'PUT' })).toBe(405);
});

test('it says when its port is taken, or is no port', () => {
  const { port } = new URL(url);
  const { refusal } = workspace();
  expect(refusal('serve', '--port', port)).toContain(`port ${port} is taken`);
  expect(refusal('serve', '--port', 70_000)).toMatch(/--port must be a whole number from 0 to 65535/);
  expect(refusal('serve', '--host', '')).toMatch(/--host needs an address/);
});
