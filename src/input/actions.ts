// Everything that a button, a key or a gamepad can do. The toolbar, the menu, the kiosk, the menus in the scene, the help and
// the docs are all made from this table.
import * as lucide from 'lucide-static';
import { KIND_NAMES, type KindName } from '../../systems/predation/kinds.ts';
import type { ControlName } from '../content/exhibit.ts';
import type { MessageKey } from '../i18n/i18n.ts';
import type { ActionContext, SheetName } from './controls.ts';
import { ownIcon } from './own-icon.ts';

/** The buttons of a standard gamepad, by their numbers. */
// prettier-ignore
export const PAD_BUTTONS = ['A', 'B', 'X', 'Y', 'LB', 'RB', 'LT', 'RT', 'Select', 'Start', 'L3', 'R3', 'Up', 'Down', 'Left', 'Right'] as const;

/** The toolbar is at the foot of the picture, and the corner at its top. `hunters` is the first row of the menu. */
export type Surface = 'toolbar' | 'corner' | 'hunters' | 'menu' | 'headset' | 'dome';

type Test = (context: ActionContext) => unknown;

export interface Action {
  readonly id: string;
  /** Its name in the help, and on its buttons unless it has a `liveLabel`. */
  readonly label: MessageKey;
  readonly liveLabel?: (context: ActionContext) => MessageKey | false;
  /** As SVG. */
  readonly icon?: string | ((context: ActionContext) => string);
  /** Keys go by `code`, their place on the keyboard, and not by the letter printed on them. */
  readonly keys?: readonly string[];
  readonly pad?: (typeof PAD_BUTTONS)[number];
  readonly on?: readonly Surface[];
  /** The entry of an exhibit's `controls` that allows it. With none, an exhibit does not have it. */
  readonly exhibit?: ControlName;
  readonly inLessons?: true;
  /** Whether this page has what it needs. Left out, every page has. */
  readonly needs?: Test;
  /** Whether its buttons show just now. Of actions that share a key or a pad's button, the last that shows is taken. */
  readonly shows?: Test;
  /** For a switch, and for a button that opens something. */
  readonly isOn?: Test;
  readonly isOpen?: Test;
  readonly run: (context: ActionContext) => void;
}

const isPlaying: Test = ({ hunt }) => hunt.isPlaying;
const isWatching: Test = ({ hunt }) => !hunt.isPlaying;
const hasPanels: Test = ({ panels }) => panels;
const hasSceneMenu: Test = ({ sceneMenu }) => sceneMenu;
const hasFullPage: Test = ({ panels }) => panels && !panels.isEmbedded;

const kindAfter = (kind: KindName): KindName =>
  KIND_NAMES[(KIND_NAMES.indexOf(kind) + 1) % KIND_NAMES.length];

const sheet = (id: SheetName): Pick<Action, 'id' | 'label' | 'needs' | 'isOpen' | 'run'> => ({
  id,
  label: id,
  needs: hasPanels,
  isOpen: ({ panels }) => panels?.sheet === id,
  run: ({ panels }) => panels?.toggleSheet(id),
});

/** Closes whatever was opened last. */
function close({ panels, view }: ActionContext): void {
  if (panels?.sheet) panels.toggleSheet(panels.sheet);
  else if (panels?.isLabOpen) panels.toggleLab();
  else if (view.showsMind) view.toggleMind();
}

