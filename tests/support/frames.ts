import { FrameBuilder } from '../../src/render/extract/frame-builder.ts';
import type { ViewOptions } from '../../src/render/frame.ts';
import { advance, simulate } from './simulate.ts';

export const VIEW: ViewOptions = {
  colouring: 'natural',
  hasTrails: false,
  showsMind: false,
  reducesMotion: false,
};

/** A scenario's first frame and so many more, each `steps` after the last. */
export function* framesOf(file, count: number, view: Partial<ViewOptions> = {}, steps = 1) {
  const simulation = simulate(file);
  const builder = new FrameBuilder(simulation);
  for (let n = 0; n <= count; n++) {
    yield { simulation, ...builder.frame({ stamp: 0, viewOptions: { ...VIEW, ...view }, isPaused: false }) };
    advance(simulation, steps);
  }
}
