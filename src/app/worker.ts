import type { Command } from './protocol.ts';
import { Runner } from './runner.ts';

const runner = new Runner((report) =>
  postMessage(report, { transfer: report.type === 'frame' ? [report.frame.poses.buffer] : [] }),
);

addEventListener('message', ({ data }: MessageEvent<Command>) => runner.obey(data));
