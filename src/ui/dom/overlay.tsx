// The controls that lie over the water, on the ordinary page and in an embedded ocean.
import { ChevronLeft } from 'lucide-static';
import '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import type { Lesson } from '../../content/lesson.ts';
import { type Language, t } from '../../i18n/i18n.ts';
import { actionNamed, actionsOn } from '../../input/actions.ts';
import type { ActionContext, PanelActions, SheetName } from '../../input/controls.ts';
import type { Preset } from '../../scenario/presets.ts';
import type { Hints } from '../hints.ts';
import type { Readout } from '../readout.ts';
import { ActionButtons, IconButton } from './button.tsx';
import { Help } from './help.tsx';
import { LessonList } from './lesson-list.tsx';
import { MindCard } from './mind-card.tsx';
import { Legend, Marker } from './notes.tsx';
import { Rules } from './rules.tsx';
import { Lazy, Sheet } from './sheet.tsx';
import { TrackBar } from './track-bar.tsx';

export interface OverlayProps {
  readonly context: ActionContext & { readonly panels: PanelActions };
  readonly readout: Readout;
  readonly presets: readonly Preset[];
  readonly hints?: Hints;
  readonly lessons?: () => Promise<Map<string, Lesson>>;
  readonly onLanguage?: (language: Language) => unknown;
  /** A dome or a panorama fills the screen with a bent picture. It has a few icons in a corner, and its captions and menu in the scene. */
  readonly isFlat: boolean;
}

/** What is running, and what the chosen school is doing. */
function Caption({ context, readout }: OverlayProps): JSX.Element | undefined {
  const { run, view } = context;
  const { school, schoolNames: names, trackInfo } = run;
  if (!readout.figures.value || trackInfo) return undefined;
  const { title, count, caught, pace, reading } = readout.figures.value;
  const facts = [
    t('readout.fish', { count }),
    count > 1 && reading.pattern !== 'transitional' && t(`pattern.${reading.pattern}`),
    caught > 0 && t('caught', { count: caught }),
    pace !== undefined && t('readout.slowed', { percent: Math.max(1, Math.round(100 * pace)) }),
  ];
  return (
    <div class="scene glass">
      <h2>{title}</h2>
      <p>{facts.filter(Boolean).join(' · ')}</p>
      {names.length > 0 && (
        <div role="group" aria-label={t('school')}>
          <IconButton
            icon={ChevronLeft}
            label={t('school.previous')}
            onPress={() => view.chooseSchool(school - 1)}
          />
          <span>{t('school.chosen', { place: school + 1, count: names.length, name: names[school] })}</span>
        </div>
      )}
    </div>
  );
}

function SheetBody({ name, ...props }: OverlayProps & { readonly name: SheetName }): ComponentChildren {
  const { context, presets, lessons, onLanguage } = props;
  const close = (): void => context.panels.toggleSheet(name);
  switch (name) {
    case 'help':
      return <Help context={context} onLanguage={onLanguage} />;
    case 'rules':
      return <Rules run={context.run} />;
    case 'lessons':
      return <Lazy load={lessons!}>{(all) => <LessonList lessons={all} />}</Lazy>;
    case 'scenes':
      return (
        <Lazy load={() => import('./scenes.tsx')}>
          {({ Scenes }) => <Scenes presets={presets} run={context.run} onChosen={close} />}
        </Lazy>
      );
    case 'menu':
      return (['hunters', 'menu'] as const).map((surface) => (
        <div class={`tiles ${surface}`}>
          <ActionButtons actions={actionsOn(surface, context)} context={context} onChosen={close} />
        </div>
      ));
  }
}

/** Over the toolbar: what is happening, or else a hint. */
function Notes({ context, readout, hints, isFlat }: OverlayProps): JSX.Element {
  const { run, hunt, view } = context;
  const { headline, mind, wayToFish } = readout.figures.value ?? {};
  const isLost = wayToFish !== undefined && !hunt.isPlaying;
  const isBusy = isLost || mind || run.trackInfo || context.panels.isLabOpen;
  // How to steer matters more than the name of an escape.
  const hint = !isBusy && (!headline || hunt.isPlaying) && hints?.current(hunt.isPlaying);
  return (
    <>
      {mind && <MindCard mind={mind} view={view} />}
      <div class="notes">
        <Legend view={view} />
        {isFlat && headline && !hint && (
          <p class="headline glass">
            <b>{t(`headline.${headline}`)}</b> {t(`headline.${headline}.about`)}
          </p>
        )}
        {isFlat && hint && (
          <p class="hint glass">
            {t(`hint.${hint === 'steer' && hunt.kind === 'gannet' ? 'plunge' : hint}`)}
          </p>
        )}
        {hunt.catches !== undefined && <p class="score glass">{t('score', { count: hunt.catches })}</p>}
        {isFlat && isLost && <Marker way={wayToFish} view={view} />}
      </div>
    </>
  );
}

function Foot({ context, readout }: OverlayProps): JSX.Element | undefined {
  if (context.run.trackInfo)
    return readout.figures.value && <TrackBar context={context} figures={readout.figures.value} />;
  return (
    <nav class="toolbar glass" aria-label={t('controls')}>
      <ActionButtons actions={actionsOn('toolbar', context)} context={context} />
    </nav>
  );
}

export function Overlay(props: OverlayProps): JSX.Element {
  const { context, isFlat } = props;
  const { panels, run } = context;
  const sheet = isFlat || panels.sheet !== 'menu' ? panels.sheet : undefined;
  const corner = [
    ...(isFlat ? [] : [actionNamed('menu'), actionNamed('scenes')]),
    // Real tracks have a pause button of their own.
    ...actionsOn('corner', context).filter(({ id }) => id !== 'pause' || !run.trackInfo),
  ];
  return (
    <div class="layout" data-sheet={sheet}>
      <div class="top">
        {isFlat && <Caption {...props} />}
        <div class="corner">
          <ActionButtons actions={corner} context={context} isIconOnly />
        </div>
      </div>
      <div class="middle">
        {sheet ? (
          <Sheet key={sheet} id={sheet} title={t(sheet)} onClose={() => panels.toggleSheet(sheet)}>
            <SheetBody name={sheet} {...props} />
          </Sheet>
        ) : (
          <Notes {...props} />
        )}
      </div>
      <div class="foot">{(isFlat || run.trackInfo) && <Foot {...props} />}</div>
    </div>
  );
}
