import type { Scene } from '../../../content/exhibit.ts';
import { localise, t, translate } from '../../../i18n/i18n.ts';
import { valueAt } from '../../../scenario/fields.ts';
import { presetFile } from '../../../scenario/presets.ts';
import { totalStock } from '../../../scenario/scenario.ts';
import type { Reading } from '../../../simulation/fish-source.ts';

/** The English title or description of a preset that says how many fish it has. */
const STATES_COUNT = /\b(hundred|thousand|million)\b/i;

/** A scene's title and caption. Where it changes a preset's count, words that give the old one are replaced. */
export function captionOf(
  { preset, scenario, title, caption }: Scene,
  { pattern }: Reading,
): [title: string, text: string] {
  const count = totalStock(scenario);
  const isRecounted =
    preset !== '' && valueAt(presetFile(preset) as Record<string, unknown>, 'count') !== count;
  const own = (text: string | undefined, otherwise: string): string =>
    isRecounted && STATES_COUNT.test(text ?? '') ? otherwise : translate(text);
  return [
    title ? localise(title) : own(scenario.title ?? 'Baitball', t('readout.fish', { count })),
    caption
      ? localise(caption)
      : own(scenario.description, `${t('readout.fish', { count })}. ${t(`pattern.${pattern}.about`)}`),
  ];
}
