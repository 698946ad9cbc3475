import { range } from '../support/simulate.ts';

export type Point = { x: number; y: number; radiusX?: number; radiusY?: number };

export async function middleOf(locator): Promise<Point> {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Real touches. Each event has its own time, so a tap is a tap however slowly the page handles it. */
export async function fingersOn(page) {
  const session = await page.context().newCDPSession(page);
  const down = new Map<number, Point>();
  let timestamp = 0;
  const send = (type: string, points = [...down]) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([id, point]) => ({ id, ...point })),
      timestamp: (timestamp =
        down.size > 0 && type !== 'touchStart' ? timestamp + 0.03 : Math.max(timestamp, Date.now() / 1000)),
    });
  const fingers = {
    down,
    press: (id: number, point: Point) => (down.set(id, point), send('touchStart')),
    /** They land in one event. */
    pressTogether(points: Point[]) {
      points.forEach((point, id) => down.set(id, point));
      return send('touchStart');
    },
    move(moves: [number, Point][]) {
      for (const [id, point] of moves) down.set(id, point);
      return send('touchMove');
    },
    async lift(id: number) {
      await send('touchEnd', [[id, down.get(id)!]]);
      down.delete(id);
    },
    async cancel() {
      await send('touchCancel', []);
      down.clear();
    },
    async tap(point: Point, id = 10) {
      await fingers.press(id, point);
      await fingers.lift(id);
    },
    /** Each finger goes from its first point to its second, and stays down. */
    async drag(strokes: [Point, Point][], steps = 3, between = async () => {}) {
      for (const [id, [from]] of strokes.entries()) await fingers.press(id, from);
      for (const step of range(steps)) {
        const along = (from: number, to: number) => from + ((step + 1) / steps) * (to - from);
        await fingers.move(strokes.map(([a, b], id) => [id, { x: along(a.x, b.x), y: along(a.y, b.y) }]));
        await between();
      }
    },
    async liftAll() {
      for (const id of Array.from(down.keys())) await fingers.lift(id);
    },
    tapOn: async (locator) => fingers.tap(await middleOf(locator)),
  };
  return fingers;
}
