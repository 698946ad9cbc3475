// The buttons in the page's corner, and what they open: sound, help, the lab and a headset.
import { t } from '../i18n/i18n.ts';
import type { Frame } from '../render/frame.ts';
import type { Actions, ToolbarActions } from './actions.ts';
import { button, element } from './dom.ts';
import { helpSheet } from './help.ts';
import type { History } from './history.ts';
import type { Lab } from './lab/lab.ts';
import { Speaker } from './sound.ts';

export class Toolbar implements ToolbarActions {
  private readonly help: HTMLElement;
  private readonly drawer = element('aside', {
    id: 'lab',
    className: 'drawer',
    ariaLabel: t('lab'),
    hidden: true,
  });
  private readonly buttons = {
    sound: button(t('sound'), () => this.toggleSound(), { id: 'sound-button', ariaPressed: 'false' }),
    help: button(t('help'), () => this.toggleHelp(), { id: 'help-button', ariaExpanded: 'false' }),
    lab: button(t('lab'), () => this.toggleLab(), { id: 'lab-button', ariaExpanded: 'false' }),
  };
  private readonly row = element('nav', { id: 'corner' }, ...Object.values(this.buttons));
  private readonly speaker = new Speaker();
  private readonly makeLab: () => Promise<Lab>;
  private lab?: Lab;
  private isLoading = false;

  constructor(water: HTMLElement, actions: Actions, history: History) {
    this.makeLab = async () => new (await import('./lab/lab.ts')).Lab(this.drawer, actions, history);
    this.help = helpSheet(
      () => this.toggleHelp(),
      (language) => actions.share.reopenIn(language),
    );
    water.append(this.row);
    water.after(this.help, this.drawer);
  }

  get isLabOpen(): boolean {
    return !this.drawer.hidden;
  }

  offerHeadset(enter: () => unknown): void {
    this.row.prepend(button(t('headset'), enter));
  }

  /** It is not modal, so its keys can be tried while it is open. */
  toggleHelp(): void {
    toggle(this.help, this.buttons.help);
  }

  /** Its code is fetched when it is first opened. */
  toggleLab(): void {
    toggle(this.drawer, this.buttons.lab);
    if (this.lab || this.isLoading) return;
    this.isLoading = true;
    this.makeLab()
      .then((lab) => (this.lab = lab))
      .catch((error: unknown) => {
        this.drawer.textContent = t('lab.failed');
        reportError(error);
      })
      .finally(() => (this.isLoading = false));
  }

  toggleSound(): void {
    this.speaker.setOn(!this.speaker.isOn);
    this.buttons.sound.ariaPressed = String(this.speaker.isOn);
  }

  close(): void {
    if (!this.help.hidden) this.toggleHelp();
    else if (this.isLabOpen) this.toggleLab();
  }

  update(frame: Frame): void {
    this.speaker.update(frame);
    if (this.isLabOpen) this.lab?.update();
  }
}

/** A keyboard's focus that would be shut in goes back to the button. */
function toggle(sheet: HTMLElement, opener: HTMLElement): void {
  if (sheet.querySelector(':focus-visible')) opener.focus();
  sheet.hidden = !sheet.hidden;
  opener.ariaExpanded = String(!sheet.hidden);
}
