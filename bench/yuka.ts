// The peer: Yuka's flocking, set up as in its own example, in the `vicsek` benchmark's box.
import * as Yuka from 'yuka';
import { Purpose, random } from '../systems/core/random.ts';
import { Vector } from '../systems/core/vector.ts';
import { type Step, sideFor } from './subjects.ts';

/** The reach of cohesion, the largest radius of the default `vicsek`. */
const RADIUS = 2;
/** That model's 0.03 units a tick, at 60 ticks a second. */
const SPEED = 1.8;

export function yukaStep(count: number, cellsPerSide: number): Step {
  const side = sideFor(count);
  const manager = new Yuka.EntityManager();
  manager.spatialIndex = new Yuka.CellSpacePartitioning(
    side,
    side,
    side,
    cellsPerSide,
    cellsPerSide,
    cellsPerSide,
  );
  const behaviours = [
    new Yuka.AlignmentBehavior(),
    new Yuka.CohesionBehavior(),
    new Yuka.SeparationBehavior(),
  ];
  const heading = new Vector();
  random.open({ seed: 1, clock: { step: 0 } }, Purpose.start);
  for (let n = 0; n < count; n++) {
    const fish = new Yuka.Vehicle();
    fish.position.set(random.signed(), random.signed(), random.signed()).multiplyScalar(side / 2);
    const { x, y, z } = random.direction(heading).scale(SPEED);
    fish.velocity.set(x, y, z);
    fish.maxSpeed = SPEED;
    fish.updateNeighborhood = true;
    fish.neighborhoodRadius = RADIUS;
    for (const behaviour of behaviours) fish.steering.add(behaviour);
    manager.add(fish);
  }
  return () => void manager.update(1 / 60);
}
