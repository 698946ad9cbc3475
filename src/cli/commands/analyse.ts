import { createReadStream, statSync } from 'node:fs';
import type { Command } from 'commander';
import { COLUMN_FLAGS, type Hints } from '../../analysis/tracks/hints.ts';
import { Playhead, type MeasureOptions } from '../../analysis/tracks/playhead.ts';
import { type Source, readTracks } from '../../analysis/tracks/read.ts';
import { Summariser, type TrackSummary } from '../../analysis/tracks/summary.ts';
import { TrackWatch } from '../../analysis/tracks/track-watch.ts';
import type { Tracks } from '../../analysis/tracks/tracks.ts';
import { number, numberIn, read } from '../../scenario/fields.ts';
import { InputError } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { modelName } from '../../scenario/schema.ts';
import { reasonOf } from '../exit.ts';
import { metricsHeader, tidyTime } from '../io/csv.ts';
import { withModelFile } from '../io/model-file.ts';
import { Outputs } from '../io/output-file.ts';
import { Progress } from '../io/progress.ts';
import { trackWriter } from '../io/track-writer.ts';
import { repeated } from '../options.ts';
import { EventLog, eventTable, type EventSummary, describeFigures } from '../run/event-log.ts';

interface AnalyseOptions extends Hints, MeasureOptions {
  readonly metrics?: string;
  readonly events?: string;
  readonly tracks?: string;
  readonly json?: boolean;
}

interface Summary extends TrackSummary {
  readonly events?: EventSummary;
  readonly notes: readonly string[];
}

const positive = (flag: string) => (text: string) => read(number([1e-6, 1e9]), numberIn(text), flag);

export function addAnalyse(program: Command): void {
  const command = withModelFile(program.command('analyse').alias('analyze'))
    .description('measure the tracks of real fish, as a run is measured')
    .argument('<tracks...>', 'a table of tracks, or a file for each fish')
    .option('--fps <F>', 'frames a second, for a file that has no times', positive('--fps'))
    .option('--model <NAME>', 'whose thresholds and link distance to use')
    .option('--link-distance <D>', 'fish this near are in one group', positive('--link-distance'))
    .option('--metrics <FILE>', 'write every frame’s measures as CSV')
    .option(
      '--events <FILE>',
      'watch for counter-rotations, merges, splits and switches, and write them as CSV',
    )
    .option('--tracks <FILE>', 'write the tracks as they were read: CSV, or extended XYZ if it ends in .xyz')
    .option('--json', 'print the result as one JSON object')
    .option('--part <NAME>', 'the part of the body to follow, where there are several')
    .option('--arena <NAME>', 'the arena to read, where there are several')
    .option(
      '--missing <V>',
      'a value that means no position; repeat it for more, or say none to take every number for a position',
      repeated,
    )
    .option('--min-score <S>', 'a point with a lower likelihood or score is a gap', (text) =>
      read(number([-1e9, 1e9]), numberIn(text), '--min-score'),
    );
  for (const flag of COLUMN_FLAGS)
    command.option(`--${flag} <COLUMN>`, `the column that holds ${flag}, by name or number, or none`);
  command.action(async (paths: string[], options: AnalyseOptions) => {
    const outputs = new Outputs();
    const summary = await analyse(paths, options, outputs);
    outputs.print(options.json ? JSON.stringify(summary) : describe(summary));
  });
}

function sourceOf(path: string): Source {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new InputError(`there is no file ${JSON.stringify(path)}.`);
  if (found.isDirectory()) throw new InputError(`${path} is a folder. Name the files in it.`);
  return { name: path, size: found.size, stream: () => createReadStream(path) };
}

async function readFiles(paths: readonly string[], hints: Hints): Promise<Tracks> {
  const sources = paths.map(sourceOf);
  try {
    return await readTracks(sources, hints);
  } catch (error) {
    throw new InputError(`${paths.length === 1 ? `${paths[0]}: ` : ''}${reasonOf(error)}`, { cause: error });
  }
}

async function analyse(
  paths: readonly string[],
  options: AnalyseOptions,
  outputs: Outputs,
): Promise<Summary> {
  const model = options.model === undefined ? undefined : read(modelName, options.model, '--model');
  for (const path of paths) outputs.protect(path, 'the tracks that are read');
  const [metricsFile, eventsFile, tracksFile] = (['metrics', 'events', 'tracks'] as const).map((flag) =>
    outputs.open(`--${flag}`, options[flag]),
  );
  const tracks = await readFiles(paths, options);
  const { times, names, notes } = tracks;
  for (const note of notes) console.error(note);
  if (eventsFile && names.length > LIMITS.watched)
    throw new InputError(
      `--events follows at most ${LIMITS.watched} identities, and there are ${names.length}.`,
    );

  const playhead = new Playhead(tracks, { ...options, model });
  const log = eventsFile && new EventLog(playhead, new TrackWatch(playhead));
  const writeTracks = tracksFile && trackWriter(tracksFile, options.tracks!);
  const summariser = new Summariser(playhead);
  const progress = new Progress(times.length, 'frames');
  times.forEach((time, frame) => {
    playhead.seek(frame);
    const { count, measures } = summariser.add();
    if (frame === 0) metricsFile?.write(metricsHeader(Object.keys(playhead.measure().measures)));
    else log?.step();
    writeTracks?.(time, playhead.fish());
    progress.update(frame);
    metricsFile?.write(`${[tidyTime(time), count, ...Object.values(measures)].join()}\n`);
  });
  progress.clear();
  const events = log?.finish((id) => names[id]);
  eventsFile?.write(eventTable([events!.rows]));
  outputs.commit();

  return { ...summariser.summary(), events: events && { ...events.summary, pushed: null }, notes };
}

function describe({
  frames,
  individuals,
  dimensions,
  pattern,
  patterns,
  metrics,
  linkDistance,
  events,
}: Summary): string {
  const shares = Object.entries(patterns).map(([name, share]) => `${name} ${Math.round(100 * share)}%`);
  const heading = `${pattern ?? 'no group'}: ${individuals} fish in ${frames} frame${frames === 1 ? '' : 's'}, in ${dimensions} dimensions${pattern ? ` (${shares.join(', ')})` : ''}`;
  return [heading, ...describeFigures({ ...metrics, linkDistance, ...events })].join('\n');
}
