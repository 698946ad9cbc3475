import type { PanelActions, SheetName } from '../input/controls.ts';
import { observe } from './observe.ts';

/** Which panels are open. */
export class Panels implements PanelActions {
  sheet?: SheetName;
  isLabOpen = false;
  readonly isEmbedded: boolean;

  constructor(isEmbedded = false) {
    this.isEmbedded = isEmbedded;
    observe(this, 'sheet', 'isLabOpen');
  }

  toggleSheet(name: SheetName): void {
    this.sheet = this.sheet === name ? undefined : name;
  }

  toggleLab(): void {
    this.sheet = undefined;
    this.isLabOpen = !this.isLabOpen;
  }
}
