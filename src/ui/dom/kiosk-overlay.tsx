// What a visitor to an exhibit sees over the water: a caption, and a few large buttons at the foot, within a child's reach.
import '../../../assets/kiosk.css';
import { type Signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Exhibit } from '../../content/exhibit.ts';
import { type Language, localise, t } from '../../i18n/i18n.ts';
import { actionsIn, isShown } from '../../input/actions.ts';
import type { ActionContext, HuntActions } from '../../input/controls.ts';
import { ActionButtons } from './button.tsx';
import { Languages } from './fields.tsx';
import { Sheet } from './sheet.tsx';

export interface KioskNews {
  readonly state: 'closed' | 'attract' | 'visit' | 'warning';
  readonly title: string;
  readonly text: string;
  readonly secondsLeft: number;
  readonly language: Language;
}

interface KioskOverlayProps {
  readonly exhibit: Exhibit;
  readonly context: () => ActionContext;
  readonly news: Signal<KioskNews | undefined>;
  readonly onLanguage: (language: Language) => void;
  /** The staff's page of health. */
  readonly health: () => JSX.Element;
}

/** Staff hold the top left corner for this many milliseconds. */
const STAFF_HOLD = 5000;

function hintFor({ controls }: Exhibit, { state }: KioskNews, { catches, kind }: HuntActions): string {
  const [hunts, flies] = (['release', 'fly'] as const).map((name) => controls.includes(name));
  if (catches !== undefined)
    return catches > 0 ? t('score', { count: catches }) : t(kind === 'gannet' ? 'hint.plunge' : 'hint.steer');
  if (state === 'attract') return hunts || flies ? t(hunts ? 'exhibit.invite' : 'exhibit.inviteToLook') : '';
  const tap = kind === 'shark' ? t('exhibit.tapHint') : `${t('hint.release')}.`;
  return [hunts && tap, flies && t('exhibit.dragHint')].filter(Boolean).join(' ');
}

export function KioskOverlay({
  exhibit,
  context,
  news,
  onLanguage,
  health,
}: KioskOverlayProps): JSX.Element | undefined {
  const { title, logo, projection, controls, languages } = exhibit;
  const isStaff = useSignal(false);
  const hold = useRef<ReturnType<typeof setTimeout>>(undefined);
  const state = news.value?.state;
  useLayoutEffect(() => {
    addEventListener('keydown', ({ code, ctrlKey, altKey }) => {
      if (code === 'Escape' || (code === 'KeyH' && ctrlKey && altKey)) isStaff.value = code === 'KeyH';
    });
  }, []);
  // Nothing of the last visitor is left.
  useLayoutEffect(() => {
    if (state !== 'attract' && state !== 'closed') return;
    isStaff.value = false;
    (document.activeElement as HTMLElement | null)?.blur();
  }, [state]);
  if (!news.value) return undefined;

  const now = context();
  const hint = hintFor(exhibit, news.value, now.hunt);
  const letGo = (): void => clearTimeout(hold.current);
  return (
    <div id="booth" class={projection.kind} data-mood={state}>
      <div class="top">
        <header
          onPointerDown={() => (
            letGo(),
            (hold.current = setTimeout(() => (isStaff.value = true), STAFF_HOLD))
          )}
          onPointerUp={letGo}
          onPointerLeave={letGo}
        >
          {(logo || title) && (
            <div class="glass">
              {logo && <img src={logo} alt="" draggable={false} />}
              {title && <p>{localise(title)}</p>}
            </div>
          )}
        </header>
        <div class="caption glass">
          <h2>{news.value.title}</h2>
          <p>{news.value.text}</p>
        </div>
      </div>
      <div class="middle">
        {isStaff.value && (
          <Sheet id="health" title={t('health')} onClose={() => (isStaff.value = false)}>
            {health()}
          </Sheet>
        )}
        {state === 'warning' && (
          <div class="warning glass">
            <div role="alert">
              <h2>{t('exhibit.warning')}</h2>
              <p>{t('exhibit.warning.about')}</p>
            </div>
            <b>{news.value.secondsLeft}</b>
          </div>
        )}
      </div>
      <footer hidden={isStaff.value}>
        <p class="hint glass">{hint && <span>{hint}</span>}</p>
        <div class="keys">
          <ActionButtons actions={actionsIn(now).filter((action) => isShown(action, now))} context={now} />
        </div>
        {controls.includes('language') && languages.length > 1 && (
          <Languages offered={languages} onChange={(language) => onLanguage(language)} />
        )}
      </footer>
      {state === 'closed' && <p class="closed">{t('exhibit.closed')}</p>}
    </div>
  );
}
