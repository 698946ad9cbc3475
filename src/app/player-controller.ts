import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Triple } from '../../systems/core/vector.ts';
import type { Arrival } from '../../systems/predation/components.ts';
import type { KindName } from '../../systems/predation/kinds.ts';
import type { InputAxes } from '../../systems/predation/player-control.ts';
import type { ScreenPoint } from '../render/aim.ts';
import type { Entrance } from '../render/entrance.ts';
import type { Frame } from '../render/frame.ts';
import type { CommandBody } from '../scenario/scenario.ts';
import type { Device, HuntActions } from '../input/controls.ts';

/**
 * To keep recordings short, axes are rounded to this many steps each way, and the diver's position is sent at most
 * this often.
 */
const NOTCHES = 16;
const DIVER_MILLISECONDS = 60;

/** Adding 0 turns −0 into 0, since a recording would lose the sign. */
const rounded = (point: Vector3): Triple =>
  point.asArray().map((coordinate) => Number(coordinate.toPrecision(6)) + 0) as unknown as Triple;

/** Turns the visitor's hunting input into commands. It affects the simulation in no other way. */
export class PlayerController implements HuntActions {
  kind: KindName = 'shark';
  isDiving = false;
  /** Whether the visitor has released any predator. A scenario may have its own. */
  hasReleased = false;
  /** The catches of the predator that is being steered, if there is one. */
  catches?: number;
  private readonly send: (command: CommandBody) => void;
  private readonly addressed: () => { school?: number };
  private readonly stage: (kind: KindName, point?: ScreenPoint) => Entrance | undefined;
  private readonly sticks = new Map<Device, InputAxes>();
  private readonly sent = { stick: '', diver: '', diverAt: 0 };
  private overruling?: InputAxes;

  /** `addressed` gives the chosen school, as a command has it, and `stage` the entrance of a released predator. */
  constructor(
    send: (command: CommandBody) => void,
    addressed: () => { school?: number },
    stage: (kind: KindName, point?: ScreenPoint) => Entrance | undefined,
  ) {
    this.stage = stage;
    this.addressed = addressed;
    this.send = send;
  }

  get isPlaying(): boolean {
    return this.catches !== undefined;
  }

  /** Whether the visitor holds any stick off its centre. */
  get isSteering(): boolean {
    return [...this.sticks.values()].some(({ turn, climb, pace }) => turn || climb || pace);
  }

  /** Called when a run starts. */
  restart(): void {
    this.catches = undefined;
    this.sent.diver = '';
    this.forgetSticks();
  }

  /**
   * Called when the visitor takes over a replay, which may have left its predator turning. Forces the axes to be sent
   * again.
   */
  resume(): void {
    this.sent.stick = '';
  }

  /** `camera` is left out during a replay, which has the diver that it was recorded with. */
  update({ predators, hasDiver, stamp }: Frame, camera?: Vector3): void {
    this.catches = predators.find(({ isPlayed }) => isPlayed)?.catches;
    if (!camera || stamp - this.sent.diverAt < DIVER_MILLISECONDS) return;
    const position = this.isDiving && !this.isPlaying ? rounded(camera) : undefined;
    if (position ? position.join() === this.sent.diver : !hasDiver) return;
    Object.assign(this.sent, { diver: position?.join(), diverAt: stamp });
    this.send({ kind: 'diver', position });
  }

  chooseKind(kind: KindName): void {
    this.kind = kind;
  }

  /** It comes in from the side of the picture, by a point on the screen if there is one, and hunts the chosen school. */
  release(point?: ScreenPoint): void {
    const entrance = this.stage(this.kind, point);
    const course = entrance && { position: rounded(entrance.position), heading: rounded(entrance.heading) };
    this.sendRelease({ ...course, ...this.addressed() });
  }

  /** From a point in the water, it hunts the nearest school. */
  releaseFrom(point: Vector3): void {
    this.sendRelease({ position: rounded(point) });
  }

  togglePlaying(): void {
    if (this.isPlaying) return this.dismiss();
    this.forgetSticks();
    // Left to itself, a whale would start too far off to see the fish.
    if (this.kind === 'whale') this.release();
    else this.sendRelease(this.addressed());
    this.send({ kind: 'play' });
  }

  dismiss(): void {
    this.send({ kind: 'dismiss' });
  }

  dropRock(): void {
    this.send({ kind: 'rock', ...this.addressed() });
  }

  toggleDiving(): void {
    this.isDiving = !this.isDiving;
  }

  dash(): void {
    if (this.isPlaying) this.send({ kind: 'dash' });
  }

  steer(device: Device, stick: InputAxes): void {
    this.sticks.set(device, stick);
    this.sendStick();
  }

  /** Steers by this stick in place of the visitor's, or by theirs again if there is none. */
  overrule(stick?: InputAxes): void {
    if (!stick && !this.overruling) return;
    this.overruling = stick;
    if (this.isPlaying) this.sendStick();
  }

  private sendRelease(aim: Pick<Arrival, 'position' | 'heading' | 'school'>): void {
    this.hasReleased = true;
    this.send({ kind: 'release', predator: { kind: this.kind, ...aim } });
  }

  private sendStick(): void {
    const sticks = this.overruling ? [this.overruling] : [...this.sticks.values()];
    const sum = (axis: keyof InputAxes): number => {
      const total = sticks.reduce((all, each) => all + each[axis], 0);
      return Math.round(Math.max(-1, Math.min(1, total)) * NOTCHES) / NOTCHES + 0;
    };
    const [turn, climb, pace] = [sum('turn'), sum('climb'), sum('pace')];
    if ([turn, climb, pace].join() === this.sent.stick) return;
    this.sent.stick = [turn, climb, pace].join();
    this.send({ kind: 'steer', turn, climb, pace });
  }

  private forgetSticks(): void {
    this.sticks.clear();
    this.overruling = undefined;
    this.sent.stick = '0,0,0';
  }
}
