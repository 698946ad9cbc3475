import { existsSync } from 'node:fs';
import { InputError } from '../scenario/input-error.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { TRACKS_HEADER, metricsHeader, metricsRow, writeTracks } from './csv.ts';
import { OutputFile, commit, realTarget } from './output-file.ts';

export interface OutputPaths {
  readonly tracks?: string;
  readonly predatorTracks?: string;
  readonly metrics?: string;
  readonly events?: string;
  readonly save?: string;
}

/** The files that one run writes. They are opened first, so that a bad path is refused before any work. */
export class Recorder {
  private readonly tracks?: OutputFile;
  private readonly predatorTracks?: OutputFile;
  private readonly metrics?: OutputFile;
  private readonly events?: OutputFile;
  private readonly saved?: OutputFile;
  private metricsRows = 0;
  private readonly files: OutputFile[] = [];
  /** What each file on disk is in use as. */
  private readonly uses = new Map<string, string>();

  constructor(paths: OutputPaths, source: string) {
    // A saved state may replace the scenario that it went on from. Nothing else may.
    this.saved = this.open('--save', paths.save, '');
    if (existsSync(source) && !source.startsWith('/dev/')) this.uses.set(realTarget(source), 'the scenario');
    this.tracks = this.open('--tracks', paths.tracks, TRACKS_HEADER);
    this.predatorTracks = this.open('--predator-tracks', paths.predatorTracks, TRACKS_HEADER);
    this.metrics = this.open('--metrics', paths.metrics, '');
    this.events = this.open('--events', paths.events, '');
  }

  record(simulation: Simulation): void {
    const { clock, count } = simulation.world;
    if (this.tracks) writeTracks(this.tracks, clock.time, simulation.fish());
    if (this.predatorTracks) writeTracks(this.predatorTracks, clock.time, simulation.predators());
    if (!this.metrics) return;
    const { measures } = simulation.measure();
    if (this.metricsRows++ === 0) this.metrics.write(metricsHeader(measures));
    this.metrics.write(metricsRow(clock.time, count, measures));
  }

  finish(simulation: Simulation, events = ''): void {
    this.events?.write(events);
    this.saved?.write(`${JSON.stringify(simulation.save(), undefined, 2)}\n`);
    commit(this.files);
  }

  private open(flag: string, path: string | undefined, header: string): OutputFile | undefined {
    if (path === undefined) return undefined;
    const file = new OutputFile(flag, path);
    if (file.target) {
      const use = this.uses.get(file.target);
      if (use) throw new InputError(`${flag} and ${use} are the same file, ${JSON.stringify(path)}.`);
      this.uses.set(file.target, flag);
    }
    file.write(header);
    this.files.push(file);
    return file;
  }
}
