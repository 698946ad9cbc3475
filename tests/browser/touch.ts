type Point = readonly [x: number, y: number];

/** Real touches, as the browser gets them from a screen. Fingers go by number, and stay down until they are lifted. */
export async function touchscreen(page) {
  const session = await page.context().newCDPSession(page);
  const fingers = new Map<number, { id: number; x: number; y: number; radiusX: number; radiusY: number }>();
  // The events carry their own times, so that a busy machine cannot turn a tap into a long press.
  let timestamp = Date.now() / 1000;
  const send = (type, touchPoints = [...fingers.values()]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (timestamp += 0.016) });

  const screen = {
    /** Lets some seconds pass on the touches' clock. */
    rest: (seconds) => void (timestamp += seconds),
    async down(id: number, [x, y]: Point, radius = 8) {
      if (fingers.size === 0) timestamp = Math.max(timestamp, Date.now() / 1000);
      fingers.set(id, { id, x, y, radiusX: radius, radiusY: radius });
      await send('touchStart');
    },
    /** Moves some fingers together, each to its point. */
    async move(goals: Record<number, Point>, steps = 3) {
      for (let left = steps; left > 0; left--) {
        for (const [id, [x, y]] of Object.entries(goals)) {
          const finger = fingers.get(Number(id))!;
          Object.assign(finger, { x: finger.x + (x - finger.x) / left, y: finger.y + (y - finger.y) / left });
        }
        await send('touchMove');
      }
    },
    async up(...ids: number[]) {
      for (const id of ids) {
        await send('touchEnd', [fingers.get(id)!]);
        fingers.delete(id);
      }
    },
    async cancel() {
      fingers.clear();
      await send('touchCancel');
    },
    async tap(point: Point, id = 15) {
      await screen.down(id, point);
      await screen.up(id);
    },
    async swipe(from: Point, to: Point, id = 14) {
      await screen.down(id, from);
      await screen.move({ [id]: to }, 8);
      await screen.up(id);
    },
  };
  return screen;
}

export async function middleOf(locator): Promise<Point> {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}
