// Reads a Python pickle as plain data. A name, and a call of one, are only noted: nothing is looked up or run.
// Nothing is copied either, so a value that is referred to a million times costs no more than its references.
import { InputError } from '../../../scenario/input-error.ts';
import { LONGEST_NAME } from './array.ts';
import { cutShort, damaged } from './faults.ts';

const WHAT = 'pickle';
/** Arrays are single values, so a tracker's pickle has some hundreds. A container counts for as many as its memory would hold. */
const MOST_VALUES = 4_000_000;
const CONTAINER = 16;

/** Something of Python's, by its module and name. */
export class Name {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** A call that Python would make, and the state that it would give to the result. */
export class Call {
  /** Without its module, which differs between NumPy 1 and 2. */
  readonly name: string;
  readonly args: readonly unknown[];
  state?: unknown;
  /** What would be put into the result, as into an ordered dictionary. */
  items?: Map<unknown, unknown>;

  constructor(callee: unknown, args: unknown) {
    this.name = callee instanceof Name ? callee.name : '';
    this.args = Array.isArray(args) ? args : [];
  }
}

const [utf8, ascii] = [new TextDecoder(), new TextDecoder('latin1')];

/** Lists, tuples and sets are arrays, dictionaries are maps, and bytes share the file's memory. */
export const unpickle = (bytes: Uint8Array): unknown => new Unpickler(bytes).run();

class Unpickler {
  private readonly bytes: Uint8Array;
  private readonly stack: unknown[] = [];
  private readonly marks: number[] = [];
  private readonly memo = new Map<number, unknown>();
  private at = 0;
  private values = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  run(): unknown {
    for (let code = this.whole(1); code !== 0x2e; code = this.whole(1)) {
      const letter = String.fromCharCode(code);
      const value = this.plain(letter);
      const made = value === undefined ? this.container(letter) : undefined;
      if (value !== undefined || made) this.stack.push(made ?? value);
      else this.change(letter);
      if ((this.values += made ? CONTAINER : 1) > MOST_VALUES)
        throw new InputError('its pickle has too many Python objects. Save the tracks as arrays of numbers.');
    }
    return this.pop();
  }

  /** The value of an instruction that gives a number, a text or bytes. The cases are in the order of Python's `pickletools`. */
  private plain(code: string): unknown {
    // prettier-ignore
    switch (code) {
      case 'I': case 'L': case 'F': return Number.parseFloat(ascii.decode(this.line()));
      case 'J': return this.signed(4);
      case 'K': return this.whole(1);
      case 'M': return this.whole(2);
      case '\x8a': return this.signed(this.whole(1));
      case '\x8b': return this.signed(this.whole(4));
      case 'S': return this.line().subarray(1, -1);
      case 'U': case 'C': return this.take(this.whole(1));
      case 'T': case 'B': return this.take(this.whole(4));
      case '\x8e': case '\x96': return this.take(this.whole(8));
      case 'N': return null;
      case '\x88': return true;
      case '\x89': return false;
      case 'V': return unescaped(ascii.decode(this.line()));
      case '\x8c': return utf8.decode(this.take(this.whole(1)));
      case 'X': return utf8.decode(this.take(this.whole(4)));
      case '\x8d': return utf8.decode(this.take(this.whole(8)));
      case 'G': return new DataView(Uint8Array.from(this.take(8)).buffer).getFloat64(0);
      case '2': return this.top();
      case 'g': return this.recall(Number(ascii.decode(this.line())));
      case 'h': return this.recall(this.whole(1));
      case 'j': return this.recall(this.whole(4));
      default: return undefined;
    }
  }

  private container(code: string): object | undefined {
    // prettier-ignore
    switch (code) {
      case ']': case ')': case '\x8f': return [];
      case 'l': case 't': case '\x91': return this.marked();
      case '\x85': return this.last(1);
      case '\x86': return this.last(2);
      case '\x87': return this.last(3);
      case '}': return new Map();
      case 'd': return this.fill(this.marked(), new Map());
      case 'c': return (this.line(), new Name(ascii.decode(this.line())));
      case '\x93': return new Name(textOf(this.last(2)[1]) ?? '');
      case 'R': case '\x81': return new Call(...(this.last(2) as [unknown, unknown]));
      case '\x92': return new Call(...(this.last(3) as [unknown, unknown]));
      default: return undefined;
    }
  }

