import type { Frame, FrameBlend } from '../render/frame.ts';
import { FRAME_POOL } from './protocol.ts';

/** In milliseconds: the extra delay that covers a late frame, and the largest total delay. */
const DELAY = { slack: 12, most: 1000 };
const SMOOTHING = 0.1;

/** Buffers the latest frames and plays them slightly late, so that there is always a next one to interpolate toward. */
export class Playback {
  private readonly frames: Frame[] = [];
  private readonly recycle: (frame: Frame) => void;
  private delay = 50;
  private playhead = -Infinity;

  constructor(recycle: (frame: Frame) => void) {
    this.recycle = recycle;
  }

  get latest(): Frame | undefined {
    return this.frames.at(-1);
  }

  /** The second-latest frame and the latest. */
  lastTwo(): [Frame, Frame] {
    const [before, after = before] = this.frames.slice(-2);
    return [before, after];
  }

  add(frame: Frame, now: number): void {
    const { latest } = this;
    // The delay must cover the time since the previous frame. Frames sent during a pause say nothing of that, and are
    // ignored.
    if (latest && frame.step > latest.step) {
      this.delay += SMOOTHING * (Math.min(now - latest.stamp + DELAY.slack, DELAY.most) - this.delay);
    }
    this.frames.push(frame);
    this.drop(this.frames.length - (FRAME_POOL - 2));
  }

  clear(): void {
    this.drop(this.frames.length);
  }

  /** It never waits: with no newer frame, it stays on the last. */
  at(now: number): FrameBlend | undefined {
    const { frames } = this;
    this.playhead = Math.max(this.playhead, now - this.delay);
    while (frames.length > 1 && frames[1].stamp <= this.playhead) this.drop(1);
    if (frames.length === 0) return undefined;
    const [before, after = before] = frames;
    const span = after.stamp - before.stamp;
    return { before, after, blend: span > 0 ? Math.max(0, (this.playhead - before.stamp) / span) : 1 };
  }

  private drop(count: number): void {
    for (const frame of this.frames.splice(0, count)) this.recycle(frame);
  }
}
