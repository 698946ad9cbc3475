// The hunt's cycle: approach, strike and a long rest. A pack herds before it approaches.
// The rest is long because a predator that never lets up puts an end to any mill.
import { stepsOf } from '../core/scale.ts';
import { findFish } from '../core/spawn.ts';
import { Vector } from '../core/vector.ts';
import type { HuntWorld } from './components.ts';
import { Phase } from './kinds.ts';
import { isPoisedToPlunge } from './plunge.ts';
import {
  canFly,
  chooseSchool,
  isLifelike,
  isWhale,
  kindOf,
  paceOf,
  preyOf,
  scaleOf,
  schoolOf,
  tacticOf,
  toFish,
} from './prey.ts';
import { estimateSchool, fromSchool, pickFish } from './school-estimate.ts';
import { isPlayed } from './spawn.ts';
import { aimOf, goesThrough, mustWait } from './tactics.ts';

/** In seconds: the time between two estimates of the school, and the longest approach. */
const ESTIMATE_INTERVAL = 0.25;
const LONGEST_APPROACH = 30;
/** The members of a pack begin their approaches this many seconds apart. */
const PACK_STAGGER = 3;
/** It spends its last seconds swimming off, though never more than this share of its stay. */
export const LEAVING = { seconds: 4, share: 0.2 };
/** It strikes at a fish that is ahead: at least this cosine from its heading. */
const LINED_UP = 0.9;

/** Whether a predator hunts by itself. If not, it holds its course or is steered by a visitor. */
export const isHunting = (world: HuntWorld, predator: number): boolean =>
  tacticOf(world, predator) !== 'straight' && !isPlayed(world, predator);

export const isLeaving = ({ Predator, clock }: HuntWorld, predator: number): boolean =>
  clock.time >= Predator.leaves[predator];

/** One lunge takes at most this share of a school. */
const LARGEST_GULP = 0.6;

function beginStrike(world: HuntWorld, predator: number): void {
  const { Predator, clock } = world;
  preyOf(world, predator).attacks++;
  if (isLifelike(world, predator)) Predator.struckAt[predator] = clock.time;
  if (isWhale(world, predator))
    Predator.gulp[predator] = Math.ceil(LARGEST_GULP * schoolOf(world, predator).count);
}

export function enterPhase(world: HuntWorld, predator: number, wanted: Phase): void {
  const { Predator } = world;
  const phase = wanted === Phase.approach && mustWait(world, predator) ? Phase.herd : wanted;
  const { herding, strike, rest } = kindOf(world, predator);
  const rank = Predator.id[predator] - Predator.pack[predator];
  const seconds = {
    [Phase.herd]: herding + PACK_STAGGER * rank,
    [Phase.approach]: LONGEST_APPROACH,
    [Phase.strike]: strike,
    [Phase.rest]: rest,
  };
  Predator.phase[predator] = phase;
  Predator.stepsLeft[predator] = stepsOf(seconds[phase], world.scale);
  if (phase === Phase.strike) beginStrike(world, predator);
  else Predator.target[predator] = -1;
  // A pack's members keep their orbit directions. A lone hunter rests on the side of the school where it is or, if it
  // struck at the centre, on the far side.
  if (phase !== Phase.rest || herding > 0) return;
  if (goesThrough(tacticOf(world, predator))) offset.load(world.Heading, predator);
  else fromSchool(offset, world, predator);
  setOrbitDirection(world, predator, offset);
}

/** Sets the side of the school on which a predator circles. */
export function setOrbitDirection({ OrbitDirection }: HuntWorld, predator: number, side: Vector): void {
  if (!side.set(side.x, side.y, 0).normalise()) side.set(1, 0, 0);
  OrbitDirection.x[predator] = side.x;
  OrbitDirection.y[predator] = side.y;
}

export function beginHunt(world: HuntWorld, predator: number): void {
  enterPhase(world, predator, kindOf(world, predator).herding > 0 ? Phase.herd : Phase.approach);
}

const heading = new Vector();
const offset = new Vector();

function nextPhase(world: HuntWorld, predator: number): void {
  const { phase, pack } = world.Predator;
  if (phase[predator] === Phase.herd) return enterPhase(world, predator, Phase.approach);
  if (phase[predator] !== Phase.rest) return enterPhase(world, predator, Phase.rest);
  for (const mate of world.predators()) {
    if (pack[mate] === pack[predator] && phase[mate] === Phase.rest && isHunting(world, mate))
      beginHunt(world, mate);
  }
}

function approachTarget(world: HuntWorld, predator: number, isEstimateDue: boolean): void {
  const { Predator } = world;
  const school = schoolOf(world, predator);
  const { seenAt, bodyLength } = scaleOf(world, predator);
  const tactic = tacticOf(world, predator);
  let target = findFish(school, Predator.target[predator]);
  // A hunter that kept choosing anew the most isolated fish, or one on the flank ahead, would reach none.
  if (target === 0 || (isEstimateDue && tactic !== 'isolated' && tactic !== 'herd'))
    target = pickFish(world, predator, aimOf(offset, world, predator, tactic), tactic === 'isolated');
  if (target === 0) return enterPhase(world, predator, Phase.rest);
  Predator.target[predator] = school.Fish.id[target];
  const distance = toFish(offset, world, predator, target).length();
  const isNear = distance <= seenAt + kindOf(world, predator).range * bodyLength;
  const isReady = canFly(world, predator)
    ? isPoisedToPlunge(world, predator, offset)
    : isNear && heading.load(world.Heading, predator).dot(offset) >= LINED_UP * distance;
  if (isReady) enterPhase(world, predator, Phase.strike);
}

/** A predator that chose its school, and finds it eaten to the last fish, turns to the nearest one that is left. */
function keepPrey(world: HuntWorld, predator: number): void {
  const { school, isSent, target } = world.Predator;
  if (isSent[predator] || schoolOf(world, predator).count > 0) return;
  const chosen = chooseSchool(world, offset.load(world.Position, predator));
  if (chosen === undefined) return;
  const kind = world.Predator.kind[predator];
  world.Speed.cruise[predator] *= paceOf(world, kind, chosen) / paceOf(world, kind, school[predator]);
  school[predator] = chosen;
  target[predator] = -1;
}

export function huntCycle(world: HuntWorld): void {
  const { Predator } = world;
  const isEstimateDue = world.clock.step % stepsOf(ESTIMATE_INTERVAL, world.scale) === 0;
  let copyFrom = 0;
  for (const predator of world.predators()) {
    if (!isHunting(world, predator)) continue;
    if (isEstimateDue) {
      keepPrey(world, predator);
      estimateSchool(world, predator, copyFrom);
    }
    copyFrom = predator;
    if (--Predator.stepsLeft[predator] <= 0) nextPhase(world, predator);
    if (Predator.phase[predator] === Phase.approach && !isLeaving(world, predator))
      approachTarget(world, predator, isEstimateDue);
  }
}