// prettier-ignore
export const ACTIONS: readonly Action[] = [
  { id: 'dash', label: 'hunt.dash', icon: lucide.Zap, keys: ['ShiftLeft', 'ShiftRight'], pad: 'A', on: ['toolbar'], exhibit: 'play',
    shows: isPlaying, run: ({ hunt }) => hunt.dash() },
  { id: 'release', label: 'release', liveLabel: ({ hunt }) => `release.${hunt.kind}`, icon: ({ hunt }) => ownIcon(hunt.kind), keys: ['KeyP'], pad: 'A',
    on: ['toolbar'], exhibit: 'release', shows: isWatching,
    // An exhibit may have one large button that is wired to this key.
    run: ({ hunt, exhibitControls }) => (exhibitControls && hunt.isPlaying ? hunt.dash() : hunt.release()) },
  { id: 'play', label: 'hunt.play', liveLabel: ({ hunt }) => (hunt.isPlaying ? 'hunt.stop' : `play.${hunt.kind}`),
    icon: ({ hunt }) => (hunt.isPlaying ? lucide.CircleStop : ownIcon('fin')), keys: ['KeyG'], pad: 'Y', on: ['toolbar', 'dome'], exhibit: 'play',
    run: ({ hunt }) => hunt.togglePlaying() },
  ...KIND_NAMES.flatMap((kind, n): Action[] => [
    { id: `release.${kind}`, label: `release.${kind}`, icon: ownIcon(kind), on: ['hunters', 'dome'],
      run: ({ hunt }) => (hunt.chooseKind(kind), hunt.release()) },
    { id: `kind.${kind}`, label: `kind.${kind}`, keys: [`Digit${n + 1}`], on: ['headset'],
      isOn: ({ hunt }) => hunt.kind === kind, run: ({ hunt }) => hunt.chooseKind(kind) },
  ]),
  { id: 'kind.next', label: 'kind.next', icon: ({ hunt }) => ownIcon(kindAfter(hunt.kind)), keys: ['KeyN'], pad: 'LB', exhibit: 'kind',
    run: ({ hunt }) => hunt.chooseKind(kindAfter(hunt.kind)) },
  { id: 'dismiss', label: 'hunt.dismiss', icon: lucide.LogOut, keys: ['KeyX'], pad: 'B', on: ['menu', 'headset', 'dome'], run: ({ hunt }) => hunt.dismiss() },
  { id: 'rock', label: 'hunt.rock', icon: ownIcon('rock'), keys: ['KeyO'], pad: 'X', on: ['menu', 'headset', 'dome'], exhibit: 'rock', run: ({ hunt }) => hunt.dropRock() },
  { id: 'diver', label: 'hunt.dive', icon: lucide.PersonStanding, keys: ['KeyV'], on: ['menu', 'dome'],
    isOn: ({ hunt }) => hunt.isDiving, run: ({ hunt }) => hunt.toggleDiving() },
  { id: 'school', label: 'school.next', icon: lucide.Compass, keys: ['KeyK'], pad: 'R3', on: ['toolbar', 'headset', 'dome'], exhibit: 'fly',
    shows: ({ run, hunt }) => run.schoolNames.length > 0 && !hunt.isPlaying, run: ({ view, run }) => view.chooseSchool(run.school + 1) },
  { id: 'next', label: 'exhibit.next', icon: ownIcon('fish'), keys: ['KeyN'], pad: 'LB', on: ['headset', 'dome'], exhibit: 'next',
    needs: ({ nextScene }) => nextScene, run: ({ nextScene }) => nextScene?.() },
  { id: 'mind', label: 'hunt.mind', icon: lucide.Eye, keys: ['KeyI'], pad: 'Select', on: ['menu', 'dome'],
    isOn: ({ view }) => view.showsMind, run: ({ view }) => view.toggleMind() },
  { id: 'camera', label: 'camera.next', liveLabel: ({ view }) => view.cameraMode !== 'free' && `camera.${view.cameraMode}`, icon: lucide.Video,
    keys: ['KeyC'], pad: 'RB', on: ['menu', 'dome'], run: ({ view }) => view.nextCameraMode() },
  { id: 'find', label: 'find', icon: lucide.LocateFixed, keys: ['KeyF'], pad: 'Up', on: ['menu', 'dome'], inLessons: true, run: ({ view }) => view.findSchool() },
  { id: 'pause', label: 'pause', liveLabel: ({ run }) => run.isPaused && 'play', icon: ({ run }) => (run.isPaused ? lucide.Play : lucide.Pause),
    keys: ['Space'], pad: 'Start', on: ['corner', 'headset', 'dome'], exhibit: 'pause', inLessons: true, run: ({ run }) => run.togglePause() },
  { id: 'step', label: 'step', icon: lucide.StepForward, keys: ['Period'], run: ({ run }) => run.stepOnce() },
  { id: 'reset', label: 'reset', icon: lucide.RotateCcw, keys: ['KeyR'], on: ['menu', 'dome'], run: ({ run }) => run.reset() },
  { ...sheet('rules'), icon: lucide.SlidersHorizontal, on: ['menu', 'dome'] },
  { id: 'sound', label: 'sound', icon: lucide.Volume2, keys: ['KeyM'], on: ['menu', 'dome'], exhibit: 'sound',
    needs: ({ speaker }) => speaker, isOn: ({ speaker }) => speaker?.isOn, run: ({ speaker }) => speaker?.setOn(!speaker.isOn) },
  { ...sheet('scenes'), icon: lucide.Images, on: ['toolbar'], shows: isWatching },
  { ...sheet('lessons'), icon: lucide.GraduationCap, on: ['toolbar'], needs: hasFullPage, shows: isWatching },
  { ...sheet('menu'), icon: lucide.Ellipsis, on: ['toolbar'] },
  { id: 'headset', label: 'headset', liveLabel: ({ isInHeadset }) => !!isInHeadset && 'headset.leave', icon: lucide.Glasses, on: ['corner', 'headset'],
    needs: ({ toggleHeadset }) => toggleHeadset, run: ({ toggleHeadset }) => toggleHeadset?.() },
  { id: 'lab', label: 'lab', icon: lucide.FlaskConical, keys: ['KeyL'], on: ['corner'],
    needs: hasFullPage, isOpen: ({ panels }) => panels?.isLabOpen, run: ({ panels }) => panels?.toggleLab() },
  { ...sheet('help'), icon: lucide.CircleQuestionMark, keys: ['KeyH'], on: ['corner'] },
  { id: 'close', label: 'close', keys: ['Escape'], pad: 'Down', needs: hasPanels, run: close },
  { id: 'dome.choose', label: 'dome.choose', pad: 'A', needs: hasSceneMenu, shows: ({ sceneMenu }) => sceneMenu?.isOpen,
    run: ({ sceneMenu }) => sceneMenu?.choose() },
  { id: 'dome.previous', label: 'dome.previous', pad: 'Left', needs: hasSceneMenu, run: ({ sceneMenu }) => sceneMenu?.move(-1) },
  { id: 'dome.next', label: 'dome.next', pad: 'Right', needs: hasSceneMenu, run: ({ sceneMenu }) => sceneMenu?.move(1) },
];

