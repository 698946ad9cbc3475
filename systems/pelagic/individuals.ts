import { operands, takeExp } from '../backends/wasm/functions.ts';
import { Purpose, random } from '../core/random.ts';
import type { System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { IsPelagic } from './components.ts';

const START = { step: 0 };
/** A fish that liked still more room would be thrown about by its neighbours. */
const MOST_DEVIATIONS = 1.8;

/** Gives each new fish a size within ± `sizeSpread`, and a spacing whose logarithm has the deviation `spacingSpread`. */
export function drawIndividuals(sizeSpread: number, spacingSpread: number): System<IsPelagic> {
  const draw = new Vector();
  let firstUndrawn = 0;
  return {
    before({ seed, count, nextId, FishList: { fish }, Fish, Individual }) {
      if (firstUndrawn === nextId) return;
      random.open({ seed, clock: START }, Purpose.individual);
      for (let n = count - 1; n >= 0 && Fish.id[fish[n]] >= firstUndrawn; n--) {
        const i = fish[n];
        Individual.size[i] = 1 + sizeSpread * random.about(Fish.id[i]).signed();
        operands[0] =
          spacingSpread * Math.max(-MOST_DEVIATIONS, Math.min(MOST_DEVIATIONS, random.normals(draw).x));
        takeExp();
        Individual.spacing[i] = Individual.size[i] * operands[0];
      }
      firstUndrawn = nextId;
    },
  };
}
