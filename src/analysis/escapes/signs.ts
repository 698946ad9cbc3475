// What each escape pattern looks like at one moment. docs/reference/escapes.md gives the definitions in words.
import { Vector } from '../../../systems/core/vector.ts';
import type { Encounter, Prey } from './encounter.ts';

const meanOf = (prey: readonly Prey[], value: (fish: Prey) => number): number =>
  prey.reduce((sum, fish) => sum + value(fish), 0) / prey.length;

/** The length of the mean of some directions: near 0 if they point all round, and 1 if they agree. */
function agreement(directions: readonly Vector[]): number {
  const sum = new Vector().set(0, 0, 0);
  for (const direction of directions) sum.addScaled(direction, 1 / (direction.length() || 1));
  return sum.length() / directions.length;
}

/** Its distance from the predator's line of travel, and its speed away from that line. */
const offLine = ({ position }: Prey): number => Math.hypot(position.y, position.z);
const sideways = (fish: Prey): number =>
  (fish.position.y * fish.velocity.y + fish.position.z * fish.velocity.z) / (offLine(fish) || 1);

/** Clear water round the predator, closed in by fish on every side. */
export function isVacuole({ near }: Encounter): boolean {
  if (near.some(({ distance }) => distance < 0.5)) return false;
  const ringed = (across: 'y' | 'z', out: 'y' | 'z'): boolean => {
    const ring = near.filter(
      ({ position, distance }) => distance < 2.5 && Math.abs(position[out]) < distance / 2,
    );
    const sectors = ring.map(
      ({ position }) => Math.round((4 * Math.atan2(position[across], position.x)) / Math.PI) & 7,
    );
    return new Set(sectors).size === 8;
  };
  return ringed('y', 'z') || ringed('z', 'y');
}

const alongside = ({ near }: Encounter, from: number, to: number, width: number): Prey[] =>
  near.filter((fish) => fish.position.x >= from && fish.position.x < to && offLine(fish) < width);

const liesOnBothSides = (prey: readonly Prey[]): boolean =>
  prey.length >= 6 &&
  agreement(prey.map(({ position }) => new Vector().set(0, position.y, position.z))) < 0.5;

/** A fountain's first half: fish part before the predator, and stream back past it on opposite sides. */
export function isParting(encounter: Encounter): boolean {
  const [ahead, beside] = [alongside(encounter, 0.3, 1.2, 1.2), alongside(encounter, -0.7, 0.3, 1.3)];
  return (
    liesOnBothSides(beside) &&
    meanOf(beside, ({ velocity }) => velocity.x) < -0.7 &&
    meanOf(ahead, sideways) > 0.5
  );
}

/** Its second half: behind the predator, they turn in again from both sides. */
export function isClosing(encounter: Encounter): boolean {
  const behind = alongside(encounter, -4, -1.5, 2);
  return liesOnBothSides(behind) && meanOf(behind, sideways) < -0.15;
}

/** The share of the fish within two sight distances that rush straight away, or 0 if they do not spread widely. */
export function expansionOf({ near }: Encounter): number {
  const close = near.filter(({ distance }) => distance < 2);
  const rushing = close.filter(({ position, velocity, distance }) => velocity.dot(position) > distance);
  if (rushing.length < 8 || agreement(rushing.map(({ velocity }) => velocity)) > 0.6) return 0;
  return rushing.length / close.length;
}

/** The fish run before the predator, as one. */
export function isHerd({ near }: Encounter): boolean {
  const close = near.filter(({ distance }) => distance < 2.5);
  const ahead = close.filter(({ position }) => position.x > 0);
  if (ahead.length < Math.max(8, 0.8 * close.length)) return false;
  return meanOf(ahead, ({ velocity }) => velocity.x / (velocity.length() || 1)) > 0.7;
}

/** The fish in the predator's lane, as a share of those in the emptier lane beside it. Infinity if one is near empty. */
export function waistOf({ lanes: [left, own, right] }: Encounter): number {
  const lobe = Math.min(left, right);
  return lobe >= Math.max(5, 0.15 * (left + own + right)) ? own / lobe : Infinity;
}
