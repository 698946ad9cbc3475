import { totalmem } from 'node:os';
import { capacityFor } from '../../../systems/core/schedule.ts';
import { compose } from '../../models/compose.ts';
import { MODELS } from '../../models/models.ts';
import { InputError } from '../../scenario/input-error.ts';
import { type Scenario, type SchoolKeys, schoolsOf, stockOf, totalStock } from '../../scenario/scenario.ts';
import { inGibibytes } from '../../simulation/populate.ts';

/** In bytes, as the benchmark finds them. A mesh uses about a third of the memory that is allocated for it. */
const COST = { fish: 800, link: 20, meshShare: 0.3, tetrahedron: 40 };

function memoryOf(school: SchoolKeys): number {
  const { links, tetrahedra } = capacityFor(compose(MODELS[school.model], school));
  const share = tetrahedra > 0 ? COST.meshShare : 1;
  return stockOf(school) * (COST.fish + share * (COST.link * links + COST.tetrahedron * tetrahedra));
}

export const memoryFor = (scenario: Scenario): number =>
  schoolsOf(scenario).reduce((sum, school) => sum + memoryOf(school), 0);

/** A container's limit counts. */
export const availableMemory = (): number => Math.min(totalmem(), process.constrainedMemory() || Infinity);

/** Refuses a run that the operating system would kill partway through, without saying why. */
export function checkMemory(scenario: Scenario, available = availableMemory()): void {
  const needed = memoryFor(scenario);
  if (needed <= available) return;
  throw new InputError(
    `count is too large: ${totalStock(scenario)} fish need about ${inGibibytes(needed)} of memory, and there is ${inGibibytes(available)}.`,
  );
}
