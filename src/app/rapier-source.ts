// Rapier as one file that the page and its worker share. Bundled into each, it would be fetched twice.
import url from '@dimforge/rapier3d-compat?url';
import type { RapierSource } from '../simulation/rapier.ts';

export const rapierSource: RapierSource = () => import(/* @vite-ignore */ new URL(url, import.meta.url).href);
