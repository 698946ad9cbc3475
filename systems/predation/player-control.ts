// A predator that a visitor steers. Its body has the same limits as any other's.
import { type Scale, type System, stepsOf } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { World } from '../core/world.ts';
import { enterPhase } from './hunt-cycle.ts';
import { KINDS, Phase } from './kinds.ts';

/** Each from −1 to 1: to the left, upward, and faster. */
export interface InputAxes {
  readonly turn: number;
  readonly climb: number;
  readonly pace: number;
}

/** Between one dash and the next. */
const RECOVERY_SECONDS = 1;
/**
 * At full input: the turn in radians a second, the slope that it climbs at, and the fraction by which its speed
 * changes.
 */
const FULL = { turn: 1.3, slope: 1.2, pace: 0.6 };
/** The leaving time of a played predator, which stays for as long as it is steered. */
const NEVER = 1e12;

export const playedPredator = ({ predators, PlayerControl }: World): number | undefined =>
  predators.find((predator) => PlayerControl.isPlayed[predator]);

export function takeControl(world: World, predator: number): void {
  const { PlayerControl, Predator } = world;
  PlayerControl.isPlayed[predator] = 1;
  Predator.phase[predator] = Phase.approach;
  Predator.leaves[predator] = Predator.until[predator] = NEVER;
}

export function setAxes(world: World, { turn, climb, pace }: InputAxes): void {
  const { PlayerControl } = world;
  const predator = playedPredator(world);
  if (predator === undefined) return;
  PlayerControl.turn[predator] = turn;
  PlayerControl.climb[predator] = climb;
  PlayerControl.pace[predator] = pace;
}

/** Starts a strike, unless the predator has yet to recover from the last. */
export function dash(world: World, scale: Scale): void {
  const predator = playedPredator(world);
  if (predator !== undefined && world.Predator.phase[predator] === Phase.approach)
    enterPhase(world, predator, Phase.strike, scale);
}

export function recover({ Predator }: World, predator: number, scale: Scale): void {
  Predator.phase[predator] = Phase.rest;
  Predator.stepsLeft[predator] = stepsOf(RECOVERY_SECONDS, scale);
}

const desired = new Vector();

/** Turns the input axes into a desired velocity. With no input, the predator levels out. */
export function playerControl(scale: Scale): System {
  const seconds = scale.dt / scale.timePerSecond;
  return {
    when: 'last',
    after(world) {
      const { predators, Predator, PlayerControl, Heading, Speed, Steering } = world;
      for (let p = 0; p < predators.length; p++) {
        const predator = predators[p];
        if (!PlayerControl.isPlayed[predator]) continue;
        if (Predator.phase[predator] !== Phase.approach && --Predator.stepsLeft[predator] <= 0) {
          if (Predator.phase[predator] === Phase.strike) recover(world, predator, scale);
          else Predator.phase[predator] = Phase.approach;
        }
        if (!desired.set(Heading.x[predator], Heading.y[predator], 0).normalise()) desired.set(1, 0, 0);
        const turn = FULL.turn * PlayerControl.turn[predator] * seconds;
        const slope =
          Heading.z[predator] / Math.sqrt(Math.max(0.01, 1 - Heading.z[predator] * Heading.z[predator]));
        const eased = slope + Math.min(1, 2 * seconds) * (FULL.slope * PlayerControl.climb[predator] - slope);
        desired.set(desired.x - turn * desired.y, desired.y + turn * desired.x, eased).normalise();
        const isDashing = Predator.phase[predator] === Phase.strike;
        const effort = isDashing
          ? KINDS[Predator.kind[predator]].dash
          : 1 + FULL.pace * PlayerControl.pace[predator];
        desired.scale(effort * Speed.cruise[predator]).store(Steering, predator);
      }
    },
  };
}
