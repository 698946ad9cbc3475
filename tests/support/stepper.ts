// Steps a scenario and does nothing else: the command also watches for escapes, which allocates.
import { checkScenario } from '../../src/scenario/check.ts';
import { Simulation } from '../../src/simulation/simulation.ts';

const simulation = new Simulation(checkScenario(JSON.parse(process.argv[2])));
for (let n = Number(process.argv[3]); n > 0; n--) simulation.step();
