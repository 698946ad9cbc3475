import type { Scenario } from '../scenario/scenario.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { metricsHeader, metricsRow } from './csv.ts';
import { type OutputFile, Outputs } from './output-file.ts';
import { type TrackWriter, trackWriter } from './track-writer.ts';

export interface OutputPaths {
  readonly tracks?: string;
  readonly predatorTracks?: string;
  readonly metrics?: string;
  readonly events?: string;
  readonly save?: string;
}

/** The files that one run writes. They are opened first, so that a bad path is refused before any work. */
export class Recorder {
  private readonly outputs = new Outputs();
  private readonly tracks?: TrackWriter;
  private readonly predatorTracks?: TrackWriter;
  private readonly metrics?: OutputFile;
  private readonly events?: OutputFile;
  private readonly saved?: OutputFile;
  private metricsRows = 0;

  constructor(paths: OutputPaths, source: string, { boundary }: Scenario) {
    const { outputs } = this;
    const writer = (flag: string, path?: string): TrackWriter | undefined =>
      path === undefined ? undefined : trackWriter(outputs.open(flag, path)!, path, boundary);
    // A saved state may replace the scenario that it went on from. Nothing else may.
    this.saved = outputs.open('--save', paths.save);
    outputs.protect(source, 'the scenario');
    this.tracks = writer('--tracks', paths.tracks);
    this.predatorTracks = writer('--predator-tracks', paths.predatorTracks);
    this.metrics = outputs.open('--metrics', paths.metrics);
    this.events = outputs.open('--events', paths.events);
  }

  record(simulation: Simulation): void {
    const { clock, count } = simulation.world;
    this.tracks?.(clock.time, simulation.fish());
    this.predatorTracks?.(clock.time, simulation.predators());
    if (!this.metrics) return;
    const { measures } = simulation.measure();
    if (this.metricsRows++ === 0) this.metrics.write(metricsHeader(measures));
    this.metrics.write(metricsRow(clock.time, count, measures));
  }

  finish(simulation: Simulation, events = ''): void {
    this.events?.write(events);
    this.saved?.write(`${JSON.stringify(simulation.save(), undefined, 2)}\n`);
    this.outputs.commit();
  }
}
