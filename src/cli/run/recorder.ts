import { measureNames } from '../../analysis/measures/measures.ts';
import { type Scenario, savedWorldOf } from '../../scenario/scenario.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import { metricsHeader, metricsRow } from '../io/csv.ts';
import { SCENARIO_USE } from '../io/load.ts';
import type { OutputFile, Outputs } from '../io/output-file.ts';
import type { Mark } from '../io/partial-file.ts';
import { type TrackWriter, trackWriter } from '../io/track-writer.ts';

export interface OutputPaths {
  readonly tracks?: string;
  readonly predatorTracks?: string;
  readonly metrics?: string;
  readonly events?: string;
  readonly save?: string;
}

/** How far each table has been written, by its flag. */
export type Marks = Readonly<Record<string, Mark>>;

/** The files that one run writes. They are opened first, so that a bad path is refused before any work. */
export class Recorder {
  /** Those that grow as the run goes. */
  readonly tables: OutputFile[] = [];
  private readonly outputs: Outputs;
  private readonly tracks?: TrackWriter;
  private readonly predatorTracks?: TrackWriter;
  private readonly metrics?: OutputFile;
  private readonly events?: OutputFile;
  private readonly saved?: OutputFile;
  private hasHeader = false;

  constructor(outputs: Outputs, paths: OutputPaths, scenario: Scenario) {
    this.outputs = outputs;
    const table = (flag: string, path?: string): OutputFile | undefined => {
      const file = outputs.open(flag, path);
      if (file) this.tables.push(file);
      return file;
    };
    const writer = (file?: OutputFile): TrackWriter | undefined =>
      file && trackWriter(file, file.path, scenario.schools ? { hasSchools: true } : scenario);
    this.tracks = writer(table('--tracks', paths.tracks));
    this.predatorTracks = writer(table('--predator-tracks', paths.predatorTracks));
    this.metrics = table('--metrics', paths.metrics);
    this.events = outputs.open('--events', paths.events);
    // A saved state may be brought up to date in place. No other input may be replaced.
    this.saved = outputs.open('--save', paths.save, savedWorldOf(scenario) ? SCENARIO_USE : undefined);
  }

  record(simulation: Simulation): void {
    const { world, schools, scenario } = simulation;
    const { time } = world.clock;
    this.tracks?.(time, simulation.fish(), simulation.places());
    this.predatorTracks?.(
      time,
      simulation.predators(),
      world.predators().map((predator) => world.Predator.school[predator]),
    );
    if (!this.metrics) return;
    const readings = schools.map((school) => school.measure());
    const names = measureNames(readings.map(({ measures }) => measures));
    if (!this.hasHeader) this.metrics.write(metricsHeader(scenario.schools ? [...names, 'school'] : names));
    this.hasHeader = true;
    readings.forEach(({ count, measures }, place) => {
      const cells = names.map((name) => measures[name]);
      this.metrics!.write(metricsRow(time, count, scenario.schools ? [...cells, place] : cells));
    });
  }

  marks(): Marks {
    return Object.fromEntries(this.tables.map((file) => [file.flag, file.mark()!]));
  }

  /** Returns a table whose rows before its mark are gone, if there is one. */
  resume(marks: Marks): OutputFile | undefined {
    this.hasHeader = true;
    return this.tables.find((file) => !file.resume(marks[file.flag]));
  }

  finish(simulation: Simulation, events = ''): void {
    this.events?.write(events);
    this.saved?.write(`${JSON.stringify(simulation.save(), undefined, 2)}\n`);
    this.outputs.commit();
  }
}
