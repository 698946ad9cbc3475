// The controls for the tracks of real fish: a time slider, the measures, and how the file was read.
import { figure, hundredths, t } from '../i18n/i18n.ts';
import type { Reading } from '../simulation/fish-source.ts';
import { button, element } from './dom.ts';

export interface Player {
  readonly isPaused: boolean;
  togglePause(): void;
  seek(frame: number): void;
  closeTracks(): void;
}

export interface Label {
  readonly title: string;
  readonly frames: number;
  readonly unit: string;
  readonly notes: readonly string[];
}

export class TrackBar {
  private readonly node = element('section', { id: 'tracks', ariaLabel: t('tracks'), hidden: true });
  private readonly title = element('h2');
  private readonly state = element('p');
  private readonly notes = element('p', { lang: 'en' });
  private readonly time = element('output', { ariaLive: 'off' });
  private readonly slider = element('input', { type: 'range', min: '0', ariaLabel: t('tracks.time') });
  private readonly pause: HTMLElement;
  private readonly player: Player;
  private label?: Label;
  private isDragged = false;

  constructor(water: HTMLElement, player: Player, signal?: AbortSignal) {
    const { slider } = this;
    this.player = player;
    this.pause = button('', () => player.togglePause(), { className: 'main' });
    slider.addEventListener('input', () => player.seek(slider.valueAsNumber));
    slider.addEventListener('pointerdown', () => (this.isDragged = true));
    for (const type of ['pointerup', 'pointercancel'])
      addEventListener(type, () => (this.isDragged = false), { signal });
    this.node.append(
      element(
        'header',
        {},
        this.title,
        button(t('close'), () => player.closeTracks()),
      ),
      this.state,
      element('div', {}, this.pause, slider, this.time),
      element('details', {}, element('summary', {}, t('tracks.how')), this.notes),
    );
    water.append(this.node);
  }

  show(label?: Label): void {
    if (label === this.label) return;
    this.label = label;
    this.node.hidden = !label;
    // An embedded ocean is in a shadow root, and leaves its host's body alone.
    this.node.closest('body')?.classList.toggle('tracks', label !== undefined);
    this.title.textContent = label?.title ?? '';
    this.notes.textContent = label?.notes.join(' ') ?? '';
    this.slider.max = String((label?.frames ?? 1) - 1);
  }

  /** `frame` is left out while the worker is on its way to another. */
  update({ time, count, pattern, measures }: Reading, frame?: number): void {
    const orders = (['polarization', 'rotation'] as const).map(
      (name) => `${t(`measure.${name}`)} ${hundredths(measures[name])}`,
    );
    const figures = count > 1 ? [t(`pattern.${pattern}`), ...orders] : [];
    write(this.state, [t('readout.fish', { count }), ...figures].join(' · '));
    write(this.pause, t(this.player.isPaused ? 'play' : 'pause'));
    write(this.time, figure(Math.round(100 * time) / 100, 12) + (this.label?.unit === 'seconds' ? ' s' : ''));
    if (frame !== undefined && !this.isDragged) this.slider.valueAsNumber = frame;
  }
}

function write(node: HTMLElement, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}
