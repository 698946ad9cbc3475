import { closest, distance } from 'fastest-levenshtein';

/** A fault in what the user gave. Its message is whole and plain: show it as it is, without a stack. */
export class InputError extends Error {}

const LONGEST_QUOTE = 60;

/** A user's value, short and safe to print: JSON escapes whatever could steer a terminal. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return shown.replaceAll(/\p{Cc}/gu, '?');
}

/** The known word that this one is, letter case and outer spaces aside. */
export function match<Word extends string>(word: string, known: readonly Word[]): Word | undefined {
  const folded = word.trim().toLowerCase();
  return known.find((candidate) => candidate.toLowerCase() === folded);
}

/** What to say after naming an unknown word: the nearest known one or, if none is near, all of them and `otherwise`. */
export function suggest(word: string, choices: readonly string[], otherwise = ''): string {
  const known = choices.filter((choice) => choice.trim() !== '');
  if (known.length === 0) return `There are none to choose from. ${otherwise}`.trim();
  const folded = word.slice(0, LONGEST_QUOTE).toLowerCase();
  const candidates = known.map((candidate) => candidate.toLowerCase());
  const nearest = closest(folded, candidates);
  const isNear = distance(folded, nearest) <= Math.max(2, nearest.length / 3);
  const meant = isNear ? nearest : candidates.find((name) => folded.length > 2 && name.startsWith(folded));
  return meant
    ? `Did you mean "${known[candidates.indexOf(meant)]}"?`
    : `Choose from: ${known.join(', ')}. ${otherwise}`.trim();
}
