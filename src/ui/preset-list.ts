import { t, translate } from '../i18n/i18n.ts';
import { MODELS } from '../models/models.ts';
import type { Preset } from '../scenario/presets.ts';
import { schoolsOf } from '../scenario/scenario.ts';
import type { RunActions } from './actions.ts';
import { COLOUR, Key, box, column, label, put, putKeys } from './widgets.ts';

const headingOf = ({ scenario }: Preset): string =>
  scenario.predators.length + scenario.obstacles.length > 0
    ? t('presets.hunts')
    : translate(MODELS[schoolsOf(scenario)[0].model].title);

/** A key for each preset, under its model's name unless it is a hunt. */
export class PresetList {
  readonly control = column();
  private readonly keys = new Map<string, Key>();

  /** `explain` is given a sentence on whatever the pointer is over. */
  constructor(presets: readonly Preset[], run: RunActions, explain: (text?: string) => void) {
    for (const heading of new Set(presets.map(headingOf))) {
      put(this.control, label(heading, { size: 12, colour: COLOUR.quiet }), { height: 24 });
      const keys = presets
        .filter((preset) => headingOf(preset) === heading)
        .map(({ name, scenario }) => {
          const key = new Key(name, translate(scenario.title ?? name), () => run.choose(name, scenario));
          const about = (key.twin.ariaDescription = translate(scenario.description));
          key.twin.addEventListener('focus', () => explain(about));
          key.onPointerEnterObservable.add(() => explain(about));
          key.onPointerOutObservable.add(() => explain());
          this.keys.set(name, key);
          return key;
        });
      for (let n = 0; n < keys.length; n += 2) {
        putKeys(put(this.control, box(), { height: 47 }), keys.slice(n, n + 2), { height: 42 }, 2);
      }
    }
  }

  showChosen(chosen: string): void {
    for (const [name, key] of this.keys) key.setChosen(name === chosen);
  }
}
