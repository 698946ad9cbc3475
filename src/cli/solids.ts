import { type Scenario, hasSolids } from '../scenario/scenario.ts';
import { loadRapier } from '../simulation/rapier.ts';
import { reservingLittle } from './workers/address-space.ts';

/** Loads Rapier, if the scenario needs it. */
export async function loadSolidsFor(scenario: Scenario): Promise<void> {
  if (hasSolids(scenario)) await reservingLittle(() => loadRapier(() => import('@dimforge/rapier3d-compat')));
}
