// A predator that a player steers. Its body has the same limits as any other's.
import { stepsOf } from '../core/scale.ts';
import { Vector } from '../core/vector.ts';
import type { HuntWorld } from './components.ts';
import { enterPhase } from './hunt-cycle.ts';
import { Phase } from './kinds.ts';
import { dismiss } from './predator-injection.ts';
import { kindOf } from './prey.ts';
import { isPlayed, spawnPlayer } from './spawn.ts';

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

/** The predator that a player steers, if there is one. */
function predatorOf({ players, Player }: HuntWorld, id: number): number | undefined {
  const player = players().find((entity) => Player.id[entity] === id);
  return player && Player.predator[player];
}

/**
 * Gives a player the newest predator that is theirs or, if they have none, that nobody plays. Of a pack it is the first
 * such member. The predator that they played until now leaves.
 */
export function play(world: HuntWorld, player: number): void {
  const { Predator } = world;
  const played = predatorOf(world, player);
  const free = world.predators().filter((predator) => predator === played || !isPlayed(world, predator));
  const own = free.filter((predator) => Predator.owner[predator] === player);
  const choices = own.length > 0 ? own : free;
  const chosen = choices.find(
    (predator) => Predator.pack[predator] === Predator.pack[choices[choices.length - 1]],
  );
  if (chosen === undefined || chosen === played) return;
  if (played !== undefined) dismiss(world, played);
  Predator.owner[chosen] = player;
  Predator.phase[chosen] = Phase.approach;
  Predator.leaves[chosen] = Predator.until[chosen] = NEVER;
  spawnPlayer(world, chosen);
}

export function setAxes(world: HuntWorld, player: number, { turn, climb, pace }: InputAxes): void {
  const { PlayerControl } = world;
  const predator = predatorOf(world, player);
  if (predator === undefined) return;
  PlayerControl.turn[predator] = turn;
  PlayerControl.climb[predator] = climb;
  PlayerControl.pace[predator] = pace;
}

/** Starts a strike, unless the predator has yet to recover from the last. */
export function dash(world: HuntWorld, player: number): void {
  const predator = predatorOf(world, player);
  if (predator !== undefined && world.Predator.phase[predator] === Phase.approach)
    enterPhase(world, predator, Phase.strike);
}

export function recover({ Predator, scale }: HuntWorld, predator: number): void {
  Predator.phase[predator] = Phase.rest;
  Predator.stepsLeft[predator] = stepsOf(RECOVERY_SECONDS, scale);
}

const desired = new Vector();

/** Turns each player's input axes into a desired velocity. With no input, the predator levels out. */
export function playerControl(world: HuntWorld): void {
  const { Player, Predator, PlayerControl, Heading, Speed, Steering, scale } = world;
  const seconds = scale.dt / scale.timePerSecond;
  for (const player of world.players()) {
    const predator = Player.predator[player];
    if (Predator.phase[predator] !== Phase.approach && --Predator.stepsLeft[predator] <= 0) {
      if (Predator.phase[predator] === Phase.strike) recover(world, predator);
      else Predator.phase[predator] = Phase.approach;
    }
    if (!desired.set(Heading.x[predator], Heading.y[predator], 0).normalise()) desired.set(1, 0, 0);
    const turn = FULL.turn * PlayerControl.turn[predator] * seconds;
    const slope =
      Heading.z[predator] / Math.sqrt(Math.max(0.01, 1 - Heading.z[predator] * Heading.z[predator]));
    const eased = slope + Math.min(1, 2 * seconds) * (FULL.slope * PlayerControl.climb[predator] - slope);
    desired.set(desired.x - turn * desired.y, desired.y + turn * desired.x, eased).normalise();
    const isDashing = Predator.phase[predator] === Phase.strike;
    const effort = isDashing ? kindOf(world, predator).dash : 1 + FULL.pace * PlayerControl.pace[predator];
    desired.scale(effort * Speed.cruise[predator]).store(Steering, predator);
  }
}
