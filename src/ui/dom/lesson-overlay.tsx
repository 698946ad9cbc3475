// What lies over the water in a lesson: the readings that its goals concern, and the key to its colours.
import type { JSX } from 'preact';
import { isMet } from '../../content/goal-tracker.ts';
import { t } from '../../i18n/i18n.ts';
import { actionNamed } from '../../input/actions.ts';
import type { ActionContext } from '../../input/controls.ts';
import { goalText, readingText } from '../goal-text.ts';
import type { Readout } from '../readout.ts';
import { ActionButton } from './button.tsx';
import { Legend, Marker } from './notes.tsx';
import type { Learner } from './worksheet.tsx';

interface Props {
  readonly learner: Learner;
  readonly context: ActionContext;
  readonly readout: Readout;
}

function Gauges({ learner: { step, gauges, phase, held } }: Pick<Props, 'learner'>): JSX.Element {
  return (
    <section id="gauges" class="glass" aria-label={t('lesson.gauges')}>
      {step.goals.map((goal) => {
        const reading = gauges?.[goal.measure];
        const isTicked = reading !== undefined && isMet(goal, reading);
        return (
          <div class={isTicked ? 'gauge met' : 'gauge'}>
            <span>{t(`measure.${goal.measure}`)}</span>
            <output aria-live="off">
              {reading === undefined ? '…' : readingText(goal, reading) + (isTicked ? ' ✓' : '')}
            </output>
            <small>{goalText(goal)}</small>
          </div>
        );
      })}
      {phase === 'try' && step.hold > 0 && <progress max={1} value={held} aria-label={t('lesson.held')} />}
    </section>
  );
}

function Notes({ context: { view }, readout }: Props): JSX.Element {
  const way = readout.figures.value?.wayToFish;
  return (
    <div class="notes">{way === undefined ? <Legend view={view} /> : <Marker way={way} view={view} />}</div>
  );
}

export function LessonOverlay(props: Props): JSX.Element {
  const { learner, context } = props;
  return (
    <div class="layout in-lesson">
      <div class="top">
        {/* A goal would give the question's answer away. */}
        {(learner.phase === 'try' || learner.phase === 'why') && <Gauges learner={learner} />}
        <div class="corner">
          <ActionButton action={actionNamed('pause')} context={context} isIconOnly />
        </div>
      </div>
      <div class="middle">
        <Notes {...props} />
      </div>
    </div>
  );
}
