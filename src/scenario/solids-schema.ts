// The scenario file's obstacles, and the dropped rocks of a saved state.
import * as z from 'zod/mini';
import { _default as orElse } from 'zod/mini';
import type { Obstacle } from '../../systems/solids/obstacles.ts';
import { type Drop, MAX_ROCKS } from '../../systems/solids/rockfall.ts';
import { type Field, described, list, number, record, schemaOf, triple, variant } from './fields.ts';
import { counter, point, time } from './hunt-schema.ts';
import { LIMITS } from './limits.ts';

const SIZES = [LIMITS.size[0], LIMITS.solid] as const;
const solidPoint = triple(LIMITS.solid);
const centre = orElse(solidPoint, [0, 0, 0]);
const length = number(SIZES);
const seed = orElse(number([0, LIMITS.seed], true), 1);
/** One number stands for three that are equal. */
const size = described(
  z.pipe(
    z.transform((input) => (typeof input === 'number' ? [input, input, input] : input)),
    triple(SIZES),
  ),
  () => ({ anyOf: [length, triple(SIZES)].map(schemaOf) }),
);

export const obstacle: Field<Obstacle> = variant({
  sphere: { centre, radius: length },
  box: { centre, size },
  capsule: { from: solidPoint, to: solidPoint, radius: length },
  mesh: {
    vertices: list(solidPoint, 3 * LIMITS.triangles),
    triangles: list(triple([0, 3 * LIMITS.triangles], true), LIMITS.triangles),
  },
  floor: { height: number([-LIMITS.solid, LIMITS.solid]) },
  boulder: { centre, size, seed },
  arch: { from: solidPoint, to: solidPoint, height: length, radius: length, seed },
});

const rate = triple(LIMITS.speed);

export const lastDrop: Field<Drop> = record({
  second: time,
  rocks: list(
    record({
      id: counter,
      radius: length,
      position: point,
      turn: list(number([-1.001, 1.001]), 4),
      velocity: rate,
      spin: rate,
    }),
    MAX_ROCKS,
  ),
});
