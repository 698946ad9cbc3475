/** What the page opens when its address chooses nothing. */
export const OPENING_PRESET = 'ocean';

/** Unless a count is asked for, these start with fewer fish on a slow machine. */
export const THINNED_PRESETS: readonly string[] = [OPENING_PRESET, 'sardine-run'];
