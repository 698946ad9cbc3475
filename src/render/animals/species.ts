import { KIND_NAMES, FISH_SIZED_KINDS, LIFELIKE_KINDS } from '../../../systems/predation/kinds.ts';

/** In its prey's body lengths. `PredatorPose` has the true length and pivot. */
export const PREDATOR_SPECIES = Object.fromEntries(
  KIND_NAMES.map((kind, n) => [
    kind,
    { length: (FISH_SIZED_KINDS[n] ?? LIFELIKE_KINDS[n]).length, pivot: 0.33 },
  ]),
);
