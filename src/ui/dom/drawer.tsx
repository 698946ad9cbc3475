import type { JSX } from 'preact';
import { t } from '../../i18n/i18n.ts';
import type { LabProps } from './lab/lab.tsx';
import { Lazy, useFocusWithin } from './sheet.tsx';

const OpenDrawer = (props: LabProps): JSX.Element => (
  <aside id="lab" class="drawer" aria-label={t('lab')} tabIndex={-1} ref={useFocusWithin()}>
    <Lazy load={() => import('./lab/lab.tsx')}>{({ Lab }) => <Lab {...props} />}</Lazy>
  </aside>
);

/** The lab's place beside the water. Its code is fetched when it is first opened. */
export const LabDrawer = (props: LabProps): JSX.Element | false =>
  props.context.panels.isLabOpen && <OpenDrawer {...props} />;
