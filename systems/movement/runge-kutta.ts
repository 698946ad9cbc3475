import { type Columns, floats } from '../core/memory.ts';
import type { System } from '../core/system.ts';
import { NO_DIRECTION } from '../core/vector.ts';

/** Each stage's weight in the step, and how far along its slope the next stage looks. */
const TABLEAUX = {
  heun: { weights: [1 / 2, 1 / 2], advances: [1, 0] },
  rk4: { weights: [1 / 6, 1 / 3, 1 / 3, 1 / 6], advances: [1 / 2, 1 / 2, 1, 0] },
};

/** Twelve floats a fish: position and velocity at the step's start, then their weighted slopes so far. */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
export const integratorLayout = (rows: number) => ({ Integrator: { stages: floats(12 * rows) } });
type HasIntegrator = Columns<ReturnType<typeof integratorLayout>>;

export type Integrator = keyof typeof TABLEAUX;

export interface Inertia {
  readonly integrator: Integrator;
  readonly dt: number;
  /** The speed that a fish settles to on its own. */
  readonly speed: number;
  readonly relaxationTime: number;
}

/**
 * For fish with inertia: relaxationTime · dv/dt = (speed − |v|) v̂ + steering, and the external acceleration adds to
 * dv/dt. Each stage leaves the fish where the next one samples the rules, and the last leaves them at the step's end.
 */
export function rungeKutta({
  integrator,
  dt,
  speed: cruise,
  relaxationTime,
}: Inertia): System<HasIntegrator> {
  const { weights, advances } = TABLEAUX[integrator];
  const response = 1 / relaxationTime;
  return {
    stages: weights.length,
    run(
      { Position, Heading, Speed, Steering, ExternalAcceleration, Integrator: { stages } },
      { fish, from, to, stage },
    ) {
      const first = stage === 0;
      const last = stage === weights.length - 1;
      const weight = weights[stage] * dt;
      const advance = advances[stage] * dt;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const at = 12 * i;
        const speed = Speed.value[i];
        const ex = Heading.x[i];
        const ey = Heading.y[i];
        const ez = Heading.z[i];
        // The slopes of position and velocity.
        const vx = speed * ex;
        const vy = speed * ey;
        const vz = speed * ez;
        const ax = response * ((cruise - speed) * ex + Steering.x[i]) + ExternalAcceleration.x[i];
        const ay = response * ((cruise - speed) * ey + Steering.y[i]) + ExternalAcceleration.y[i];
        const az = response * ((cruise - speed) * ez + Steering.z[i]) + ExternalAcceleration.z[i];
        if (first) {
          stages[at] = Position.x[i];
          stages[at + 1] = Position.y[i];
          stages[at + 2] = Position.z[i];
          stages[at + 3] = vx;
          stages[at + 4] = vy;
          stages[at + 5] = vz;
        }
        const sumX = (stages[at + 6] = weight * vx + (first ? 0 : stages[at + 6]));
        const sumY = (stages[at + 7] = weight * vy + (first ? 0 : stages[at + 7]));
        const sumZ = (stages[at + 8] = weight * vz + (first ? 0 : stages[at + 8]));
        const sumVx = (stages[at + 9] = weight * ax + (first ? 0 : stages[at + 9]));
        const sumVy = (stages[at + 10] = weight * ay + (first ? 0 : stages[at + 10]));
        const sumVz = (stages[at + 11] = weight * az + (first ? 0 : stages[at + 11]));

        Position.x[i] = stages[at] + (last ? sumX : advance * vx);
        Position.y[i] = stages[at + 1] + (last ? sumY : advance * vy);
        Position.z[i] = stages[at + 2] + (last ? sumZ : advance * vz);
        const x = stages[at + 3] + (last ? sumVx : advance * ax);
        const y = stages[at + 4] + (last ? sumVy : advance * ay);
        const z = stages[at + 5] + (last ? sumVz : advance * az);
        const squared = x * x + y * y + z * z;
        const length = Math.sqrt(squared);
        Speed.value[i] = length;
        if (squared <= NO_DIRECTION) continue;
        const inverse = 1 / length;
        Heading.x[i] = x * inverse;
        Heading.y[i] = y * inverse;
        Heading.z[i] = z * inverse;
      }
    },
  };
}
