// Finds the files that Node loads for a user's model.
import module from 'node:module';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';

/** The built package's folder. A model may import the library, but that does not count among its files. */
const OURS = join(fileURLToPath(import.meta.url), '..', '..') + sep;

const HOOKS = `
let port;
export const initialize = (data) => void (port = data.port);
export const load = (url, context, next) => (port.postMessage(url), next(url, context));`;

type Load = (url: string, context: unknown, next: (url: string, context: unknown) => unknown) => unknown;

/** Returns a function that gives the addresses of the modules that have been imported since. */
function watchModules(): () => string[] {
  const urls: string[] = [];
  // From Node 22.15, hooks need no thread of their own.
  const { registerHooks } = module as { registerHooks?: (hooks: { load: Load }) => { deregister(): void } };
  if (registerHooks) {
    const hooks = registerHooks({ load: (url, context, next) => (urls.push(url), next(url, context)) });
    return () => (hooks.deregister(), urls);
  }
  const { port1, port2: port } = new MessageChannel();
  module.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, {
    data: { port },
    transferList: [port],
  });
  return () => {
    for (let next; (next = receiveMessageOnPort(port1));) urls.push(next.message as string);
    port1.close();
    return urls;
  };
}

/** Returns a function to call once, for the paths of all that has been imported or required since, in order. */
export function watchImports(): () => string[] {
  const { cache } = module.createRequire(import.meta.url);
  const before = new Set(Object.keys(cache));
  const modules = watchModules();
  return () => {
    const imported = modules().flatMap((url) => (url.startsWith('file:') ? fileURLToPath(url) : []));
    const required = Object.keys(cache).filter((path) => !before.has(path));
    return [...new Set([...imported, ...required])].filter((path) => !path.startsWith(OURS)).toSorted();
  };
}
