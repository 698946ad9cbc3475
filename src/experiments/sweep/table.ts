// A sweep's table, with a row for each run.
import { APPEARANCE } from '../../analysis/measures/appearance.ts';
import { type Result, schoolKey } from './result.ts';
import { type Sweep, valuesAt } from './sweep.ts';
import { labelOf } from './vary.ts';

type Cell = string | number | undefined;

function cellsByName({ seed, figures, pattern, error, schools = [] }: Result): Record<string, Cell> {
  const patterns = Object.fromEntries(
    schools.map((school) => [schoolKey(school.name, 'pattern'), school.pattern]),
  );
  return { seed, ...patterns, ...figures, pattern, error };
}

/** The columns of the first release keep their positions. After them come the measures of appearance, and each school's. */
export function cellsOf(sweep: Sweep, results: readonly Result[]): [header: string[], rows: Cell[][]] {
  const cells = results.map(cellsByName);
  const found = [...new Set(cells.flatMap((row) => Object.keys(row)))];
  const later = ['pattern', 'error', ...APPEARANCE, ...found.filter((name) => name.startsWith('schools.'))];
  const names = [...found.filter((name) => !later.includes(name)), ...later];
  const rows = results.map(({ run }, n) => [
    ...valuesAt(sweep, Math.floor(run / sweep.runs)).map((value) =>
      typeof value === 'number' ? value : labelOf(value),
    ),
    ...names.map((name) => cells[n][name]),
  ]);
  const keys = sweep.vary.map(({ key }) => key);
  // A school's `count` may be both varied and measured.
  return [[...keys, ...names.map((name) => (keys.includes(name) ? `${name}.end` : name))], rows];
}
