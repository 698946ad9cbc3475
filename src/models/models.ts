import type { Model } from './model.ts';
import { opticFlow } from './optic-flow.ts';
import { threeZone } from './three-zone.ts';
import { vicsek } from './vicsek.ts';
import { voronoi } from './voronoi.ts';
import { vortex } from './vortex.ts';

export const MODELS = {
  vicsek,
  'three-zone': threeZone,
  vortex,
  voronoi,
  'optic-flow': opticFlow,
} satisfies Record<string, Model>;

export type ModelName = keyof typeof MODELS;

export const MODEL_NAMES = Object.keys(MODELS) as ModelName[];
