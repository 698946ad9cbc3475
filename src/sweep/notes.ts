// What a reader of a sweep's table should be told about it.
import { APPEARANCE } from '../measure/appearance.ts';
import type { Result } from './result.ts';
import { type Sweep, scenarioAt, sizeOf } from './sweep.ts';

const isAlike = (a: Result, b: Result): boolean =>
  Object.entries(a.figures).every(([name, value]) => (b.figures[name] ?? value) === value);

/**
 * Whether runs that differ along one axis alone all have the same figures. Runs that are `stride` apart in the table
 * are neighbours on that axis, which has `length` values.
 */
function isFlat(results: readonly Result[], stride: number, length: number): boolean {
  const lines = new Map<number, Result[]>();
  for (const result of results) {
    const first = result.run - stride * (Math.floor(result.run / stride) % length);
    const line = lines.get(first) ?? [];
    lines.set(first, line);
    line.push(result);
  }
  const comparable = [...lines.values()].filter((line) => line.length > 1);
  return (
    comparable.length > 0 && comparable.every((line) => line.every((result) => isAlike(line[0], result)))
  );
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
  // A failure is a difference too, so with any there is nothing to say of the keys.
  const compared = good.length === results.length ? good : [];
  const notes: string[] = [];
  let stride = sizeOf(sweep);
  for (const { key, values } of sweep.vary) {
    if (isFlat(compared, (stride /= values.length), values.length))
      notes.push(`${key} changes nothing: all its values gave the same numbers.${causeOf(sweep, key)}`);
  }
  if (isFlat(good, 1, sweep.runs))
    notes.push(
      `The seed changes nothing: all ${sweep.runs} runs of each combination gave the same numbers, so they count as one. That is so when the start is given, and there is no noise.`,
    );
  const older = good.filter(({ figures }) => !(APPEARANCE[0] in figures)).length;
  if (older > 0)
    notes.push(
      `${older} of ${results.length} runs are from an earlier release, which did not measure ${APPEARANCE.join(', ')}. Those columns are empty for them. To fill them, sweep into a new folder.`,
    );
  return notes;
}
