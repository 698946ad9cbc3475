import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { boundAction } from './actions.ts';
import type { Pilot } from './controls.ts';
import { learnKey, learnLayout } from './key-names.ts';

/** A share of the camera's standoff each second, so that a school of any size takes as long to cross. */
const SPEED = 0.25;
const HURRY = 3;
const TURN_RADIANS_PER_SECOND = 1.2;
/** After a longer stall, the camera does not make up the whole way. */
const LONGEST_SECONDS = 2;

/** The keys that fly and steer, by their places. The first of a pair is the positive way. */
export const AXES = {
  ahead: ['KeyW', 'KeyS'],
  left: ['KeyA', 'KeyD'],
  up: ['KeyE', 'KeyQ'],
  yaw: ['ArrowLeft', 'ArrowRight'],
  pitch: ['ArrowUp', 'ArrowDown'],
};
const STEERING = new Set(Object.values(AXES).flat());

/** Whether a key is meant for the HTML control that has the focus. */
function isForControl({ code, target }: KeyboardEvent): boolean {
  if (target instanceof HTMLSelectElement) return code !== 'Escape';
  if (target instanceof HTMLInputElement) return code === 'Space' || code.startsWith('Arrow');
  // An open sheet scrolls by its keys.
  if (target instanceof Element && target.closest('.scrolls') && code.startsWith('Arrow')) return true;
  return code === 'Space' && target instanceof Element && target.matches('button, summary');
}

export class Keyboard {
  private readonly pilot: Pilot;
  private readonly held = new Set<string>();
  private hurries = false;
  private flownTo = performance.now();

  constructor(pilot: Pilot, keys: EventTarget) {
    const { signal } = (this.pilot = pilot);
    keys.addEventListener('keydown', (event) => this.press(event as KeyboardEvent), { signal });
    addEventListener('keyup', (event) => this.lift(event), { signal });
    // A key that is let go in another window, or under a menu, sends nothing here.
    for (const type of ['blur', 'visibilitychange', 'contextmenu'])
      addEventListener(type, () => this.forget(), { signal });
    void learnLayout();
  }

  /** Flies on to the present, or steers the predator. It is also done at each key event, so a tap between two frames still counts. */
  advance(): void {
    const { cameras, hunt, controls } = this.pilot;
    const now = performance.now();
    const seconds = Math.min((now - this.flownTo) / 1000, LONGEST_SECONDS);
    this.flownTo = now;
    const along = ([more, less]: string[]): number =>
      Number(this.held.has(more)) - Number(this.held.has(less));
    if (hunt.isPlaying) {
      const [turn, climb] = [along(AXES.left) + along(AXES.yaw), along(AXES.up) + along(AXES.pitch)];
      return hunt.steer('keyboard', { turn, climb, pace: along(AXES.ahead) });
    }
    if (!controls.mayFly) return;
    const [yaw, pitch] = [AXES.yaw, AXES.pitch].map(
      (keys) => along(keys) * TURN_RADIANS_PER_SECOND * seconds,
    );
    if (yaw !== 0 || pitch !== 0) cameras.look(yaw, pitch);
    const wish = new Vector3(along(AXES.ahead), along(AXES.left), along(AXES.up)).normalize();
    cameras.fly(wish.scaleInPlace(SPEED * cameras.standoff * (this.hurries ? HURRY : 1)), seconds);
  }

  private press(event: KeyboardEvent): void {
    const { code, repeat } = event;
    this.note(event);
    if (event.ctrlKey || event.metaKey || event.altKey || isForControl(event)) return;
    learnKey(event);
    const command = boundAction(this.pilot.controls.context, ({ keys }) => keys?.includes(code));
    if (command || STEERING.has(code)) event.preventDefault();
    if (STEERING.has(code)) this.held.add(code);
    if (!repeat) command?.();
    this.advance();
  }

  private lift(event: KeyboardEvent): void {
    this.note(event);
    this.held.delete(event.code);
    this.advance();
  }

  private note({ shiftKey, metaKey }: KeyboardEvent): void {
    this.advance();
    this.hurries = shiftKey;
    // While Command is down, macOS sends no `keyup` for other keys.
    if (metaKey) this.forget();
  }

  private forget(): void {
    this.advance();
    this.held.clear();
    this.hurries = false;
  }
}
