import type { Goal } from '../content/goal-tracker.ts';
import { t } from '../i18n/i18n.ts';

export function goalText({ least, most }: Goal): string {
  if (least === undefined) return t('lesson.below', { most: most! });
  return most === undefined ? t('lesson.above', { least }) : t('lesson.between', { least, most });
}
