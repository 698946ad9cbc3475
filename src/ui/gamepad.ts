// A gamepad in the standard layout. Browsers send no events for its sticks, so it is read at every frame.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { KIND_NAMES } from '../../systems/predators/kinds.ts';
import type { Cameras } from '../view/cameras/cameras.ts';
import type { Actions } from './actions.ts';

const DEAD_ZONE = 0.15;
/** At full stick: standoffs a second, and radians a second. */
const FULL = { speed: 0.5, turn: 1.4 };
const BUTTON = {
  a: 0,
  b: 1,
  x: 2,
  y: 3,
  leftBumper: 4,
  rightBumper: 5,
  select: 8,
  leftTrigger: 6,
  rightTrigger: 7,
  start: 9,
};

const beyondDeadZone = (value = 0): number =>
  (Math.sign(value) * Math.max(0, Math.abs(value) - DEAD_ZONE)) / (1 - DEAD_ZONE);

export class Gamepads {
  private readonly cameras: Cameras;
  private readonly actions: Actions;
  private pressed = new Set<number>();

  constructor(cameras: Cameras, actions: Actions) {
    this.cameras = cameras;
    this.actions = actions;
  }

  advance(seconds: number): void {
    const { cameras } = this;
    const { hunt } = this.actions;
    const pads = connectedPads();
    const [right, down, lookRight, lookDown] = [0, 1, 2, 3].map((axis) =>
      pads.reduce((sum, pad) => sum + beyondDeadZone(pad.axes[axis]), 0),
    );
    const pressed = new Set(
      pads.flatMap((pad) => pad.buttons.flatMap((button, n) => (button.pressed ? [n] : []))),
    );
    const more = Number(pressed.has(BUTTON.rightTrigger)) - Number(pressed.has(BUTTON.leftTrigger));
    for (const button of pressed) if (!this.pressed.has(button)) this.press(button);
    this.pressed = pressed;

    if (hunt.isPlaying) return hunt.steer('gamepad', { turn: -right, climb: -down, pace: more });
    if (lookRight || lookDown)
      cameras.look(-lookRight * FULL.turn * seconds, -lookDown * FULL.turn * seconds);
    if (right || down || more)
      cameras.shift(new Vector3(-down, -right, more).scaleInPlace(FULL.speed * cameras.standoff * seconds));
  }

  private press(button: number): void {
    const { hunt, run, view } = this.actions;
    if (button === BUTTON.a && hunt.isPlaying) hunt.dash();
    else if (button === BUTTON.a) hunt.release();
    else if (button === BUTTON.b) hunt.dismiss();
    else if (button === BUTTON.x) hunt.dropRock();
    else if (button === BUTTON.y) hunt.togglePlaying();
    else if (button === BUTTON.leftBumper)
      hunt.chooseKind(KIND_NAMES[(KIND_NAMES.indexOf(hunt.kind) + 1) % KIND_NAMES.length]);
    else if (button === BUTTON.start) run.togglePause();
    else if (button === BUTTON.rightBumper) view.nextMode();
    else if (button === BUTTON.select) view.toggleMind();
  }
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // A page that is embedded, or not served securely, may be denied them.
    return [];
  }
}
