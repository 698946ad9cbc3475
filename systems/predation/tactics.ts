// The lifelike hunters' tactics, but for the gannet's in plunge.ts. docs/reference/predators.md gives their sources.
import { Purpose, random } from '../core/random.ts';
import { Vector } from '../core/vector.ts';
import type { HuntWorld } from './components.ts';
import { Phase, type Tactic } from './kinds.ts';
import { schoolOf, tacticOf } from './prey.ts';
import { fromSchool } from './school-estimate.ts';

/** The share of dolphins' herding passes that go under the school, and of their attacks that go through it. */
const DOLPHINS = { under: 0.4, through: 0.06 };
/** A pass lasts this many seconds. */
const PASS_SECONDS = 9;
/** About this many fish, evenly picked by id, give a school's heading. */
const SAMPLE = 64;

const heading = new Vector();
const offset = new Vector();

/** A draw from 0 to 1 that a predator gets again for as long as `occasion` stays the same. */
const drawFor = ({ seed, Predator }: HuntWorld, predator: number, occasion: number): number =>
  random
    .open({ seed, clock: { step: occasion } }, Purpose.tactic)
    .about(Predator.id[predator])
    .uniform();

/** Whether a herding dolphin's present pass goes under the school, and not round it. */
export function passesUnder(world: HuntWorld, predator: number): boolean {
  const { Predator, clock, scale } = world;
  if (tacticOf(world, predator) !== 'herd' || scale.isPlanar) return false;
  const seconds = (clock.time - Predator.since[predator]) / scale.timePerSecond;
  const pass = Math.floor(seconds / PASS_SECONDS + (Predator.id[predator] % 3) / 3);
  return drawFor(world, predator, -1 - pass) < DOLPHINS.under;
}

/** Whether a tactic always makes for the middle of the school. */
export const goesThrough = (tactic: Tactic): boolean =>
  tactic === 'centre' || tactic === 'cruise' || tactic === 'lunge';

/** Sets `out` to the point whose nearest fish a predator goes for. */
export function aimOf(out: Vector, world: HuntWorld, predator: number, tactic: Tactic): Vector {
  const { SchoolEstimate, Position, Predator, clock } = world;
  // An approach counts down as the clock counts up, so their sum names that approach.
  const approach = clock.step + Predator.stepsLeft[predator];
  const isBold = tactic === 'herd' && drawFor(world, predator, approach) < DOLPHINS.through;
  out.load(SchoolEstimate, predator);
  if (goesThrough(tactic) || isBold) return out;
  if (tactic === 'plunge') return out.set(out.x, out.y, out.z + SchoolEstimate.edge[predator] / 2);
  if (tactic === 'herd') {
    // A fish on the flank ahead, so that the strike grazes the school.
    fromSchool(offset, world, predator).normalise();
    offset.addScaled(heading.load(world.Heading, predator).makeAcross(offset), 1).normalise();
    return out.addScaled(offset, SchoolEstimate.edge[predator]);
  }
  if (tactic !== 'rear') return out.load(Position, predator);
  // The rear of a school that travels. One that turns on the spot has none, and is taken from the predator's side.
  const { FishList, Heading, count } = schoolOf(world, predator);
  const stride = Math.ceil(count / SAMPLE);
  heading.set(0, 0, 0);
  for (let n = 0; n < count; n += stride)
    heading.addScaled(offset.load(Heading, FishList.fish[n]), stride / count);
  fromSchool(offset, world, predator).normalise();
  offset.scale(0.3).addScaled(heading, -1).normalise();
  return out.addScaled(offset, 1.5 * SchoolEstimate.edge[predator]);
}

/** Sailfish attack one at a time. One waits while another is on its way to the same school, or strikes. */
export function mustWait(world: HuntWorld, predator: number): boolean {
  const { school, phase } = world.Predator;
  if (tacticOf(world, predator) !== 'rear') return false;
  for (const other of world.predators()) {
    if (other === predator || school[other] !== school[predator] || tacticOf(world, other) !== 'rear')
      continue;
    if (phase[other] === Phase.strike || phase[other] === Phase.approach) return true;
  }
  return false;
}
