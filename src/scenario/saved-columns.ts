// The columns of a saved state. They are listed here, apart from the engine's, because files depend on them.
import type { Column } from '../../systems/core/memory.ts';
import { InputError } from './input-error.ts';
import type { SavedTable } from './scenario.ts';

export type ColumnTypes = Readonly<
  Record<string, Int32ArrayConstructor | Float32ArrayConstructor | Float64ArrayConstructor>
>;

const SWIMMER_COLUMNS: ColumnTypes = {
  'Position.x': Float32Array,
  'Position.y': Float32Array,
  'Position.z': Float32Array,
  'Heading.x': Float32Array,
  'Heading.y': Float32Array,
  'Heading.z': Float32Array,
  'Speed.value': Float32Array,
  'Speed.cruise': Float32Array,
};

export const FISH_COLUMNS: ColumnTypes = {
  'Fish.id': Int32Array,
  ...SWIMMER_COLUMNS,
  'Surveyed.x': Float32Array,
  'Surveyed.y': Float32Array,
  'Surveyed.z': Float32Array,
  'FastStart.stepsLeft': Int32Array,
  'Startle.strength': Float32Array,
  'Startle.x': Float32Array,
  'Startle.y': Float32Array,
  'Startle.z': Float32Array,
  'Startle.age': Int32Array,
  'Startle.stepsLeft': Int32Array,
  'Newcomer.goal': Float32Array,
  'Injury.lag': Float32Array,
  'Alarm.level': Float32Array,
  'CrowdSide.x': Float32Array,
  'CrowdSide.y': Float32Array,
  'CrowdSide.z': Float32Array,
  'CrowdSide.count': Float32Array,
  'CrowdHeading.x': Float32Array,
  'CrowdHeading.y': Float32Array,
  'CrowdHeading.z': Float32Array,
  'Wander.x': Float32Array,
  'Wander.y': Float32Array,
  'Wander.z': Float32Array,
};

export const PREDATOR_COLUMNS: ColumnTypes = {
  'Predator.id': Int32Array,
  ...SWIMMER_COLUMNS,
  'Predator.kind': Int32Array,
  'Predator.tactic': Int32Array,
  'Predator.phase': Int32Array,
  'Predator.stepsLeft': Int32Array,
  'Predator.pack': Int32Array,
  'Predator.target': Int32Array,
  'Predator.catches': Int32Array,
  'Predator.since': Float64Array,
  'Predator.leaves': Float64Array,
  'Predator.until': Float64Array,
  'Quarry.x': Float32Array,
  'Quarry.y': Float32Array,
  'Quarry.z': Float32Array,
  'Quarry.edge': Float32Array,
  'Station.x': Float32Array,
  'Station.y': Float32Array,
  'Helm.isHeld': Int32Array,
  'Helm.turn': Float32Array,
  'Helm.climb': Float32Array,
  'Helm.pace': Float32Array,
  'Predator.school': Int32Array,
  'Predator.isSent': Int32Array,
  'Predator.owner': Int32Array,
  'Predator.struckAt': Float64Array,
  'Predator.gulp': Int32Array,
};

/** Any other column is left out of a file when it is all zero. */
export const isRequired = (name: string): boolean => name in SWIMMER_COLUMNS || name.endsWith('.id');

/** Few enough bytes to pass as one call's arguments. */
const CHUNK = 8192;

export function encodeColumn(values: Column): string {
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(binary);
}

function decodeBytes(encoded: string): Uint8Array<ArrayBuffer> | undefined {
  try {
    const binary = atob(encoded);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch {
    return undefined;
  }
}

/** `keyPath` is the table's path in the scenario, for the message if it is damaged. */
export function decodeColumns(
  { count, columns }: SavedTable,
  types: ColumnTypes,
  keyPath: string,
): Map<string, Column> {
  const decode = ([name, type]: [string, ColumnTypes[string]]): [string, Column] => {
    const encoded = columns[name];
    if (encoded === undefined) return [name, new type(count)];
    const bytes = decodeBytes(encoded);
    const values = bytes?.length === count * type.BYTES_PER_ELEMENT ? new type(bytes.buffer) : undefined;
    if (!values?.every((value) => Number.isFinite(value))) {
      throw new InputError(
        `${keyPath}.columns.${name} is damaged: it must hold ${count} finite numbers, in base 64.`,
      );
    }
    return [name, values];
  };
  return new Map(Object.entries(types).map(decode));
}
