// What a visitor to an exhibit sees over the water: a caption, and a few large buttons at the foot, within a child's reach.
import '../../assets/kiosk.css';
import type { Exhibit } from '../content/exhibit.ts';
import { type Language, type MessageKey, localise, t, currentLocale } from '../i18n/i18n.ts';
import type { Commands } from './actions.ts';
import { button, element } from './dom.ts';
import { languageButtons } from './help.ts';
import { type Part, group, showing } from './parts.ts';

export interface KioskOverlayActions {
  readonly commands: Commands;
  setLanguage(language: Language): void;
  /** The staff's page of health. */
  healthReport(): HTMLElement[];
}

export interface KioskOverlayState {
  readonly state: 'closed' | 'attract' | 'visit' | 'warning';
  readonly words: readonly [title: string, text: string];
  readonly secondsLeft: number;
  /** Of the predator that the visitor steers, if there is one. */
  readonly catches?: number;
  readonly isPaused: boolean;
  readonly hasSound: boolean;
}

/** Staff hold the top left corner for this many milliseconds. */
const STAFF_HOLD = 5000;

export class KioskOverlay {
  private readonly parts: Part;
  private readonly health = element('section', { className: 'sheet', tabIndex: 0, hidden: true });
  private readonly exhibit: Exhibit;
  private readonly actions: KioskOverlayActions;
  private news!: KioskOverlayState;

  constructor(host: HTMLElement, exhibit: Exhibit, actions: KioskOverlayActions) {
    this.exhibit = exhibit;
    this.actions = actions;
    const { title, logo, projection } = exhibit;
    const brand = group(
      element('header'),
      ...(logo ? [element('img', { src: logo, alt: '', draggable: false })] : []),
      ...(title ? [text('p', () => localise(title))] : []),
    );
    const caption = group(
      element('div', { className: 'caption' }),
      text('h2', () => this.news.words[0]),
      text('p', () => this.news.words[1]),
    );
    const warning = group(
      element('div', { className: 'warning' }),
      group(
        element('div', { role: 'alert' }),
        text('h2', () => t('exhibit.warning')),
        text('p', () => t('exhibit.warning.about')),
      ),
      text('b', () => String(this.news.secondsLeft)),
    );
    const root = element('div', { id: 'booth', className: projection.kind });
    this.parts = group(
      root,
      showing(
        element('span'),
        () => this.news.state,
        (state) => (root.dataset.mood = state),
      ),
      brand,
      caption,
      group(
        element('footer'),
        text('p', () => this.hint(), 'hint'),
        this.keys(),
      ),
      warning,
      text('p', () => t('exhibit.closed'), 'closed'),
    );
    host.append(root, this.health);
    this.watchForStaff(brand.node);
  }

  show(news: KioskOverlayState): void {
    this.news = news;
    this.parts.update();
  }

  /** Leaves nothing of the last visitor. */
  tidy(): void {
    this.health.hidden = true;
    (document.activeElement as HTMLElement | null)?.blur();
  }

  private hint(): string {
    const { state, catches } = this.news;
    const [hunts, flies] = (['release', 'fly'] as const).map((name) => this.exhibit.controls.includes(name));
    if (catches !== undefined) return catches > 0 ? t('caught', { count: catches }) : t('exhibit.playHint');
    if (state === 'attract')
      return hunts || flies ? t(hunts ? 'exhibit.invite' : 'exhibit.inviteToLook') : '';
    return [hunts && t('exhibit.tapHint'), flies && t('exhibit.dragHint')].filter(Boolean).join(' ');
  }

  private keys(): Part {
    const { commands, setLanguage } = this.actions;
    const { controls, languages } = this.exhibit;
    const isPlaying = (): boolean => this.news.catches !== undefined;
    const words: Record<string, () => MessageKey> = {
      release: () => (isPlaying() ? 'hunt.dash' : 'release.shark'),
      play: () => (isPlaying() ? 'hunt.stop' : 'exhibit.play'),
      rock: () => 'hunt.rock',
      next: () => 'exhibit.next',
      pause: () => (this.news.isPaused ? 'play' : 'pause'),
      sound: () => 'sound',
    };
    const keys = Object.entries(commands).map(([name, act]) => {
      const key = button('', act, { className: name });
      const state = (): string => `${t(words[name]())} ${this.news.hasSound}`;
      return showing(key, state, () => {
        key.textContent = t(words[name]());
        if (name === 'sound') key.ariaPressed = String(this.news.hasSound);
      });
    });
    const row = group(element('div', { className: 'keys' }), ...keys);
    if (!controls.includes('language') || languages.length < 2) return row;
    const choices = languageButtons(setLanguage, languages);
    const mark = (language: Language): void => {
      choices.ariaLabel = t('languages');
      for (const key of choices.querySelectorAll('button')) key.ariaPressed = String(key.lang === language);
    };
    return group(element('div'), row, showing(choices, currentLocale, mark));
  }

  private watchForStaff(corner: HTMLElement): void {
    const { health } = this;
    const open = (): void => {
      const close = button(t('close'), () => this.tidy(), { className: 'main' });
      health.replaceChildren(...this.actions.healthReport(), close);
      Object.assign(health, { ariaLabel: t('health'), hidden: false }).focus();
    };
    let timer: ReturnType<typeof setTimeout> | undefined;
    corner.addEventListener('pointerdown', () => {
      clearTimeout(timer);
      timer = setTimeout(open, STAFF_HOLD);
    });
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => clearTimeout(timer));
    addEventListener('keydown', ({ code, ctrlKey, altKey }) => {
      if (code === 'KeyH' && ctrlKey && altKey) open();
      else if (code === 'Escape') health.hidden = true;
    });
  }
}

function text(tag: 'p' | 'h2' | 'b', read: () => string, className = ''): Part {
  const node = element(tag, { className });
  return showing(node, read, (words) => (node.textContent = words));
}
