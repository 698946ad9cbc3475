// While one fish is being inspected, the kernels record the role that each other fish has for it.
import { Grid_fish, Watch_fish, Watch_roles } from './columns';
import { intAt, setInt } from './lanes';

// `Role` in ../../../core/inspection.ts explains these.
export const IN_RANGE = 1;
const REPELS = 2;
const ALIGNS = 4;
const ATTRACTS = 8;
const HIDDEN = 16;

export function isWatched(slot: i32): bool {
  const watched = intAt(Watch_fish, 0);
  return watched !== 0 && watched === intAt(Grid_fish, slot);
}

export function noteRoles(slot: i32, roles: i32): void {
  const fish = intAt(Grid_fish, slot);
  setInt(Watch_roles, fish, intAt(Watch_roles, fish) | roles);
}

/** A hidden fish is still felt. */
export function noteHidden(slot: i32): void {
  const fish = intAt(Grid_fish, slot);
  setInt(Watch_roles, fish, (intAt(Watch_roles, fish) & (IN_RANGE | REPELS)) | HIDDEN);
}

/** Notes the zones of four hits, from the masks that chose them for the sums. */
export function noteZones(hits: usize, repels: v128, aligns: v128, attracts: v128): void {
  for (let lane = 0; lane < 4; lane++) {
    const roles =
      ((i32x4.bitmask(repels) >> lane) & 1) * REPELS +
      ((i32x4.bitmask(aligns) >> lane) & 1) * ALIGNS +
      ((i32x4.bitmask(attracts) >> lane) & 1) * ATTRACTS;
    noteRoles(intAt(hits, lane), roles);
  }
}
