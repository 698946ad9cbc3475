// The English that lives with the data that it describes. Each language's `phrases.json` translates it.
import { inWords } from '../../src/i18n/i18n.ts';
import { MODELS } from '../../src/models/models.ts';
import { isChoice } from '../../src/models/parameters.ts';
import { listPresets } from '../../src/scenario/presets.ts';
import { SPECIES_NAMES } from '../../src/scenario/species.ts';

export function listPhrases(): string[] {
  const ofModels = Object.values(MODELS).flatMap(({ title, parameters }) => [
    title,
    ...Object.entries(parameters).flatMap(([name, row]) => [
      inWords(name),
      row.about,
      ...(isChoice(row)
        ? row.choices.filter((choice) => typeof choice !== 'number').map(String)
        : [row.unit]),
    ]),
  ]);
  const ofPresets = listPresets().flatMap(({ scenario }) => [
    scenario.title,
    scenario.description,
    ...(scenario.schools ?? []).map(({ name }) => name),
  ]);
  return [
    ...new Set(
      [...ofModels, ...ofPresets, ...SPECIES_NAMES.map(inWords)].filter(
        (phrase) => typeof phrase === 'string',
      ),
    ),
  ];
}
