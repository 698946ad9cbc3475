import type { Model } from './model.ts';
import { opticFlow } from './optic-flow.ts';
import { pelagic } from './pelagic.ts';
import { threeZone } from './three-zone.ts';
import { vicsek } from './vicsek.ts';
import { voronoi } from './voronoi.ts';
import { vortex } from './vortex.ts';

/** A user's model cannot take one of these names. It can take one that was added later, and then wins. */
const PAPERS = { vicsek, 'three-zone': threeZone, vortex, voronoi, 'optic-flow': opticFlow };
const BUILT_IN = { ...PAPERS, pelagic } satisfies Record<string, Model>;

/** One that is built in, or a user's own. */
export type ModelName = string;

/** A user's models are added to it. */
export const MODELS: Record<ModelName, Model> = { ...BUILT_IN };

export const MODEL_NAMES = Object.keys(BUILT_IN) as (keyof typeof BUILT_IN)[];

export const isReserved = (name: string): boolean => Object.hasOwn(PAPERS, name);

export const isBuiltIn = (name: string): boolean => Object.values<Model>(BUILT_IN).includes(MODELS[name]);
