import { hasSolids } from '../scenario/scenario.ts';
import { loadRapier } from '../simulation/rapier.ts';
import type { Order } from './protocol.ts';
import { rapierSource } from './rapier-source.ts';
import { Runner } from './runner.ts';

const runner = new Runner((report) =>
  postMessage(report, { transfer: report.type === 'frame' ? [report.frame.poses.buffer] : [] }),
);

const needsRapier = (order: Order): boolean =>
  order.type === 'load' ? hasSolids(order.scenario) : order.type === 'act' && order.act.kind === 'rock';

async function obey(order: Order): Promise<void> {
  // If it does not come, the order fails and says why.
  if (needsRapier(order)) await loadRapier(rapierSource).catch(() => {});
  runner.obey(order);
}

/** Orders keep their turn while Rapier loads. Frames go on meanwhile, so their memory must not wait. */
let earlier = Promise.resolve();
addEventListener('message', ({ data }: MessageEvent<Order>) => {
  if (data.type === 'recycle') runner.obey(data);
  else earlier = earlier.then(() => obey(data));
});
