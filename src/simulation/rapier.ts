// Rapier is larger than all the rest, so it is loaded only for a scene that has solids.
import type { Rapier } from '../../systems/solids/colliders.ts';

/** The page and Node each have their own way to fetch it. */
export type RapierSource = () => Promise<{ readonly default: Rapier }>;

let loading: Promise<Rapier> | undefined;
let loaded: Rapier | undefined;
let failure = new Error('solids need their physics first: await loadSolids().');

export function loadRapier(source: RapierSource): Promise<Rapier> {
  const load = async (): Promise<Rapier> => {
    try {
      const { default: rapier } = await source();
      await rapier.init();
      return (loaded = rapier);
    } catch (error) {
      loading = undefined;
      failure = new Error(`Rapier, which makes rocks solid, could not be loaded: ${String(error)}`, {
        cause: error,
      });
      throw failure;
    }
  };
  return (loading ??= load());
}

export function loadedRapier(): Rapier {
  if (!loaded) throw failure;
  return loaded;
}
