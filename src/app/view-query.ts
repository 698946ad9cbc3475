// The part of a link that says how its scenario is looked at: the camera and the colours. It is in the URL's query, so that
// the scenario stays what a file holds.
import type { Triple } from '../../systems/core/vector.ts';
import { COLOURINGS, type Colouring } from '../content/display-options.ts';
import { CUTS, type Cut } from '../render/animals/fish-meshes.ts';
import { CAMERA_MODES, type CameraMode } from '../render/cameras/cameras.ts';
import { numberIn, read, wholeNumberIn, word } from '../scenario/fields.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';

/** Each key is left out where the view is the one that a scenario opens with. */
export interface LinkedView {
  readonly camera?: CameraMode;
  /** Where the camera stands, in the world's units. Without it, the camera follows the school. */
  readonly eye?: Triple;
  /** In degrees: to the left of the x axis, and above the horizontal. */
  readonly look?: readonly [yaw: number, pitch: number];
  /** The place of the chosen school. */
  readonly school?: number;
  readonly colouring?: Colouring;
  readonly trails?: boolean;
  readonly cut?: Cut;
}

export const VIEW_KEYS = ['camera', 'eye', 'look', 'school', 'colouring', 'trails', 'cut'] as const;

const FARTHEST = 1e9;

/** Numbers between commas, each no further from 0 than its limit. `what` describes them in a refusal. */
function numbersIn(text: string, limits: readonly number[], key: string, what: string): number[] {
  const values = text.split(',').map(numberIn);
  const isValid = (value: unknown, n: number): value is number =>
    typeof value === 'number' && Math.abs(value) <= limits[n];
  if (values.length === limits.length && values.every(isValid)) return values;
  throw new InputError(`${key} must be ${what}, not ${quote(text)}.`);
}

export const switchIn = (text: string, key: string): boolean =>
  ['1', 'true'].includes(read(word(['1', '0', 'true', 'false']), text, key));

/** Earlier releases ignored these keys, so a caller must not let a refusal stop the page. */
export function readView(search: string): LinkedView {
  const given = new Map([...new URLSearchParams(search)].map(([name, text]) => [name.toLowerCase(), text]));
  const take = <Value>(key: string, reader: (text: string, key: string) => Value): Value | undefined =>
    given.has(key) ? reader(given.get(key)!, key) : undefined;
  return {
    camera: take('camera', (text, key) => read(word(CAMERA_MODES), text, key)),
    eye: take('eye', (text, key) => {
      const [x, y, z] = numbersIn(text, [FARTHEST, FARTHEST, FARTHEST], key, 'three numbers, as in 0,-30,5');
      return [x, y, z] as const;
    }),
    look: take('look', (text, key) => {
      const [yaw, pitch] = numbersIn(text, [360, 90], key, 'a yaw and a pitch in degrees, as in 90,-10');
      return [yaw, pitch] as const;
    }),
    school: take('school', (text, key) => wholeNumberIn(text, [0, LIMITS.schools - 1], key)),
    colouring: take('colouring', (text, key) => read(word(COLOURINGS), text, key)),
    trails: take('trails', switchIn),
    cut: take('cut', (text, key) => read(word(CUTS), text, key)),
  };
}

export function writeView(view: LinkedView, query: URLSearchParams): void {
  const textOf = (part: unknown): string =>
    typeof part === 'string' ? part : String(Number(Number(part).toFixed(3)));
  for (const key of VIEW_KEYS)
    if (view[key] !== undefined) query.set(key, [view[key]].flat().map(textOf).join());
}
