// The drawer for those who want to know why the school moves as it does.
import { signal } from '@preact/signals';
import { X } from 'lucide-static';
import type { JSX } from 'preact';
import { t } from '../../../i18n/i18n.ts';
import { actionNamed } from '../../../input/actions.ts';
import type { ShareActions } from '../../../input/controls.ts';
import type { History } from '../../history.ts';
import { ActionButtons, IconButton } from '../button.tsx';
import { Choice } from '../fields.tsx';
import type { OverlayProps } from '../overlay.tsx';
import { Rules } from '../rules.tsx';
import { Charts } from './charts.tsx';
import { Looks } from './looks.tsx';
import { Share } from './share.tsx';

const PAGES = ['lab.measures', 'lab.look', 'rules', 'lab.share'] as const;
const SPEEDS = [
  [1, '1×'],
  [1 / 2, '½'],
  [1 / 4, '¼'],
  [1 / 8, '⅛'],
] as const;

/** The lab opens again at the page where it was closed. */
const page = signal<(typeof PAGES)[number]>(PAGES[0]);

export interface LabProps extends Pick<OverlayProps, 'context' | 'readout'> {
  readonly share: ShareActions;
  readonly history: History;
}

export function Lab({ context, readout, share, history }: LabProps): JSX.Element {
  const { run, view, panels } = context;
  const pages = {
    'lab.measures': <Charts history={history} readout={readout} />,
    'lab.look': <Looks view={view} />,
    rules: run.trackInfo ? <p>{t('tracks.rules')}</p> : <Rules run={run} />,
    'lab.share': <Share share={share} run={run} />,
  };
  return (
    <>
      <header>
        <Choice
          name={t('lab.pages')}
          options={PAGES.map((name) => [name, t(name)])}
          value={page.value}
          onChange={(name) => (page.value = name)}
        />
        <IconButton icon={X} label={t('lab.close')} onPress={() => panels.toggleLab()} />
      </header>
      <div class="scrolls" key={page.value} tabIndex={0} role="group" aria-label={t(page.value)}>
        <div class="row">
          <ActionButtons actions={['pause', 'step'].map(actionNamed)} context={context} isIconOnly />
          <Choice<number>
            name={t('lab.speed')}
            options={SPEEDS}
            value={run.speed}
            onChange={(speed) => run.setSpeed(speed)}
          />
        </div>
        {run.schoolNames.length > 0 && (
          <select
            aria-label={t('school')}
            value={run.school}
            onChange={({ currentTarget }) => view.chooseSchool(currentTarget.selectedIndex)}
          >
            {run.schoolNames.map((name, place) => (
              <option value={place}>{name}</option>
            ))}
          </select>
        )}
        {pages[page.value]}
      </div>
    </>
  );
}
