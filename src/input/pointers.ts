// Mouse and touch. Every pointer counts alone, so one that rests on the screen gets in no other's way. Dragging needs no
// pointer lock, so there is none for the browser to refuse.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { FIELD_OF_VIEW } from '../render/cameras/flight.ts';
import type { Pilot } from './controls.ts';

/** Standoffs flown for a pinch, a slide or a scroll across the whole picture. */
const PINCH = 1.5;
const SLIDE = 0.8;
const SCROLL = 0.5;
const PIXELS_PER_LINE = 30;
const PRIMARY_BUTTON = 1;
/** A press that strays no further, and lasts no longer, is a tap. A finger is less steady than a mouse. */
const TAP = { pixels: { mouse: 8, other: 14 }, milliseconds: 600 };
/** Two fingers are of one hand if they are this near, in pixels or as a share of the picture, and act this close in time. */
const HAND = { pixels: 420, share: 0.4, milliseconds: 500 };
/** A palm is one contact that is this wide, or so many that land together within half a hand. */
const PALM = { pixels: 90, contacts: 3, milliseconds: 200 };
/** A drag across this share of the picture steers a predator as hard as it can go. */
const FULL_STICK = 0.2;
/** A finger that has not moved for this many milliseconds has stopped steering. */
const STALE = 5000;

interface Point {
  x: number;
  y: number;
}

interface Contact extends Point {
  readonly type: string;
  readonly start: Point;
  readonly downAt: number;
  movedAt: number;
  /** A `press` may yet be a tap. A `held` one cannot, but may yet be a drag. A `palm` does nothing until it lifts. */
  state: 'press' | 'held' | 'drag' | 'palm';
}

const gap = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * One finger or the mouse looks around; two fingers, the wheel or another button fly; and a tap releases a predator or
 * picks a fish. While the visitor plays one, a drag steers it and a tap dashes.
 */
export class Pointers {
  private readonly canvas: HTMLCanvasElement;
  private readonly pilot: Pilot;
  private readonly contacts = new Map<number, Contact>();

  constructor(canvas: HTMLCanvasElement, pilot: Pilot) {
    const { signal } = (this.pilot = pilot);
    this.canvas = canvas;
    canvas.addEventListener('pointerdown', (event) => this.press(event));
    canvas.addEventListener('wheel', (event) => this.scroll(event), { passive: false });
    canvas.addEventListener('contextmenu', (event) => event.preventDefault());
    addEventListener('pointermove', (event) => this.move(event), { signal });
    for (const type of ['pointerup', 'pointercancel'] as const)
      addEventListener(type, (event) => this.lift(event), { capture: true, signal });
    // When the screen is turned, a finger's next position has nothing to do with its last.
    for (const type of ['resize', 'blur']) addEventListener(type, () => this.contacts.clear(), { signal });
  }

  /** Steers the played predator by the drags that are under way. */
  advance(): void {
    const { hunt } = this.pilot;
    if (!hunt.isPlaying) return;
    const stick = { turn: 0, climb: 0, pace: 0 };
    const full = FULL_STICK * this.picture();
    for (const { type, state, movedAt, start, x, y } of this.contacts.values()) {
      if (state !== 'drag' || (type !== 'mouse' && performance.now() - movedAt > STALE)) continue;
      stick.turn += (start.x - x) / full;
      stick.climb += (start.y - y) / full;
    }
    hunt.steer('pointer', stick);
  }

  private picture(): number {
    return Math.min(this.canvas.clientWidth, this.canvas.clientHeight);
  }

  /** The other contacts that may be of the same hand. */
  private near(contact: Contact, share = 1): Contact[] {
    const reach = share * Math.max(HAND.pixels, HAND.share * this.picture());
    return [...this.contacts.values()].filter(
      (other) => other !== contact && other.type === contact.type && gap(other, contact) < reach,
    );
  }

