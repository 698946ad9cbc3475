import type { JSX } from 'preact';
import { t, translate } from '../../i18n/i18n.ts';
import type { RunActions } from '../../input/controls.ts';
import { MODELS } from '../../models/models.ts';
import type { Preset } from '../../scenario/presets.ts';
import { schoolsOf } from '../../scenario/scenario.ts';
import { Button } from './button.tsx';

/** `npm run pictures` makes these. */
const PICTURES = import.meta.glob<string>('../../../assets/scenes/*.webp', {
  eager: true,
  import: 'default',
});

const headingOf = ({ scenario }: Preset): string =>
  scenario.schools && scenario.terrain !== undefined
    ? t('scenes.ocean')
    : scenario.predators.length + scenario.obstacles.length > 0
      ? t('scenes.hunts')
      : translate(MODELS[schoolsOf(scenario)[0].model].title);

interface ScenesProps {
  readonly presets: readonly Preset[];
  readonly run: RunActions;
  readonly onChosen: () => void;
}

/** A picture of each preset, under its model's name unless it is a hunt or a part of the ocean. */
export function Scenes({ presets, run, onChosen }: ScenesProps): JSX.Element[] {
  const card = ({ name, scenario }: Preset): JSX.Element => {
    const picture = PICTURES[`../../../assets/scenes/${name}.webp`];
    const title = translate(scenario.title ?? name) || 'Baitball';
    return (
      <Button
        class="card"
        data-scene={name}
        aria-current={name === run.preset}
        onPress={() => (onChosen(), run.choosePreset(name, scenario))}
      >
        {picture && <img src={picture} alt="" loading="lazy" draggable={false} />}
        <b>{title}</b>
        <small>{translate(scenario.description)}</small>
      </Button>
    );
  };
  // The ocean and the hunts come first, since they have the most to see.
  return [...new Set([t('scenes.ocean'), t('scenes.hunts'), ...presets.map(headingOf)])].map((heading) => (
    <>
      <h3>{heading}</h3>
      <div class="cards">{presets.filter((preset) => headingOf(preset) === heading).map(card)}</div>
    </>
  ));
}
