// The hunt's cycle: approach, strike and a long rest. A pack herds before it approaches.
// The rest is long because a predator that never lets up puts an end to any mill.
import { findFish } from '../core/spawn.ts';
import { type Scale, type System, stepsOf } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { World } from '../core/world.ts';
import { KINDS, Phase, TACTICS } from './kinds.ts';
import { fromSchool, pickFish, estimateSchool } from './school-estimate.ts';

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
export const isHunting = ({ Predator, PlayerControl }: World, predator: number): boolean =>
  TACTICS[Predator.tactic[predator]] !== 'straight' && PlayerControl.isPlayed[predator] === 0;

export const isLeaving = ({ Predator, clock }: World, predator: number): boolean =>
  clock.time >= Predator.leaves[predator];

export function enterPhase(world: World, predator: number, phase: Phase, scale: Scale): void {
  const { Predator } = world;
  const { herding, strike, rest } = KINDS[Predator.kind[predator]];
  const rank = Predator.id[predator] - Predator.pack[predator];
  const seconds = {
    [Phase.herd]: herding + PACK_STAGGER * rank,
    [Phase.approach]: LONGEST_APPROACH,
    [Phase.strike]: strike,
    [Phase.rest]: rest,
  };
  Predator.phase[predator] = phase;
  Predator.stepsLeft[predator] = stepsOf(seconds[phase], scale);
  if (phase === Phase.strike) world.tally.attacks++;
  else Predator.target[predator] = -1;
  // A pack's members keep their orbit directions. A lone hunter rests on the side of the school where it is or, if it
  // struck at the centre, on the far side.
  if (phase !== Phase.rest || herding > 0) return;
  if (TACTICS[Predator.tactic[predator]] === 'centre') offset.load(world.Heading, predator);
  else fromSchool(offset, world, predator);
  setOrbitDirection(world, predator, offset);
}

/** Sets the side of the school on which a predator circles. */
export function setOrbitDirection({ OrbitDirection }: World, predator: number, side: Vector): void {
  if (!side.set(side.x, side.y, 0).normalise()) side.set(1, 0, 0);
  OrbitDirection.x[predator] = side.x;
  OrbitDirection.y[predator] = side.y;
}

export function beginHunt(world: World, predator: number, scale: Scale): void {
  enterPhase(
    world,
    predator,
    KINDS[world.Predator.kind[predator]].herding > 0 ? Phase.herd : Phase.approach,
    scale,
  );
}

const heading = new Vector();
const offset = new Vector();

/** `sight` is the distance at which fish see a predator. */
export function huntCycle(scale: Scale, sight: number): System {
  const estimateSteps = stepsOf(ESTIMATE_INTERVAL, scale);

  function nextPhase(world: World, predator: number): void {
    const { phase, pack } = world.Predator;
    if (phase[predator] === Phase.herd) return enterPhase(world, predator, Phase.approach, scale);
    if (phase[predator] !== Phase.rest) return enterPhase(world, predator, Phase.rest, scale);
    for (const mate of world.predators) {
      if (pack[mate] === pack[predator] && phase[mate] === Phase.rest && isHunting(world, mate))
        beginHunt(world, mate, scale);
    }
  }

  function approachTarget(world: World, predator: number, isEstimateDue: boolean): void {
    const { Predator } = world;
    const tactic = TACTICS[Predator.tactic[predator]];
    let target = findFish(world, Predator.target[predator]);
    // The search for the most isolated fish is expensive, and a hunter that kept changing its target would reach none.
    if (target === 0 || (isEstimateDue && tactic !== 'isolated'))
      target = pickFish(world, predator, tactic, sight);
    if (target === 0) return enterPhase(world, predator, Phase.rest, scale);
    Predator.target[predator] = world.Fish.id[target];
    const distance = offset.between(world, predator, target).length();
    const isNear = distance <= sight + KINDS[Predator.kind[predator]].range * scale.bodyLength;
    if (isNear && heading.load(world.Heading, predator).dot(offset) >= LINED_UP * distance) {
      enterPhase(world, predator, Phase.strike, scale);
    }
  }

  return {
    when: 'last',
    after(world) {
      const { predators, Predator } = world;
      const isEstimateDue = world.clock.step % estimateSteps === 0;
      let copyFrom = 0;
      for (let p = 0; p < predators.length; p++) {
        const predator = predators[p];
        if (!isHunting(world, predator)) continue;
        if (isEstimateDue) estimateSchool(world, predator, copyFrom);
        copyFrom = predator;
        if (--Predator.stepsLeft[predator] <= 0) nextPhase(world, predator);
        if (Predator.phase[predator] === Phase.approach && !isLeaving(world, predator))
          approachTarget(world, predator, isEstimateDue);
      }
    },
  };
}
