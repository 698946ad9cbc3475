// Counts the memory and objects that a page holds, after garbage collection.
import type { CDPSession, Page } from 'playwright-core';
import type { App } from '../../src/app/app.ts';

export interface ResourceCounts {
  /** In megabytes, with the arrays' contents. */
  readonly pageHeap: number;
  readonly workerHeap: number;
  readonly webAssembly: number;
  readonly meshes: number;
  readonly textures: number;
  readonly workers: number;
  readonly elements: number;
}

type Send = CDPSession['send'];

/** Playwright has no session for a worker, so messages are passed on through the page's. */
async function withWorker<Result>(
  session: CDPSession,
  targetId: string,
  task: (send: Send) => Promise<Result>,
): Promise<Result> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  let answer: (result: unknown) => void;
  const listen = ({ message }: { message: string }): void => {
    const { id, result } = JSON.parse(message) as { id?: number; result: unknown };
    if (id) answer(result);
  };
  const send = (method: string, params?: object): Promise<unknown> =>
    new Promise((resolve, reject) => {
      answer = resolve;
      const message = JSON.stringify({ id: 1, method, params });
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  session.on('Target.receivedMessageFromTarget', listen);
  const result = await task(send as Send);
  session.off('Target.receivedMessageFromTarget', listen);
  await session.send('Target.detachFromTarget', { sessionId });
  return result;
}

/** In megabytes. */
async function memoryOf(send: Send): Promise<Record<'heap' | 'webAssembly', number>> {
  const objectGroup = 'census';
  const prototype = await send('Runtime.evaluate', {
    expression: 'WebAssembly.Memory.prototype',
    objectGroup,
  });
  // This collects the garbage first.
  const { objects } = await send('Runtime.queryObjects', {
    prototypeObjectId: prototype.result.objectId!,
    objectGroup,
  });
  const { result } = await send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration:
      'function () { return this.reduce((sum, { buffer }) => sum + buffer.byteLength, 0); }',
  });
  await send('Runtime.releaseObjectGroup', { objectGroup });
  const { usedSize, backingStorageSize } = await send('Runtime.getHeapUsage');
  return { heap: (usedSize + backingStorageSize) / 1e6, webAssembly: Number(result.value) / 1e6 };
}

export async function countResources(page: Page, session: CDPSession): Promise<ResourceCounts> {
  const own = await memoryOf(session.send.bind(session));
  const workers = (await session.send('Target.getTargets')).targetInfos.filter(
    ({ type }) => type === 'worker',
  );
  const others = { heap: 0, webAssembly: 0 };
  for (const { targetId } of workers) {
    const { heap, webAssembly } = await withWorker(session, targetId, memoryOf);
    others.heap += heap;
    others.webAssembly += webAssembly;
  }
  const [meshes, textures] = await page.evaluate(() => {
    const { scene, engine } = (Reflect.get(window, Symbol.for('baitball.app')) as App).renderer;
    return [scene.meshes.length, engine.getLoadedTexturesCache().length];
  });
  return {
    pageHeap: own.heap,
    workerHeap: others.heap,
    webAssembly: own.webAssembly + others.webAssembly,
    meshes,
    textures,
    workers: workers.length,
    elements: (await session.send('Memory.getDOMCounters')).nodes,
  };
}