  private press({
    pointerId,
    pointerType: type,
    isPrimary,
    button,
    timeStamp,
    clientX: x,
    clientY: y,
    width,
  }: PointerEvent): void {
    const { contacts } = this;
    // The first finger of a touch: any others that are still listed have gone without saying so.
    if (isPrimary) for (const [id, other] of contacts) if (other.type === type) contacts.delete(id);
    const state = button === 0 ? 'press' : 'held';
    const contact: Contact = { type, x, y, start: { x, y }, downAt: timeStamp, movedAt: -Infinity, state };
    contacts.set(pointerId, contact);
    const together = this.near(contact, 0.5).filter(({ downAt }) => timeStamp - downAt < PALM.milliseconds);
    if (width > PALM.pixels) contact.state = 'palm';
    if (together.length + 1 >= PALM.contacts) for (const each of [contact, ...together]) each.state = 'palm';
  }

  private move({ pointerId, pointerType, buttons, timeStamp, clientX: x, clientY: y }: PointerEvent): void {
    const { cameras, hunt, controls } = this.pilot;
    if (pointerType === 'mouse' && buttons === 0) this.contacts.delete(pointerId);
    const contact = this.contacts.get(pointerId);
    if (!contact || contact.state === 'palm') return;
    // A finger that trembles, in a tap or at rest, must not move the camera.
    const isSteady = contact.state !== 'drag' || timeStamp - contact.movedAt > HAND.milliseconds;
    if (isSteady && gap(contact, { x, y }) <= TAP.pixels[pointerType === 'mouse' ? 'mouse' : 'other']) return;
    const last = { x: contact.x, y: contact.y };
    const [dx, dy] = [x - last.x, y - last.y];
    Object.assign(contact, { x, y, movedAt: timeStamp, state: 'drag' });
    controls.noteInput?.();
    if (hunt.isPlaying || !controls.mayFly) return this.advance();
    const [other] = this.partnersOf(contact);
    // The finger that stays still in a pinch is no tap.
    if (other?.state === 'press') other.state = 'held';
    // The water follows the finger.
    if (other) this.fly(PINCH * (gap(contact, other) - gap(last, other)), (SLIDE * dx) / 2, (SLIDE * dy) / 2);
    else if (buttons > PRIMARY_BUTTON) this.fly(0, SLIDE * dx, SLIDE * dy);
    else cameras.look((FIELD_OF_VIEW * dx) / this.picture(), (FIELD_OF_VIEW * dy) / this.picture());
  }

  /** The fingers that a moving one may be pinching with, nearest first: those that landed with it, or are moving too. */
  private partnersOf(contact: Contact): Contact[] {
    const isPartner = ({ state, downAt, movedAt }: Contact): boolean =>
      state !== 'palm' &&
      Math.min(Math.abs(downAt - contact.downAt), contact.movedAt - movedAt) < HAND.milliseconds;
    return this.near(contact)
      .filter(isPartner)
      .toSorted((a, b) => gap(a, contact) - gap(b, contact));
  }

  private lift({ type, pointerId, timeStamp }: PointerEvent): void {
    const { hunt, controls } = this.pilot;
    const contact = this.contacts.get(pointerId);
    if (!contact) return;
    this.contacts.delete(pointerId);
    this.advance();
    if (type !== 'pointerup' || contact.state !== 'press' || timeStamp - contact.downAt > TAP.milliseconds)
      return;
    if (hunt.isPlaying) return hunt.dash();
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { x, y } = contact.start;
    controls.tap([(2 * (x - left) - width) / this.picture(), (height - 2 * (y - top)) / this.picture()]);
  }

  private scroll(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    if (this.pilot.controls.mayFly) this.fly(-SCROLL * pixels, 0, 0);
  }

  private fly(ahead: number, left: number, up: number): void {
    const { cameras } = this.pilot;
    cameras.shift(new Vector3(ahead, left, up).scaleInPlace(cameras.standoff / this.picture()));
  }
}
