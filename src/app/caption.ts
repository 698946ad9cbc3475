import { t, translate } from '../i18n/i18n.ts';
import { presetFile } from '../scenario/presets.ts';
import { type Scenario, totalStock } from '../scenario/scenario.ts';
import type { Reading } from '../simulation/fish-source.ts';

/** The English title or description of a preset that says how many fish it has. */
const STATES_COUNT = /\b(hundred|thousand|million)\b/i;

interface Counted {
  readonly count?: number;
  readonly schools?: readonly Counted[];
}

/** The count that a preset's file gives. */
function countOf(preset: string): number | undefined {
  const { count, schools } = presetFile(preset) as Counted;
  return count ?? schools?.reduce((sum, school) => sum + (school.count ?? 0), 0);
}

/** What a scenario is called and says of itself. Where a preset's count has been changed, words that give the old one are replaced. */
export function captionOf(
  preset: string,
  scenario: Scenario,
  reading?: Reading,
): { title: string; text: string } {
  const count = totalStock(scenario);
  const isRecounted = preset !== '' && countOf(preset) !== count;
  const own = (text: string | undefined, otherwise: string): string =>
    isRecounted && STATES_COUNT.test(text ?? '') ? otherwise : translate(text);
  const fish = t('readout.fish', { count });
  return {
    title: own(scenario.title ?? 'Baitball', fish),
    text: own(scenario.description, reading ? `${fish}. ${t(`pattern.${reading.pattern}.about`)}` : fish),
  };
}
