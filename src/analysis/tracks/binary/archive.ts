// Tells an .npz from a workbook, and both from other zip archives.
import { InputError } from '../../../scenario/input-error.ts';
import { listOf } from './faults.ts';
import { NO_TRACKS } from './formats.ts';
import type { Reader } from './open.ts';
import { Zip } from './zip.ts';

const AS_XLSX = 'Save it as .xlsx, or as CSV.';
/** Each is known by a file that it has. */
const OTHERS: readonly [name: RegExp, what: string][] = [
  [/^xl\/workbook\.bin$/, `a binary workbook, .xlsb. ${AS_XLSX}`],
  [/^content\.xml$/, `an OpenDocument file, such as an .ods spreadsheet. ${AS_XLSX}`],
  [/^Index\/Document\.iwa$/, `a document of Apple’s Numbers or Pages. ${AS_XLSX}`],
  [/^word\//, `a Word document, ${NO_TRACKS}`],
  [/^ppt\//, `a PowerPoint presentation, ${NO_TRACKS}`],
];

export const readArchive: Reader = async (bytes, hints, memory) => {
  const zip = new Zip(bytes);
  const names = zip.entries.map(({ name }) => name);
  if (names.length > 0 && names.every((name) => name.endsWith('.npy')))
    return (await import('./numpy.ts')).readNpz(zip, hints, memory);
  const [, what] = OTHERS.find(([pattern]) => names.some((name) => pattern.test(name))) ?? [];
  if (what) throw new InputError(`it is ${what}`);
  if (names.some((name) => /^xl[/\\]/i.test(name)))
    return (await import('./workbook.ts')).readWorkbook(zip, hints, memory);
  throw new InputError(
    `it is a zip archive of ${listOf(names)}. Unpack it, and open the files of tracks in it.`,
  );
};
