// The controls for the tracks of real fish: a time slider, the measures, and how the file was read.
import { X } from 'lucide-static';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { figure, hundredths, t } from '../../i18n/i18n.ts';
import { actionNamed } from '../../input/actions.ts';
import type { ActionContext } from '../../input/controls.ts';
import type { Figures } from '../readout.ts';
import { ActionButton, IconButton } from './button.tsx';

export function TrackBar({
  context,
  figures,
}: {
  readonly context: ActionContext;
  readonly figures: Figures;
}): JSX.Element {
  const { run } = context;
  const { title, frames, unit, notes } = run.trackInfo!;
  const { time, count, pattern, measures } = figures.reading;
  // While it is dragged, and until the worker has caught up, the slider stays where it was put.
  const slider = useRef({ value: 0, isDragged: false }).current;
  if (!slider.isDragged) slider.value = figures.frame ?? slider.value;
  const orders = (['polarization', 'rotation'] as const).map(
    (name) => `${t(`measure.${name}`)} ${hundredths(measures[name])}`,
  );
  return (
    <section id="tracks" class="glass" aria-label={t('tracks')}>
      <header>
        <h2>{title}</h2>
        <IconButton icon={X} label={t('close')} onPress={() => run.closeTracks()} />
      </header>
      <p>
        {[t('readout.fish', { count }), ...(count > 1 ? [t(`pattern.${pattern}`), ...orders] : [])].join(
          ' · ',
        )}
      </p>
      <div>
        <ActionButton action={actionNamed('pause')} context={context} isIconOnly />
        <input
          type="range"
          aria-label={t('tracks.time')}
          min={0}
          max={frames - 1}
          value={slider.value}
          onInput={({ currentTarget }) => run.seek((slider.value = currentTarget.valueAsNumber))}
          onPointerDown={() => (slider.isDragged = true)}
          onPointerUp={() => (slider.isDragged = false)}
          onPointerCancel={() => (slider.isDragged = false)}
        />
        <output aria-live="off">
          {figure(Math.round(100 * time) / 100, 12) + (unit === 'seconds' ? ' s' : '')}
        </output>
      </div>
      <details>
        <summary>{t('tracks.how')}</summary>
        <p lang="en">{notes.join(' ')}</p>
      </details>
    </section>
  );
}
