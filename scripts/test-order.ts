import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** A long file that started late would run on alone at the end. These start first, in this order. */
const LONGEST = [
  'slow/presets',
  'slow/lessons.',
  'slow/ocean.',
  'golden/runs',
  'browser/explorer',
  'cli/',
  'golden/',
];

const isIn = ({ moduleId }: TestSpecification, start: string): boolean =>
  moduleId.includes(`/tests/${start}`);

function rankOf(file: TestSpecification): number {
  const rank = LONGEST.findIndex((start) => isIn(file, start));
  return rank < 0 ? LONGEST.length : rank;
}

/** Starts files in a browser, which mostly wait, in turn with the others, which keep a core busy. */
export class TestOrder extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    // oxlint-disable-next-line unicorn/no-array-sort -- This is the sequencer’s method.
    const ranked = (await super.sort(files)).toSorted((a, b) => rankOf(a) - rankOf(b));
    const waiting = ranked.filter((file) => isIn(file, 'browser/'));
    const busy = ranked.filter((file) => !waiting.includes(file));
    return [...waiting.flatMap((file, n) => [file, ...busy.slice(n, n + 1)]), ...busy.slice(waiting.length)];
  }
}
