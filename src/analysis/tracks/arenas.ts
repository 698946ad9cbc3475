// Keeps to one arena of a recording that has several, since their fish cannot see each other.
import { InputError, quote } from '../../scenario/input-error.ts';
import { isNone } from './hints.ts';
import { wordsOf } from './names.ts';

/** So many names are remembered, and so many of them shown. */
const MOST = { kept: 10_000, shown: 24 };

/** Arena0, "arena 0", 0 and 0.0 are one arena. */
function keyOf(name: string): string {
  const words = wordsOf(name.replace(/^(\d+)[.,]0*$/, '$1'));
  return (words.length > 1 && words[0] === 'arena' ? words.slice(1) : words).join(' ') || name;
}

export class Arenas {
  /** With `--arena none`. */
  readonly areJoined: boolean;
  private readonly wanted?: string;
  private chosen?: string;
  /** The first spelling of each. */
  private readonly names = new Map<string, string>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(wanted?: string) {
    this.areJoined = isNone(wanted);
    this.wanted = this.areJoined ? undefined : wanted;
    this.chosen = this.wanted === undefined ? undefined : keyOf(this.wanted.trim());
  }

  /** Whether to read this arena. If none was asked for, that is the first, and `check` refuses if there were more. */
  includes(name: string): boolean {
    if (this.areJoined) return true;
    const known = this.verdicts.get(name);
    if (known !== undefined) return known;
    const key = keyOf(name);
    const isChosen = key === (this.chosen ??= key);
    if (this.verdicts.size < MOST.kept || isChosen) {
      // A slice of the file's text would keep all that text in memory.
      const copy = Array.from(name).join('');
      this.verdicts.set(copy, isChosen);
      if (!this.names.has(key)) this.names.set(key, copy);
    }
    return isChosen;
  }

  /** To be called when all has been read. It returns a note, if there was a choice. */
  check(): string | undefined {
    const { wanted, names } = this;
    const all = [...names.values()];
    const list =
      all.slice(0, MOST.shown).map(quote).join(', ') + (all.length > MOST.shown ? ' and more' : '');
    if (wanted === undefined) {
      if (all.length < 2) return undefined;
      throw new InputError(
        `it has ${all.length} arenas: ${list}. Choose one, as with --arena ${quote(all[0])}. If their fish swim together, give --arena none.`,
      );
    }
    const found = names.get(this.chosen!);
    if (found !== undefined)
      return all.length > 1 ? `Of ${all.length} arenas, it reads ${quote(found)}.` : undefined;
    throw new InputError(
      all.length > 0
        ? `--arena ${quote(wanted)} is not among its arenas: ${list}.`
        : 'it names no arenas, so leave out --arena.',
    );
  }
}
