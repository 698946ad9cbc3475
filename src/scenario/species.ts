/** Each species' length, in metres. */
export const SPECIES = {
  sardine: { length: 0.2 },
  jack: { length: 0.5 },
  barracuda: { length: 1 },
  snapper: { length: 0.3 },
  anthias: { length: 0.12 },
  bannerfish: { length: 0.2 },
} as const;

export type Species = keyof typeof SPECIES;

export const SPECIES_NAMES = Object.keys(SPECIES) as readonly Species[];
