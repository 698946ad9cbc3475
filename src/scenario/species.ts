// The species of schooling fish. Each is a file in assets/species, and is named after it.
import { read } from './fields.ts';
import { InputError } from './input-error.ts';
import { SPECIES_FILE, type SpeciesFile } from './species-schema.ts';

export type Species = string;

/** Checks a species' file. An error names the file and the key. */
export function readSpecies(file: unknown, name: Species): SpeciesFile {
  try {
    return read(SPECIES_FILE, file, 'the file');
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`assets/species/${name}.json: ${error.message}`)
      : error;
  }
}

const files = import.meta.glob('../../assets/species/*.json', { eager: true, import: 'default' });

/** A file is checked when its species is first used, so that a faulty one stops only the runs that have it. */
export const SPECIES: Readonly<Record<Species, SpeciesFile>> = {};
for (const [path, file] of Object.entries(files)) {
  const name = /([^/]+)\.json$/.exec(path)![1];
  let checked: SpeciesFile | undefined;
  Object.defineProperty(SPECIES, name, {
    enumerable: true,
    get: () => (checked ??= readSpecies(file, name)),
  });
}

export const SPECIES_NAMES: readonly Species[] = Object.keys(SPECIES);
