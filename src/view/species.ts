import sardineOutline from '../../assets/meshes/sardine.json';
import sharkOutline from '../../assets/meshes/shark.json';
import sardineFragment from '../../assets/shaders/sardine.fragment.glsl?raw';
import sharkFragment from '../../assets/shaders/shark.fragment.glsl?raw';
import type { Species } from './swimmers.ts';

export const SARDINE: Species = {
  name: 'fish',
  outline: sardineOutline,
  fragment: sardineFragment,
  length: 1,
  variety: 0.12,
  pivot: 0.1,
  swing: 0.09,
};

export const SHARK: Species = {
  name: 'sharks',
  outline: sharkOutline,
  fragment: sharkFragment,
  uniforms: ['presence'],
  isTranslucent: true,
  length: 8,
  variety: 0,
  // Fish flee from a point. With that near the head, the body follows in the water that they have left.
  pivot: 0.33,
  swing: 0.075,
};
