// Parses a part of a workbook as a stream, so that a sheet is never whole in memory.
import { Parser } from 'saxen';
import { quote } from '../../../scenario/input-error.ts';
import { encodingOf } from '../../../scenario/json.ts';
import { damaged } from './faults.ts';
import type { Entry, Zip } from './zip.ts';

const DEEPEST = 64;
/** In characters. The parser holds a tag or a text until it ends. */
const LONGEST_TOKEN = 1 << 21;
/** So many bytes are parsed at once. */
const PIECE = 1 << 16;

/** An attribute by its name, or by the end of it from a colon on. */
export type Attribute = (name: string) => string | undefined;

/** Tags are named without their prefixes. */
export interface Listener {
  open(tag: string, attribute: Attribute): void;
  close?(tag: string): void;
  text?(text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function* textOfPart(zip: Zip, entry: Entry): Generator<string> {
  let decoder: TextDecoder | undefined;
  for (const bytes of zip.pieces(entry)) {
    decoder ??= new TextDecoder(encodingOf(bytes));
    for (let at = 0; at < bytes.length; at += PIECE)
      yield decoder.decode(bytes.subarray(at, at + PIECE), { stream: true });
  }
}

/** It pauses after each piece of the text. */
export function* parsing(zip: Zip, entry: Entry, listener: Listener): Generator<void> {
  const refuse = (cause: string): never => {
    throw damaged('workbook', `its part ${quote(entry.name)} ${cause}`);
  };
  let [depth, sinceTag] = [0, 0];
  const parser = new Parser()
    .on('openTag', (name, attributes, decode) => {
      if (++depth > DEEPEST) refuse(`is nested more than ${DEEPEST} deep`);
      sinceTag = 0;
      listener.open(localName(name), (wanted) => {
        const all = attributes();
        const value =
          all[wanted[0] === ':' ? (Object.keys(all).find((key) => key.endsWith(wanted)) ?? '') : wanted];
        return value && decode(value);
      });
    })
    .on('closeTag', (name) => {
      depth--;
      listener.close?.(localName(name));
    })
    .on('text', (text, decode) => listener.text?.(decode(text)))
    .on('cdata', (text) => listener.text?.(text))
    .on('error', () => refuse('is not valid XML'));
  for (const text of textOfPart(zip, entry)) {
    if ((sinceTag += text.length) > LONGEST_TOKEN)
      refuse(`has more than ${LONGEST_TOKEN} characters between two tags`);
    parser.write(text);
    yield;
  }
  parser.end();
}

export function parse(zip: Zip, entry: Entry, listener: Listener): void {
  const pauses = parsing(zip, entry, listener);
  while (!pauses.next().done);
}
