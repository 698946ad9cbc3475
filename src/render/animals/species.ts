import dolphinOutline from '../../../assets/meshes/dolphin.json';
import sailfishOutline from '../../../assets/meshes/sailfish.json';
import farOutline from '../../../assets/meshes/sardine-far.json';
import nearOutline from '../../../assets/meshes/sardine-near.json';
import middleOutline from '../../../assets/meshes/sardine.json';
import sharkOutline from '../../../assets/meshes/shark.json';
import type { KindName } from '../../../systems/predation/kinds.ts';
import dolphinPaint from './shaders/dolphin.paint.glsl?raw';
import predatorFragment from './shaders/predator.fragment.glsl?raw';
import sailfishPaint from './shaders/sailfish.paint.glsl?raw';
import sardineFragment from './shaders/sardine.fragment.glsl?raw';
import sharkPaint from './shaders/shark.paint.glsl?raw';
import type { Species } from './swimmers.ts';

const SARDINE = {
  fragment: sardineFragment,
  uniforms: ['palette'],
  length: 1,
  variety: 0.14,
  pivot: 0.1,
  swing: 0.085,
};

/** One for each of `LODS`, and one for the remaining fish. */
export const SARDINES: readonly Species[] = [
  { ...SARDINE, name: 'near fish', outline: nearOutline },
  { ...SARDINE, name: 'middle fish', outline: middleOutline },
  { ...SARDINE, name: 'far fish', outline: farOutline },
];

// Fish flee from a predator's position. With the pivot near the head, the body follows in the water that they have left.
const PREDATOR = { isPredator: true, isTranslucent: true, variety: 0, pivot: 0.33 };

export const PREDATOR_SPECIES: Record<KindName, Species> = {
  shark: {
    ...PREDATOR,
    name: 'sharks',
    outline: sharkOutline,
    fragment: sharkPaint + predatorFragment,
    length: 8,
    swing: 0.075,
  },
  sailfish: {
    ...PREDATOR,
    name: 'sailfish',
    outline: sailfishOutline,
    fragment: sailfishPaint + predatorFragment,
    length: 9,
    swing: 0.05,
  },
  pack: {
    ...PREDATOR,
    name: 'dolphins',
    outline: dolphinOutline,
    fragment: dolphinPaint + predatorFragment,
    length: 6.5,
    swing: 0.075,
    beatsUpAndDown: true,
  },
  gannet: {
    ...PREDATOR,
    name: 'gannets',
    outline: dolphinOutline,
    fragment: dolphinPaint + predatorFragment,
    length: 4.75,
    swing: 0,
  },
  whale: {
    ...PREDATOR,
    name: 'whales',
    outline: dolphinOutline,
    fragment: dolphinPaint + predatorFragment,
    length: 70,
    swing: 0.05,
  },
};
