import type { Goal } from '../content/goal-tracker.ts';
import { say } from '../i18n/i18n.ts';

export function goalText({ least, most }: Goal): string {
  if (least === undefined) return say('lesson.below', { most: most! });
  return most === undefined ? say('lesson.above', { least }) : say('lesson.between', { least, most });
}
