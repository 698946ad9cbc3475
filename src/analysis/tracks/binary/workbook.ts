// An .xlsx workbook: finds its sheets, and what they share.
import { InputError, quote } from '../../../scenario/input-error.ts';
import { LIMITS } from '../../../scenario/limits.ts';
import type { Hints } from '../hints.ts';
import type { Sheet } from '../source.ts';
import { cellFormats } from './cell-formats.ts';
import { Allowance, damaged } from './faults.ts';
import { chooseSheets } from './sheet-choice.ts';
import { type Book, Text, Worksheet } from './worksheet.ts';
import { parse } from './xml.ts';
import type { Entry, Zip } from './zip.ts';

/** Sheets of numbers shrink to about a tenth. */
const RATIO = 100;
/** Strings and styles are held in memory, where they take up to so many times their bytes. */
const SWELLING = 8;
const MOST_SHEETS = 4096;

interface Link {
  /** Such as `worksheet`. */
  readonly kind: string;
  readonly path: string;
}

/** The parts of a workbook, and the links between them. */
class Parts {
  private readonly zip: Zip;
  private readonly byPath: Map<string, Entry>;
  private readonly held: Allowance;

  constructor(zip: Zip, memory: number) {
    this.zip = zip;
    this.byPath = new Map(
      zip.entries.map((entry) => [entry.name.replaceAll('\\', '/').toLowerCase(), entry]),
    );
    this.held = new Allowance(zip.size, memory / SWELLING, RATIO);
  }

  find(path: string): Entry {
    const entry = this.byPath.get(path.toLowerCase());
    if (!entry) throw damaged('workbook', `its part ${quote(path)} is missing`);
    return entry;
  }

  /** A part whose contents are kept. */
  hold(path: string): Entry {
    const entry = this.find(path);
    this.held.spend(entry.size);
    return entry;
  }

  /** By their ids. The workbook as a whole has the empty path. */
  linksFrom(path: string): Map<string, Link> {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const links = new Map<string, Link>();
    parse(this.zip, this.hold(`${folder}_rels/${path.slice(folder.length)}.rels`), {
      open(tag, attribute) {
        if (tag !== 'Relationship') return;
        const [id, type, target] = ['Id', 'Type', 'Target'].map((name) => attribute(name) ?? '');
        const whole = target.startsWith('/') ? target.slice(1) : folder + target;
        links.set(id, { kind: type.slice(type.lastIndexOf('/') + 1), path: whole });
      },
    });
    return links;
  }
}

const pathOf = (links: Map<string, Link>, wanted: string): string | undefined =>
  [...links.values()].find(({ kind }) => kind === wanted)?.path;

function sharedStrings(zip: Zip, entry: Entry): string[] {
  const strings: string[] = [];
  const text = new Text();
  parse(zip, entry, {
    open: (tag) => text.open(tag),
    text: (part) => text.text(part),
    close: (tag) => (tag === 'si' ? strings.push(text.take()) : text.close(tag)),
  });
  return strings;
}

function sheetsOf(zip: Zip, memory: number): Worksheet[] {
  const parts = new Parts(zip, memory);
  const main = pathOf(parts.linksFrom(''), 'officeDocument') ?? 'xl/workbook.xml';
  const links = parts.linksFrom(main);
  const listed: [name: string, entry: Entry][] = [];
  parse(zip, parts.hold(main), {
    open(tag, attribute) {
      const link = tag === 'sheet' ? links.get(attribute(':id') ?? '') : undefined;
      if (
        link?.kind === 'worksheet' &&
        listed.push([attribute('name') ?? '', parts.find(link.path)]) > MOST_SHEETS
      )
        throw new InputError(`it has more than the limit of ${MOST_SHEETS} sheets.`);
    },
  });
  const [unpacked, allowance] = [0, 1].map(() => new Allowance(zip.size, LIMITS.trackBytes, RATIO));
  unpacked.spend(listed.reduce((sum, [, { size }]) => sum + size, 0));
  const [strings, styles] = ['sharedStrings', 'styles'].map((kind) => pathOf(links, kind));
  const book: Book = {
    zip,
    allowance,
    strings: strings ? sharedStrings(zip, parts.hold(strings)) : [],
    formats: styles ? cellFormats(zip, parts.hold(styles)) : [],
  };
  return listed.map(([name, entry]) => new Worksheet(book, entry, name));
}

export const readWorkbook = (zip: Zip, hints: Hints, memory: number): Sheet[] =>
  chooseSheets(sheetsOf(zip, memory), hints);
