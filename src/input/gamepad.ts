// Gamepads. Browsers send no events for their sticks, so they are read at every frame.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { PAD_BUTTONS, boundAction } from './actions.ts';
import type { Pilot } from './controls.ts';

const DEAD_ZONE = 0.15;
/** At full stick: standoffs a second, and radians a second. */
const FULL = { speed: 0.5, turn: 1.4 };
const TRIGGER = { left: 6, right: 7 };
/** A stick counts as touched when it has moved this far, so that one that is worn or jammed does not. */
const NUDGE = 0.25;

export const beyondDeadZone = (value = 0): number =>
  (Math.sign(value) * Math.max(0, Math.abs(value) - DEAD_ZONE)) / (1 - DEAD_ZONE);

export class Gamepads {
  private readonly pilot: Pilot;
  private pressed = new Set<number>();
  private readonly centred = new Set<string>();
  private heard = [0, 0, 0, 0];

  constructor(pilot: Pilot) {
    this.pilot = pilot;
  }

  advance(seconds: number): void {
    const { cameras, hunt, controls } = this.pilot;
    const pads = connectedPads();
    const axes = [0, 1, 2, 3].map((axis) => pads.reduce((sum, pad) => sum + this.axisOf(pad, axis), 0));
    const pressed = new Set(
      pads.flatMap((pad) => pad.buttons.flatMap((button, n) => (button.pressed ? [n] : []))),
    );
    const fresh = [...pressed].filter((button) => !this.pressed.has(button));
    this.pressed = pressed;
    if (fresh.length > 0 || axes.some((value, n) => Math.abs(value - this.heard[n]) > NUDGE)) {
      this.heard = axes;
      controls.noteInput?.();
    }
    for (const button of fresh)
      boundAction(controls.context, ({ pad }) => pad && pad === PAD_BUTTONS[button])?.();

    const [right, down, lookRight, lookDown] = axes;
    const more = Number(pressed.has(TRIGGER.right)) - Number(pressed.has(TRIGGER.left));
    if (hunt.isPlaying) return hunt.steer('gamepad', { turn: -right, climb: -down, pace: more });
    if (!controls.mayFly) return;
    if (lookRight || lookDown)
      cameras.look(-lookRight * FULL.turn * seconds, -lookDown * FULL.turn * seconds);
    if (right || down || more)
      cameras.shift(new Vector3(-down, -right, more).scaleInPlace(FULL.speed * cameras.standoff * seconds));
  }

  /**
   * In a layout that is not standard only the first stick can be trusted: a further axis may be a trigger, which rests at
   * −1. And no axis counts until it has been seen at its centre.
   */
  private axisOf({ index, id, mapping, axes }: Gamepad, axis: number): number {
    const [value, name] = [beyondDeadZone(axes[axis]), `${index} ${id} ${axis}`];
    if (value === 0) this.centred.add(name);
    return this.centred.has(name) && (axis < 2 || mapping === 'standard') ? value : 0;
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
