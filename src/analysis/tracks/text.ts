// From a stream of bytes to a stream of text, whatever its encoding and its line ends.
import { InputError } from '../../scenario/input-error.ts';
import { checkFileSize, encodingOf } from '../../scenario/json.ts';
import { LIMITS } from '../../scenario/limits.ts';

/** Text is passed on in pieces of at least so many bytes. */
const PIECE = 1 << 18;
/** The most bytes that one letter of UTF-8 takes. */
const LONGEST_LETTER = 4;

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** No piece but the last ends within a letter of UTF-8. */
async function* piecesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let waiting: Uint8Array[] = [];
  let [total, passed] = [0, 0];
  for await (const chunk of chunks) {
    checkFileSize((total += chunk.length), LIMITS.trackBytes);
    waiting.push(chunk);
    if (total - passed < PIECE) continue;
    const bytes = joined(waiting);
    const lastStart = bytes.subarray(-LONGEST_LETTER).findLastIndex((byte) => (byte & 0xc0) !== 0x80);
    const end = bytes.length - LONGEST_LETTER + Math.max(0, lastStart);
    yield bytes.subarray(0, end);
    [waiting, passed] = [[bytes.slice(end)], total];
  }
  yield joined(waiting);
}

export class TextStream {
  /** What is not valid in its Unicode encoding is taken for Windows-1252, from there on. */
  encoding = '';
  private readonly chunks: AsyncIterable<Uint8Array>;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.chunks = chunks;
  }

  /** Every line ends in \n. */
  async *pieces(): AsyncGenerator<string> {
    let decoder: TextDecoder | undefined;
    let [endedInReturn, hasLines, isPadded, isUnicode] = [false, false, false, false];
    for await (const bytes of piecesOf(this.chunks)) {
      decoder ??= new TextDecoder((this.encoding = encodingOf(bytes)), { fatal: true });
      let text: string;
      try {
        text = decoder.decode(bytes, { stream: true });
        isUnicode ||= this.encoding !== 'utf-8' || text.length < bytes.length - LONGEST_LETTER;
        // A file's very last byte can be the first that is not ASCII. In Unicode, it is a letter that was cut off.
        if (bytes.length < PIECE - LONGEST_LETTER && !isUnicode && !/\P{ASCII}/u.test(text))
          text += decoder.decode();
      } catch {
        decoder = new TextDecoder((this.encoding = 'windows-1252'));
        text = decoder.decode(bytes);
      }
      // A crash can leave a file filled up with zeros.
      const end = isPadded ? 0 : text.indexOf('\0');
      hasLines ||= /^[^\0]*?[\n\r]/.test(text);
      if (end >= 0) {
        if (!hasLines || /[^\0]/.test(text.slice(end)))
          throw new InputError('it is not a table in text. Save a workbook or a tracker’s own file as CSV.');
        [text, isPadded] = [text.slice(0, end), true];
      }
      const fresh = endedInReturn ? text.replace(/^\n/, '') : text;
      endedInReturn = text.endsWith('\r');
      yield fresh.replaceAll(/\r\n?/g, '\n');
    }
  }
}
