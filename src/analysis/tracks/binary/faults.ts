// What every binary reader refuses: damage, and sizes that no real file has.
import { InputError, quote } from '../../../scenario/input-error.ts';

/** Names are listed up to so many. */
const LISTED = 8;
/** Any file may unpack to so many bytes, however small it is. */
const ALWAYS_ALLOWED = 32 * 2 ** 20;

/** `what` is such as "NumPy file". */
export const damaged = (what: string, cause: string): InputError =>
  new InputError(`it is a damaged ${what}: ${cause}.`);

export const cutShort = (what: string, sign: string): InputError =>
  new InputError(`it is a cut or damaged ${what}: ${sign}. Copy or save it again.`);

export const listOf = (names: readonly string[]): string =>
  names.length === 0
    ? 'nothing'
    : names.slice(0, LISTED).map(quote).join(', ') + (names.length > LISTED ? ' and more' : '');

export function sizeOf(bytes: number): string {
  const units = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toPrecision(4))} ${units[power]}`;
}

/** Counts the bytes that a file unpacks to, before they are unpacked. */
export class Allowance {
  private spent = 0;
  private readonly fileBytes: number;
  private readonly limit: number;
  private readonly ratio: number;

  /** `ratio` is the most that real files of this kind shrink by. */
  constructor(fileBytes: number, limit: number, ratio: number) {
    this.fileBytes = fileBytes;
    this.limit = limit;
    this.ratio = ratio;
  }

  spend(bytes: number): void {
    this.spent += bytes;
    if (this.spent > this.limit)
      throw new InputError(
        `it unpacks to ${sizeOf(this.spent)} or more, which is past the limit of ${sizeOf(this.limit)}.`,
      );
    if (this.spent > Math.max(ALWAYS_ALLOWED, this.ratio * this.fileBytes))
      throw new InputError(
        `its ${sizeOf(this.fileBytes)} unpack to ${sizeOf(this.spent)} or more, which is past the limit of ${this.ratio} times its size. It is damaged, or nearly all empty.`,
      );
  }
}

/** Deflate shrinks a constant array a thousandfold, and one with a position in every five hundredth place by about half that. */
export const ARRAY_RATIO = 500;
