import type { Goal } from '../programme/judge.ts';
import { say } from '../words/words.ts';

export function goalText({ least, most }: Goal): string {
  if (least === undefined) return say('lesson.below', { most: most! });
  return most === undefined ? say('lesson.above', { least }) : say('lesson.between', { least, most });
}
