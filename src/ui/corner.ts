// The three buttons in the corner of index.html, and what they open: sound, help and the lab.
import type { Frame } from '../view/frame.ts';
import type { Actions, CornerActions } from './actions.ts';
import type { History } from './history.ts';
import type { Lab } from './lab/lab.ts';
import { Sound } from './sound.ts';

const find = (selector: string): HTMLElement => document.querySelector<HTMLElement>(selector)!;

export class Corner implements CornerActions {
  private readonly help = find('#help');
  private readonly drawer = find('#lab');
  private readonly makeLab: () => Promise<Lab>;
  private lab?: Lab;
  private isLoading = false;
  private sound?: Sound;

  constructor(actions: Actions, history: History) {
    this.makeLab = async () => new (await import('./lab/lab.ts')).Lab(this.drawer, actions, history);
    find('#corner').hidden = false;
    for (const button of ['#help button', '#help-button'])
      find(button).addEventListener('click', () => this.toggleHelp());
    find('#lab-button').addEventListener('click', () => this.toggleLab());
    find('#sound-button').addEventListener('click', () => this.toggleSound());
    // After a click with the mouse, Space should pause and not press the button again.
    document.addEventListener(
      'click',
      ({ target, detail }) => detail > 0 && target instanceof HTMLButtonElement && target.blur(),
    );
  }

  get isLabOpen(): boolean {
    return !this.drawer.hidden;
  }

  /** It is not modal, so its keys can be tried while it is open. */
  toggleHelp(): void {
    this.help.hidden = !this.help.hidden;
    find('#help-button').ariaExpanded = String(!this.help.hidden);
  }

  /** Its code is fetched when it is first opened. */
  toggleLab(): void {
    this.drawer.hidden = !this.drawer.hidden;
    find('#lab-button').ariaExpanded = String(this.isLabOpen);
    if (this.lab || this.isLoading) return;
    this.isLoading = true;
    this.makeLab()
      .then((lab) => (this.lab = lab))
      .catch((error: unknown) => {
        this.drawer.textContent = 'The lab could not be loaded. Check the connection, and reload the page.';
        reportError(error);
      })
      .finally(() => (this.isLoading = false));
  }

  toggleSound(): void {
    this.sound?.stop();
    this.sound = this.sound ? undefined : new Sound();
    find('#sound-button').ariaPressed = String(this.sound !== undefined);
  }

  close(): void {
    if (!this.help.hidden) this.toggleHelp();
    else if (this.isLabOpen) this.toggleLab();
  }

  update(frame: Frame): void {
    this.sound?.update(frame);
    if (this.isLabOpen) this.lab?.update();
  }
}
