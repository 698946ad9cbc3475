// Mouse and touch. Dragging needs no pointer lock, so there is none for the browser to refuse.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { FIELD_OF_VIEW } from '../render/cameras/flight.ts';
import type { Pilot } from './actions.ts';

/** Standoffs flown for a pinch, a slide or a scroll across the whole picture. */
const PINCH = 1.5;
const SLIDE = 0.8;
const SCROLL = 0.5;
const PIXELS_PER_LINE = 30;
const PRIMARY_BUTTON = 1;
/** A press that strays no further, and lasts no longer, is a tap. */
const TAP = { pixels: 8, milliseconds: 600 };
/** A drag across this share of the picture steers a predator as hard as it can go. */
const FULL_STICK = 0.2;

interface Point {
  readonly x: number;
  readonly y: number;
}

const gap = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * One finger or the mouse looks around; two fingers, the wheel or another button fly; and a tap releases a predator or picks a fish.
 * While the visitor plays one, the first finger steers it and a tap dashes.
 */
export function watchPointers(canvas: HTMLCanvasElement, { cameras, hunt, controls, signal }: Pilot): void {
  const down = new Map<number, Point>();
  /** The first finger's press. */
  let press: (Point & { readonly id: number; readonly time: number; isTap: boolean }) | undefined;
  const picture = (): number => Math.min(canvas.clientWidth, canvas.clientHeight);
  const fly = (ahead: number, left: number, up: number): void =>
    cameras.shift(new Vector3(ahead, left, up).scaleInPlace(cameras.standoff / picture()));

  const steer = (turn: number, climb: number): void => {
    const full = FULL_STICK * picture();
    if (hunt.isPlaying) hunt.steer('pointer', { turn: turn / full, climb: climb / full, pace: 0 });
  };
  const tap = ({ x, y }: Point): void => {
    if (hunt.isPlaying) return hunt.dash();
    const { left, top, width, height } = canvas.getBoundingClientRect();
    controls.tap([(2 * (x - left) - width) / picture(), (height - 2 * (y - top)) / picture()]);
  };

  canvas.addEventListener(
    'pointerdown',
    ({ pointerId: id, isPrimary, button, timeStamp: time, clientX: x, clientY: y }) => {
      // The first finger of a touch: any others that are still listed have gone without saying so.
      if (isPrimary) down.clear();
      if (controls.covers?.(x, y)) return;
      down.set(id, { x, y });
      if (down.size === 1) press = { id, x, y, time, isTap: button === 0 };
      else if (press) press.isTap = false;
      // A second finger dashes while the first steers.
      if (down.size === 2) hunt.dash();
    },
  );
  const move = ({ pointerId, pointerType, buttons, clientX: x, clientY: y }: PointerEvent): void => {
    if (pointerType === 'mouse' && buttons === 0) down.delete(pointerId);
    const last = down.get(pointerId);
    if (!last) return;
    const other = [...down].find(([id]) => id !== pointerId)?.[1];
    const [dx, dy] = [x - last.x, y - last.y];
    down.set(pointerId, { x, y });
    if (press?.id === pointerId) {
      press.isTap &&= gap(press, { x, y }) <= TAP.pixels;
      // A finger that trembles in a tap must not take the camera off the school.
      if (press.isTap) return;
      steer(press.x - x, press.y - y);
    }
    if (hunt.isPlaying || !controls.mayFly) return;
    // The water follows the finger. More than two fingers are a hand at rest on the screen.
    if (down.size > 2) return;
    if (other) fly(PINCH * (gap({ x, y }, other) - gap(last, other)), (SLIDE * dx) / 2, (SLIDE * dy) / 2);
    else if (buttons > PRIMARY_BUTTON) fly(0, SLIDE * dx, SLIDE * dy);
    else cameras.look((FIELD_OF_VIEW * dx) / picture(), (FIELD_OF_VIEW * dy) / picture());
  };
  addEventListener('pointermove', move, { signal });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    const lift = ({ pointerId, timeStamp }: PointerEvent): void => {
      down.delete(pointerId);
      if (press?.id !== pointerId) return;
      if (type === 'pointerup' && press.isTap && timeStamp - press.time <= TAP.milliseconds) tap(press);
      press = undefined;
      steer(0, 0);
    };
    addEventListener(type, lift, { capture: true, signal });
  }
  const scroll = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    if (controls.mayFly && !controls.covers?.(event.clientX, event.clientY)) fly(-SCROLL * pixels, 0, 0);
  };
  canvas.addEventListener('wheel', scroll, { passive: false });
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
}
