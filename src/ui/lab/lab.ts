// The drawer for those who want to know why the school moves as it does.
import '../../../assets/lab.css';
import type { Actions } from '../actions.ts';
import { button, element } from '../dom.ts';
import type { History } from '../history.ts';
import { chartsTab } from './charts.ts';
import { looksTab } from './looks.ts';
import { type Part, choice, group, showing } from './parts.ts';
import { rulesTab } from './rules.ts';
import { shareTab } from './share.ts';

const SPEEDS = [
  [1, '1×'],
  [1 / 2, '½'],
  [1 / 4, '¼'],
  [1 / 8, '⅛'],
] as const;

export class Lab {
  private readonly head: Part;
  private readonly tabs: Record<string, Part>;
  private readonly page = element('div', { className: 'page' });
  private open = 'Measures';

  constructor(drawer: HTMLElement, actions: Actions, history: History) {
    const { run } = actions;
    this.tabs = {
      Measures: chartsTab(history),
      Look: looksTab(actions.view),
      Rules: rulesTab(run),
      Share: shareTab(actions),
    };
    const pause = button('', () => run.togglePause(), { className: 'pause' });
    const names = Object.keys(this.tabs).map((name) => [name, name] as const);
    this.head = group(
      element('header'),
      group(
        element('nav'),
        choice(
          'Pages of the lab',
          names,
          () => this.open,
          (name) => (this.open = name),
        ),
        button('×', () => actions.corner().toggleLab(), { ariaLabel: 'Close the lab' }),
      ),
      group(
        element('div', { className: 'row' }),
        showing(
          pause,
          () => run.isPaused,
          (isPaused) => (pause.textContent = isPaused ? 'Play' : 'Pause'),
        ),
        button('Step', () => run.stepOnce()),
        choice<number>(
          'Speed',
          SPEEDS,
          () => run.speed,
          (speed) => run.setSpeed(speed),
        ),
      ),
    );
    drawer.replaceChildren(this.head.node, this.page);
  }

  update(): void {
    const tab = this.tabs[this.open];
    if (this.page.firstChild !== tab.node) {
      this.page.replaceChildren(tab.node);
      this.page.scrollTop = 0;
    }
    this.head.update();
    tab.update();
  }
}
