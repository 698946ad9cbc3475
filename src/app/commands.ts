import { KIND_NAMES } from '../../systems/predation/kinds.ts';
import type { Commands, WaterActions } from '../ui/actions.ts';

/** The simulation and camera actions that a key or a gamepad button can trigger. */
export function commandsOf({ run, hunt, view }: WaterActions): Commands {
  return {
    pause: () => run.togglePause(),
    step: () => run.stepOnce(),
    reset: () => run.reset(),
    find: () => view.findSchool(),
    school: () => view.chooseSchool(run.school + 1),
    camera: () => view.nextCameraMode(),
    mind: () => view.toggleMind(),
    release: () => hunt.release(),
    play: () => hunt.togglePlaying(),
    dismiss: () => hunt.dismiss(),
    rock: () => hunt.dropRock(),
    diver: () => hunt.toggleDiving(),
    next: () => hunt.chooseKind(KIND_NAMES[(KIND_NAMES.indexOf(hunt.kind) + 1) % KIND_NAMES.length]),
    ...Object.fromEntries(KIND_NAMES.map((kind) => [kind, () => hunt.chooseKind(kind)])),
  };
}
