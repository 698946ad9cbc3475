// What a reader of a sweep's table should be told about it.
import { APPEARANCE } from '../../analysis/measures/appearance.ts';
import type { Result } from './result.ts';
import { type Sweep, combinationsOf, scenarioAt, sizeOf } from './sweep.ts';

const isAlike = (a: Result, b: Result): boolean =>
  Object.entries(a.figures).every(([name, value]) => (b.figures[name] ?? value) === value);

/**
 * Takes the sets of runs that differ along one axis alone, and says of each whether all its runs have the same figures.
 * Runs that are `stride` apart in the table are neighbours on that axis, which has `length` values.
 */
function sameAlong(results: readonly Result[], stride: number, length: number): boolean[] {
  const sets = new Map<number, Result[]>();
  for (const result of results) {
    const first = result.run - stride * (Math.floor(result.run / stride) % length);
    if (!sets.has(first)) sets.set(first, []);
    sets.get(first)!.push(result);
  }
  return [...sets.values()]
    .filter((set) => set.length > 1)
    .map((set) => set.every((result) => isAlike(set[0], result)));
}

/** Why a key may have no effect, where the scenario shows it. */
function causeOf(sweep: Sweep, key: string): string {
  const path = key.toLowerCase().split('.');
  const has = (value: unknown, [part, ...rest]: string[]): boolean =>
    part === undefined ||
    Object.entries(Object(value) as object).some(
      ([name, inner]) => name.toLowerCase() === part && has(inner, rest),
    );
  const command = scenarioAt(sweep, 0).commands.findIndex(
    (each) => each.kind === 'rules' && each.step === 0 && has(each, path),
  );
  return command < 0 ? '' : ` The scenario’s commands.${command} sets it at step 0.`;
}

export function notesOn(sweep: Sweep, results: readonly Result[]): string[] {
  const good = results.filter(({ error }) => error === undefined);
  // A failed run is a difference too, so if there is one, no key is reported as having no effect.
  const compared = good.length === results.length ? good : [];
  const notes: string[] = [];
  let stride = sizeOf(sweep);
  for (const { key, values } of sweep.vary) {
    const same = sameAlong(compared, (stride /= values.length), values.length);
    if (same.length > 0 && !same.includes(false))
      notes.push(`${key} changes nothing: all its values gave the same numbers.${causeOf(sweep, key)}`);
  }
  const repeated = sameAlong(good, 1, sweep.runs).filter(Boolean).length;
  if (repeated > 0)
    notes.push(
      `The seed changes nothing in ${repeated} of ${combinationsOf(sweep)} combinations: their runs gave the same numbers, and count as one. That is so when the start is given, and there is no noise.`,
    );
  const older = good.filter(({ figures }) => !(APPEARANCE[0] in figures)).length;
  if (older > 0)
    notes.push(
      `${older} of ${results.length} runs are from an earlier release, which did not measure ${APPEARANCE.join(', ')}. Those columns are empty for them. To fill them, sweep into a new folder.`,
    );
  return notes;
}
