import type { Model } from './model.ts';
import { opticFlow } from './optic-flow.ts';
import { pelagic } from './pelagic.ts';
import { threeZone } from './three-zone.ts';
import { vicsek } from './vicsek.ts';
import { voronoi } from './voronoi.ts';
import { vortex } from './vortex.ts';

const BUILT_IN = {
  vicsek,
  'three-zone': threeZone,
  vortex,
  voronoi,
  'optic-flow': opticFlow,
  pelagic,
} satisfies Record<string, Model>;

/** One of the papers' five, or a user's own. */
export type ModelName = string;

/** A user's models are added to it. */
export const MODELS: Record<ModelName, Model> = { ...BUILT_IN };

export const MODEL_NAMES = Object.keys(BUILT_IN) as (keyof typeof BUILT_IN)[];

export const isBuiltIn = (name: string): boolean => Object.hasOwn(BUILT_IN, name);