export const actionNamed = (id: string): Action => ACTIONS.find((action) => action.id === id)!;

/** The actions that a page has. */
export function actionsIn(context: ActionContext): Action[] {
  const { exhibitControls, isLesson } = context;
  const isAllowed = ({ exhibit, inLessons }: Action): unknown =>
    exhibitControls ? exhibit && exhibitControls.includes(exhibit) : !isLesson || inLessons;
  return ACTIONS.filter((action) => isAllowed(action) && (!action.needs || action.needs(context)));
}

export const isShown = ({ shows }: Action, context: ActionContext): boolean => !shows || !!shows(context);

export const actionsOn = (surface: Surface, context: ActionContext): Action[] =>
  actionsIn(context).filter((action) => action.on?.includes(surface) && isShown(action, context));

export const labelOf = ({ label, liveLabel }: Action, context: ActionContext): MessageKey =>
  liveLabel?.(context) || label;

/** The action that a key or a gamepad's button stands for just now. */
export function boundAction(
  context: ActionContext | undefined,
  isBound: (action: Action) => unknown,
): (() => void) | undefined {
  if (!context) return undefined;
  const bound = actionsIn(context).filter(isBound);
  const action = bound.findLast((each) => isShown(each, context)) ?? bound.at(0);
  return action && (() => action.run(context));
}
