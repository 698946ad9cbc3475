import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { KIND_NAMES } from '../../systems/predators/kinds.ts';
import type { Cameras } from '../view/cameras/cameras.ts';
import type { Actions } from './actions.ts';

/** A share of the camera's standoff each second, so that a school of any size takes as long to cross. */
const SPEED = 0.25;
const HURRY = 3;
const TURN_RADIANS_PER_SECOND = 1.2;
/** After a longer stall, the camera does not make up the whole way. */
const LONGEST_SECONDS = 2;

// Keys go by `code`, their place on the keyboard, and not by the letter printed on them.
const COMMANDS = new Map<string, (actions: Actions) => void>([
  ['Space', ({ run }) => run.togglePause()],
  ['Period', ({ run }) => run.stepOnce()],
  ['KeyR', ({ run }) => run.reset()],
  ['KeyF', ({ view }) => view.findSchool()],
  ['KeyC', ({ view }) => view.nextMode()],
  ['KeyI', ({ view }) => view.toggleMind()],
  ['KeyH', ({ corner }) => corner().toggleHelp()],
  ['KeyL', ({ corner }) => corner().toggleLab()],
  ['KeyM', ({ corner }) => corner().toggleSound()],
  ['Escape', ({ corner }) => corner().close()],
  ['KeyP', ({ hunt }) => hunt.release()],
  ['KeyG', ({ hunt }) => hunt.togglePlaying()],
  ['KeyX', ({ hunt }) => hunt.dismiss()],
  ['KeyO', ({ hunt }) => hunt.dropRock()],
  ['KeyV', ({ hunt }) => hunt.toggleDiving()],
  ['ShiftLeft', ({ hunt }) => hunt.dash()],
  ['ShiftRight', ({ hunt }) => hunt.dash()],
  ...KIND_NAMES.map((kind, n) => [`Digit${n + 1}`, ({ hunt }: Actions) => hunt.chooseKind(kind)] as const),
]);
const AXES = {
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
  return target instanceof HTMLButtonElement && code === 'Space';
}

export class Keyboard {
  private readonly cameras: Cameras;
  private readonly hunt: Actions['hunt'];
  private readonly held = new Set<string>();
  private hurries = false;
  private flownTo = performance.now();

  constructor(cameras: Cameras, actions: Actions) {
    this.cameras = cameras;
    this.hunt = actions.hunt;
    addEventListener('keydown', (event) => {
      this.note(event);
      if (event.ctrlKey || event.metaKey || event.altKey || isForControl(event)) return;
      const command = COMMANDS.get(event.code);
      if (command || STEERING.has(event.code)) event.preventDefault();
      if (STEERING.has(event.code)) this.held.add(event.code);
      if (command && !event.repeat) command(actions);
      this.advance();
    });
    addEventListener('keyup', (event) => {
      this.note(event);
      this.held.delete(event.code);
      this.advance();
    });
    // A key that is let go in another window sends nothing here.
    addEventListener('blur', () => this.held.clear());
  }

  /** Flies on to the present, or steers the predator. It is also done at each key event, so a tap between two frames still counts. */
  advance(): void {
    const now = performance.now();
    const seconds = Math.min((now - this.flownTo) / 1000, LONGEST_SECONDS);
    this.flownTo = now;
    const along = ([more, less]: string[]): number =>
      Number(this.held.has(more)) - Number(this.held.has(less));
    if (this.hunt.isPlaying) {
      const [turn, climb] = [along(AXES.left) + along(AXES.yaw), along(AXES.up) + along(AXES.pitch)];
      return this.hunt.steer('keyboard', { turn, climb, pace: along(AXES.ahead) });
    }
    const [yaw, pitch] = [AXES.yaw, AXES.pitch].map(
      (keys) => along(keys) * TURN_RADIANS_PER_SECOND * seconds,
    );
    if (yaw !== 0 || pitch !== 0) this.cameras.look(yaw, pitch);
    const wish = new Vector3(along(AXES.ahead), along(AXES.left), along(AXES.up)).normalize();
    this.cameras.fly(wish.scaleInPlace(SPEED * this.cameras.standoff * (this.hurries ? HURRY : 1)), seconds);
  }

  private note({ shiftKey }: KeyboardEvent): void {
    this.advance();
    this.hurries = shiftKey;
  }
}
