// DeepLabCut's HDF5: a table of pandas, whose columns' names are pickled in its attributes.
import { InputError, quote } from '../../../scenario/input-error.ts';
import type { Sheet } from '../source.ts';
import { checkCount, rowsOf } from './array-sheet.ts';
import { sliceOf } from './array.ts';
import { damaged } from './faults.ts';
import type { Hdf5File } from './hdf5-file.ts';
import { textOf, unpickle } from './pickle.ts';

const itemOf = (value: unknown, key: unknown): unknown => (value instanceof Map ? value.get(key) : undefined);
/** Scorer, individuals, body parts and coordinates. */
const MOST_LEVELS = 4;

/** A column's name at each level of the header, or the levels' own names. */
const namesOf = (value: unknown): string[] =>
  Array.isArray(value) && value.length <= MOST_LEVELS
    ? value.map((name) => textOf(name) ?? (typeof name === 'number' ? String(name) : ''))
    : [];

export async function readDeepLabCut(file: Hdf5File, group: string): Promise<Sheet> {
  const pickledAt = async (path: string, name: string): Promise<unknown> => {
    const bytes = await file.attributeBytes(path, name);
    return bytes && unpickle(bytes);
  };
  const levels = namesOf(itemOf(itemOf(await pickledAt(group, 'info'), 1), 'names'));
  const table = `${group}/table`;
  if (levels.at(-1) !== 'coords' || (await file.kindOf(table)) !== 'dataset')
    throw new InputError(
      `it holds a table of pandas, ${quote(group)}, which is not in the form of DeepLabCut’s predictions. Save it as CSV.`,
    );
  const fields = await file.fields(table);
  const index = fields.get('index');
  if (index?.shape.length !== 1) throw damaged('HDF5 file of DeepLabCut’s', 'its table has no index');
  checkCount(index.shape[0]);
  const columns = [index];
  const header = levels.map((level) => [level]);
  for (const [field, block] of fields) {
    if (field === 'index') continue;
    const names = await pickledAt(table, `${field}_kind`);
    if (!Array.isArray(names) || block.shape.length !== 2 || names.length !== block.shape[1])
      throw damaged('HDF5 file of DeepLabCut’s', `the columns of ${quote(field)} have no names`);
    names.map(namesOf).forEach((name, n) => {
      if (name.length !== levels.length)
        throw damaged('HDF5 file of DeepLabCut’s', `a column of ${quote(field)} has no name`);
      columns.push(sliceOf(block, n));
      header.forEach((row, level) => row.push(name[level]));
    });
  }
  return {
    description: `DeepLabCut’s HDF5, with ${index.shape[0]} frames`,
    rows: rowsOf(columns, ...header),
  };
}
