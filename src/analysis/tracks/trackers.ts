// Where several columns could be the identity or the time, what the tracker that wrote them means.
import type { Header } from './header.ts';
import { keyOf } from './names.ts';

interface Convention {
  /** The names that show which tracker it is, as `keyOf` gives them. */
  readonly signs: readonly string[];
  readonly id?: string;
  readonly time?: string;
}

/** The first that fits counts. */
const CONVENTIONS: readonly Convention[] = [
  // trackR's id numbers the blobs of a frame, and track_fixed has the corrections that were made by hand.
  { signs: ['trackfixed'], id: 'trackfixed' },
  { signs: ['id', 'track', 'frame', 'size'], id: 'track' },
  { signs: ['id', 'track', 'frame', 'width', 'height', 'angle'], id: 'track' },
  // TrackMate's ID numbers the spots.
  { signs: ['trackid', 'positionx', 'quality'], id: 'trackid' },
  { signs: ['trackid', 'positionx', 'positiont'], id: 'trackid' },
  { signs: ['trackid', 'spotid'], id: 'trackid' },
  // EthoVision's recording can start at another time for each subject.
  { signs: ['trialtime', 'recordingtime'], time: 'trialtime' },
];

/** Annolid either names each animal, or names its class and numbers it. */
function annolidIdentity(keys: readonly string[], sample: Header['sample']): number | undefined {
  const [frame, name, number] = ['framenumber', 'instancename', 'trackingid'].map((key) => keys.indexOf(key));
  if (name < 0 || number < 0) return undefined;
  const rows = sample.filter((row) => row[name]);
  const kinds = (...columns: number[]): number =>
    new Set(rows.map((row) => columns.map((column) => row[column]).join())).size;
  const isNamed = kinds(frame, name) === rows.length && (kinds(name) > 1 || !Number(rows[0]?.[number]));
  return isNamed ? name : number;
}

export function conventionOf({ columns, sample }: Header): Partial<Record<'id' | 'time', number>> {
  const keys = columns.map(({ name }) => keyOf(name));
  const { id, time } = CONVENTIONS.find(({ signs }) => signs.every((sign) => keys.includes(sign))) ?? {};
  return {
    id: id === undefined ? annolidIdentity(keys, sample) : keys.indexOf(id),
    time: time === undefined ? undefined : keys.indexOf(time),
  };
}
