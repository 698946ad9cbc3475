// `import … from 'baitball'`. Whatever is exported here is promised to every later release.
import { checkCommand, checkScenario } from '../scenario/check.ts';
import { number, read } from '../scenario/fields.ts';
import { InputError } from '../scenario/input-error.ts';
import { withValues } from '../scenario/override.ts';
import { fileFor, listPresets } from '../scenario/presets.ts';
import { hasSolids, schoolsOf } from '../scenario/scenario.ts';
import { schoolPlace } from '../scenario/schema.ts';
import { loadRapier, loadedRapier } from '../simulation/rapier.ts';
import type { SchoolRun } from '../simulation/school-run.ts';
import { Simulation as Engine } from '../simulation/simulation.ts';
import type { AnySource, CheckedChanges, CheckedSource, Inferring } from './checked-types.ts';
import { copyOf } from './columns.ts';
import { register } from './own-model.ts';
import type { Analysis, TrackFile, TrackOptions } from './track-types.ts';
import type { Changes, ModelDefinition, ScenarioFile, Simulation, WorldFile } from './types.ts';

export { InputError };
export type * from './track-types.ts';
export type * from './types.ts';

const STEPS = number([0, Number.MAX_SAFE_INTEGER], true);

/** The names that `simulate` takes. */
export function presets(): string[] {
  return listPresets().map(({ name }) => name);
}

/** From now on a scenario can name this model. It replaces an earlier one of yours with that name. */
export function addModel<Name extends string>(definition: ModelDefinition<Name>): void {
  register(definition);
}

/** Fetches the physics that solids need. `simulate` does so for a scenario that has some; do it yourself before you drop a rock. */
export async function loadSolids(): Promise<void> {
  await loadRapier(() => import('@dimforge/rapier3d-compat'));
}

/** Starts a world of several `schools`, or restores a saved one. A fault in it is an `InputError` that names the key. */
export function simulate(source: WorldFile, changes?: Changes): Promise<Simulation<WorldFile>>;
/** Starts a preset, a model by its name or a scenario, or restores a saved state. A fault in it is an `InputError` that names the key. */
export function simulate<const Source extends AnySource, const Given extends Changes = Changes>(
  source: Inferring<Source, Source, CheckedSource<Source>>,
  changes?: Inferring<Given, Given, CheckedChanges<Given, Source>>,
): Promise<Simulation>;
export async function simulate(
  source: string | ScenarioFile | WorldFile,
  changes: Changes = {},
): Promise<Simulation<ScenarioFile | WorldFile>> {
  const scenario = checkScenario(withValues(fileFor(source), changes));
  if (hasSolids(scenario)) await loadSolids();
  let engine: Engine | undefined = new Engine(scenario);
  const live = (): Engine => {
    if (!engine) throw new Error('this simulation has been disposed of.');
    return engine;
  };
  const schoolOf = (school: string | number): SchoolRun =>
    live().schools[read(schoolPlace(schoolsOf(scenario)), school, 'the school')];
  return {
    get time() {
      return live().world.clock.time;
    },
    get count() {
      return live().count;
    },
    get caught() {
      return live().tally.caught;
    },
    step(steps = 1) {
      for (let left = read(STEPS, steps, 'steps'); left > 0; left--) live().step();
      live().checkFinite();
    },
    fish: (school) => copyOf(school === undefined ? live().fish() : schoolOf(school).fish()),
    predators: () => copyOf(live().predators()),
    schools: () =>
      live().schools.map(({ keys: { name, model, species }, state, prey }) => ({
        ...(name && { name, species }),
        model,
        count: state.count,
        caught: prey.caught,
      })),
    measure(school = 0) {
      const { measures, pattern } = schoolOf(school).measure();
      return { ...measures, pattern };
    },
    send(command) {
      const checked = checkCommand(command, live().scenario);
      // This throws if Rapier is not loaded, before the run is touched.
      if (checked.kind === 'rock') loadedRapier();
      live().send(checked);
    },
    save: () => JSON.parse(JSON.stringify(live().save())) as ScenarioFile & WorldFile,
    dispose() {
      engine?.dispose();
      engine = undefined;
    },
  };
}

/**
 * Reads and measures real tracks, as `baitball analyse` does: one file, or all the files of one recording. A fault in them is an
 * `InputError` that names the file and the cause.
 */
export async function analyse(
  files: TrackFile | Iterable<TrackFile>,
  options: TrackOptions = {},
): Promise<Analysis> {
  return (await import('./analyse.ts')).analyseFiles(files, options);
}
