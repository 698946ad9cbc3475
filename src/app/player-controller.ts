import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Triple } from '../../systems/core/vector.ts';
import type { KindName } from '../../systems/predation/kinds.ts';
import type { InputAxes } from '../../systems/predation/player-control.ts';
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
  /** The catches of the predator that is being steered, if there is one. */
  catches?: number;
  private readonly send: (command: CommandBody) => void;
  private readonly addressed: () => { school?: number };
  private readonly sticks = new Map<Device, InputAxes>();
  private readonly sent = { stick: '', diver: '', diverAt: 0 };

  /** `addressed` gives the chosen school, as a command has it. */
  constructor(send: (command: CommandBody) => void, addressed: () => { school?: number }) {
    this.addressed = addressed;
    this.send = send;
  }

  get isPlaying(): boolean {
    return this.catches !== undefined;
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

  /** From a point it hunts the nearest school, and otherwise the chosen one. */
  release(point?: Vector3): void {
    const aim = point ? { position: rounded(point) } : this.addressed();
    this.send({ kind: 'release', predator: { kind: this.kind, ...aim } });
  }

  togglePlaying(): void {
    if (this.isPlaying) return this.dismiss();
    this.forgetSticks();
    this.release();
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
    const sum = (axis: keyof InputAxes): number => {
      const total = [...this.sticks.values()].reduce((all, each) => all + each[axis], 0);
      return Math.round(Math.max(-1, Math.min(1, total)) * NOTCHES) / NOTCHES + 0;
    };
    const [turn, climb, pace] = [sum('turn'), sum('climb'), sum('pace')];
    if ([turn, climb, pace].join() === this.sent.stick) return;
    this.sent.stick = [turn, climb, pace].join();
    this.send({ kind: 'steer', turn, climb, pace });
  }

  private forgetSticks(): void {
    this.sticks.clear();
    this.sent.stick = '0,0,0';
  }
}
