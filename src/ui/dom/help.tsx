import type { JSX } from 'preact';
import { type Language, type MessageKey, currentLocale, t } from '../../i18n/i18n.ts';
import { actionsIn } from '../../input/actions.ts';
import type { ActionContext } from '../../input/controls.ts';
import { nameOfKey } from '../../input/key-names.ts';
import { AXES } from '../../input/keyboard.ts';
import { Languages } from './fields.tsx';

const GESTURES: readonly (readonly [how: MessageKey, what: MessageKey])[] = [
  ['help.click', 'help.release'],
  ['help.drag', 'help.look'],
  ['help.pinch', 'help.approach'],
  ['help.fingers', 'help.slide'],
];

const FLYING: readonly (readonly [keys: readonly string[], what: MessageKey])[] = [
  [[AXES.ahead[0], AXES.left[0], AXES.ahead[1], AXES.left[1]], 'help.fly'],
  [AXES.up.toReversed(), 'help.rise'],
  [['ShiftLeft'], 'help.hurry'],
];

const keyRow = (codes: readonly string[], what: MessageKey): JSX.Element => (
  <div>
    <dt>
      {[...new Set(codes.map(nameOfKey))].map((name) => (
        <kbd>{name}</kbd>
      ))}
    </dt>
    <dd>{t(what)}</dd>
  </div>
);

interface HelpProps {
  readonly context: ActionContext;
  readonly onLanguage?: (language: Language) => unknown;
}

export const Help = ({ context, onLanguage }: HelpProps): JSX.Element => (
  <>
    {onLanguage && <Languages onChange={onLanguage} />}
    <p>{t('help.intro')}</p>
    <dl>
      {GESTURES.map(([how, what]) => (
        <div>
          <dt>{t(how)}</dt>
          <dd>{t(what)}</dd>
        </div>
      ))}
    </dl>
    <h3>{t('help.keys')}</h3>
    <dl class="key-list">
      {FLYING.map(([codes, what]) => keyRow(codes, what))}
      {actionsIn(context).map(({ keys, label }) => keys && keyRow(keys, label))}
    </dl>
    <p>{t('help.measures')}</p>
    {currentLocale() !== 'en' && <p>{t('translation')}</p>}
  </>
);
