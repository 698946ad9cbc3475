// `npm run bench`. Name some parts after `--` to run only those. docs/reference/performance.md gives the method.
import { cpus } from 'node:os';
import { benchSweep, benchTracks } from './command.ts';
import { benchRelease, benchWorld } from './compare.ts';
import { benchDrawing } from './drawing.ts';
import { benchHunt } from './hunt.ts';
import { benchOcean } from './ocean.ts';
import { benchSteps, benchSystems, benchTriangulation } from './steps.ts';

const PARTS: Record<string, () => void | Promise<void>> = {
  steps: benchSteps,
  release: benchRelease,
  world: benchWorld,
  systems: benchSystems,
  triangulation: benchTriangulation,
  hunt: benchHunt,
  ocean: benchOcean,
  drawing: benchDrawing,
  sweep: benchSweep,
  tracks: benchTracks,
};

const chosen = process.argv.slice(2);
if (!chosen.every((name) => Object.hasOwn(PARTS, name)))
  throw new Error(`Choose from: ${Object.keys(PARTS).join(', ')}.`);
console.log(`${cpus()[0].model.trim()}, Node ${process.versions.node}`);
for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) await PARTS[name]();
