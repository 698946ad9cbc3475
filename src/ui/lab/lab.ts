// The drawer for those who want to know why the school moves as it does.
import '../../../assets/lab.css';
import { t } from '../../i18n/i18n.ts';
import type { Actions } from '../actions.ts';
import { button, element } from '../dom.ts';
import type { History } from '../history.ts';
import { type Part, choice, group, ofScenario, showing } from '../parts.ts';
import { chartsTab } from './charts.ts';
import { looksTab } from './looks.ts';
import { rulesTab } from './rules.ts';
import { shareTab } from './share.ts';

const SPEEDS = [
  [1, '1×'],
  [1 / 2, '½'],
  [1 / 4, '¼'],
  [1 / 8, '⅛'],
] as const;

/** It shows only when there are several schools. */
function schoolChooser({ run, view }: Actions): Part {
  const select = element('select', { ariaLabel: t('school') });
  select.addEventListener('change', () => view.chooseSchool(select.selectedIndex));
  const state = (): string => JSON.stringify([run.school, run.schoolNames]);
  return showing(select, state, () => {
    select.hidden = run.schoolNames.length === 0;
    select.replaceChildren(...run.schoolNames.map((name) => element('option', {}, name)));
    select.selectedIndex = run.school;
  });
}

export class Lab {
  private readonly head: Part;
  private readonly tabs: Record<string, Part>;
  private readonly page = element('div', { className: 'page' });
  private open = t('lab.measures');

  constructor(drawer: HTMLElement, actions: Actions, history: History) {
    const { run } = actions;
    this.tabs = {
      [t('lab.measures')]: chartsTab(history),
      [t('lab.look')]: looksTab(actions.view),
      [t('rules')]: group(
        element('div'),
        ofScenario(rulesTab(run)),
        element('p', { className: 'of-tracks' }, t('tracks.rules')),
      ),
      [t('lab.share')]: shareTab(actions),
    };
    const pause = button('', () => run.togglePause(), { className: 'pause' });
    const names = Object.keys(this.tabs).map((name) => [name, name] as const);
    this.head = group(
      element('header'),
      group(
        element('nav', { ariaLabel: t('lab') }),
        choice(
          t('lab.pages'),
          names,
          () => this.open,
          (name) => (this.open = name),
        ),
        button('×', () => actions.toolbar().toggleLab(), { ariaLabel: t('lab.close') }),
      ),
      group(
        element('div', { className: 'row' }),
        showing(
          pause,
          () => run.isPaused,
          (isPaused) => (pause.textContent = t(isPaused ? 'play' : 'pause')),
        ),
        button(t('step'), () => run.stepOnce()),
        choice<number>(
          t('lab.speed'),
          SPEEDS,
          () => run.speed,
          (speed) => run.setSpeed(speed),
        ),
      ),
      schoolChooser(actions),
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
