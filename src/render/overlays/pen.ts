// Collects lines for the mesh of `addStrokes` to draw. It needs no graphics, so the worker can use it.

/** Twelve floats a stroke: each end with its width in pixels, and then the colour with its opacity. */
export const STROKE_FLOATS = 12;

export interface Ink {
  readonly colour: readonly number[];
  readonly opacity: number;
  readonly width: number;
}

export type Point = readonly number[];

export class Pen {
  private readonly floats: number[] = [];

  /** With an `endWidth` of 0, it is an arrow's head. */
  line(from: Point, to: Point, { colour, opacity, width }: Ink, endWidth = width): void {
    this.floats.push(...from, width, ...to, endWidth, ...colour, opacity);
  }

  path(points: readonly Point[], ink: Ink): void {
    for (let n = 1; n < points.length; n++) this.line(points[n - 1], points[n], ink);
  }

  strokes(): Float32Array {
    return Float32Array.from(this.floats);
  }
}