  private change(code: string): unknown {
    // prettier-ignore
    switch (code) {
      case 'a': return this.append(this.last(1));
      case 'e': case '\x90': return this.append(this.marked());
      case 's': return this.fill(this.last(2));
      case 'u': return this.fill(this.marked());
      case '0': return this.pop();
      case '(': return this.marks.push(this.stack.length);
      case '1': return this.marked();
      case 'p': return this.memo.set(Number(ascii.decode(this.line())), this.top());
      case 'q': return this.memo.set(this.whole(1), this.top());
      case 'r': return this.memo.set(this.whole(4), this.top());
      case '\x94': return this.memo.set(this.memo.size, this.top());
      case 'b': return this.build(this.pop());
      case '\x80': return this.take(1);
      case '\x95': return this.take(8);
      case '\x98': return undefined;
      default: throw damaged(WHAT, `byte ${this.at} of it is no instruction that data needs`);
    }
  }

  private build(state: unknown): void {
    const target = this.top();
    if (target instanceof Call) target.state = state;
  }

  private append(items: readonly unknown[]): void {
    const list = this.top();
    if (Array.isArray(list)) for (const item of items) list.push(item);
  }

  private fill(items: readonly unknown[], target = this.top()): Map<unknown, unknown> {
    const map = target instanceof Call ? (target.items ??= new Map()) : target;
    if (!(map instanceof Map)) throw this.muddled();
    // A long key would be hashed or compared at each reference, and is no name of a column.
    for (let n = 0; n < items.length; n += 2)
      map.set(textOf(items[n]) ?? numberOrNull(items[n]), items[n + 1]);
    return map;
  }

  private recall(key: number): unknown {
    if (!this.memo.has(key)) throw this.muddled();
    return this.memo.get(key);
  }

  private top(): unknown {
    if (this.stack.length === 0) throw this.muddled();
    return this.stack.at(-1);
  }

  private pop(): unknown {
    return this.last(1)[0];
  }

  private last(count: number): unknown[] {
    if (count < 0 || count > this.stack.length) throw this.muddled();
    return this.stack.splice(this.stack.length - count);
  }

  private marked(): unknown[] {
    return this.last(this.stack.length - (this.marks.pop() ?? Infinity));
  }

  private muddled(): InputError {
    return damaged(WHAT, `its instruction at byte ${this.at} refers to something that is not there`);
  }

  private take(length: number): Uint8Array {
    if (length > this.bytes.length - this.at) throw cutShort(WHAT, 'it ends before its data does');
    return this.bytes.subarray(this.at, (this.at += length));
  }

  private line(): Uint8Array {
    const end = this.bytes.indexOf(0x0a, this.at);
    return this.take(end < 0 ? Infinity : end + 1 - this.at).subarray(0, -1);
  }

  private whole(length: number): number {
    return this.take(length).reduceRight((sum, byte) => 256 * sum + byte, 0);
  }

  private signed(length: number): number {
    return this.take(length).reduceRight(
      (sum, byte, n) => 256 * sum + (n === length - 1 && byte > 127 ? byte - 256 : byte),
      0,
    );
  }
}

/** A short text, which Python 2 wrote as bytes. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value.length <= LONGEST_NAME ? value : undefined;
  return value instanceof Uint8Array && value.length <= LONGEST_NAME ? utf8.decode(value) : undefined;
}

const numberOrNull = (value: unknown): number | null => (typeof value === 'number' ? value : null);

const unescaped = (text: string): string =>
  text.replaceAll(/\\u([\da-f]{4})|\\U(000[\da-f]{5})/g, (_, short?: string, long?: string) =>
    String.fromCodePoint(Number.parseInt(short ?? long!, 16)),
  );
