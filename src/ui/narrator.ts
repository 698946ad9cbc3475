import { t } from '../i18n/i18n.ts';
import type { RunActions } from '../input/controls.ts';
import type { Frame } from '../render/frame.ts';
import type { Reading } from '../simulation/fish-source.ts';

/** In milliseconds: about as long as it takes to read one report out. */
const REST = 5000;

/** Tells a screen reader what the chosen school is doing, whenever that changes. */
export class Narrator {
  readonly node = Object.assign(document.createElement('p'), {
    className: 'unseen narrator',
    role: 'status',
  });
  private news = '';
  private saidAt = -Infinity;

  update(scene: string, { schools, predators }: Frame, { pattern }: Reading, run: RunActions): void {
    if (performance.now() - this.saidAt < REST) return;
    const { count, escape } = schools[run.school];
    const title = [scene, run.schoolNames[run.school]].filter(Boolean).join(', ');
    const doings = [
      t(`pattern.${pattern}.about`),
      predators.length > 0 && t('narration.predators', { count: predators.length }),
      escape && t(`headline.${escape}.about`),
      run.isPaused && t('narration.paused'),
    ]
      .filter(Boolean)
      .join(' ');
    // The count is left out of this, because every catch would be news.
    if (title + doings === this.news) return;
    [this.news, this.saidAt] = [title + doings, performance.now()];
    this.node.textContent = `${title}: ${t('readout.fish', { count })}. ${doings}`;
  }
}
