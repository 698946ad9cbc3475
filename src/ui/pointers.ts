// Mouse and touch. Dragging needs no pointer lock, so there is none for the browser to refuse.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { FIELD_OF_VIEW, type Flight } from '../view/flight.ts';

/** Standoffs flown for a pinch, a slide or a scroll across the whole picture. */
const PINCH = 1.5;
const SLIDE = 0.8;
const SCROLL = 0.5;
const PIXELS_PER_LINE = 30;
const PRIMARY_BUTTON = 1;

interface Point {
  readonly x: number;
  readonly y: number;
}

const gap = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** One finger or the mouse looks around; two fingers, the wheel or another button fly. */
export function watchPointers(
  canvas: HTMLCanvasElement,
  flight: Flight,
  isCovered: (x: number, y: number) => boolean,
): void {
  const down = new Map<number, Point>();
  const picture = (): number => Math.min(canvas.clientWidth, canvas.clientHeight);
  const fly = (ahead: number, left: number, up: number): void =>
    flight.shift(new Vector3(ahead, left, up).scaleInPlace(flight.standoff / picture()));

  canvas.addEventListener('pointerdown', ({ pointerId, isPrimary, clientX: x, clientY: y }) => {
    // The first finger of a touch: any others that are still listed have gone without saying so.
    if (isPrimary) down.clear();
    if (!isCovered(x, y)) down.set(pointerId, { x, y });
  });
  addEventListener('pointermove', ({ pointerId, pointerType, buttons, clientX: x, clientY: y }) => {
    if (pointerType === 'mouse' && buttons === 0) down.delete(pointerId);
    const last = down.get(pointerId);
    if (!last) return;
    const other = [...down].find(([id]) => id !== pointerId)?.[1];
    const [dx, dy] = [x - last.x, y - last.y];
    down.set(pointerId, { x, y });
    // The water follows the finger. More than two fingers are a hand at rest on the screen.
    if (down.size > 2) return;
    if (other) fly(PINCH * (gap({ x, y }, other) - gap(last, other)), (SLIDE * dx) / 2, (SLIDE * dy) / 2);
    else if (buttons > PRIMARY_BUTTON) fly(0, SLIDE * dx, SLIDE * dy);
    else flight.look((FIELD_OF_VIEW * dx) / picture(), (FIELD_OF_VIEW * dy) / picture());
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    addEventListener(type, ({ pointerId }) => down.delete(pointerId), { capture: true });
  }
  const scroll = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    if (!isCovered(event.clientX, event.clientY)) fly(-SCROLL * pixels, 0, 0);
  };
  canvas.addEventListener('wheel', scroll, { passive: false });
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
}
