import { inWords, t, translate } from '../i18n/i18n.ts';
import { MODELS, isBuiltIn } from '../models/models.ts';
import type { PlacedSchool } from '../scenario/scenario.ts';

/** The models whose rule the page can put in a sentence. */
const EXPLAINED = ['pelagic', 'vortex', 'three-zone', 'vicsek', 'voronoi', 'optic-flow'] as const;

/** What a school's label says. */
export interface LabelText {
  /** Its species, and its pattern if the scenario names one. */
  readonly title: string;
  readonly rule: string;
  /** Whose the rule is, and that its pairing with the species is no finding of theirs. */
  readonly credit: string;
}

export function labelTextOf({ species, pattern, model }: PlacedSchool): LabelText {
  const { title, paper } = MODELS[model];
  const explained = EXPLAINED.find((name) => name === model && isBuiltIn(name));
  const name = translate(inWords(species));
  const source = paper ? t('label.paper', { paper }) : explained && t('label.ours');
  return {
    title: pattern ? t('label.title', { species: name, pattern: t(`pattern.${pattern}`) }) : name,
    rule: explained ? t(`label.${explained}`) : t('label.other', { model: title }),
    credit: [source, t('label.pairing')].filter(Boolean).join(' '),
  };
}
