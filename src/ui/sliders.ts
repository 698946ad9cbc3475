import type { Container } from '@babylonjs/gui/2D/controls/container';
import { figure, inWords, t, translate } from '../i18n/i18n.ts';
import { MODELS } from '../models/models.ts';
import { type Quantity, type Value, isChoice } from '../models/parameters.ts';
import type { Rules, SchoolKeys } from '../scenario/scenario.ts';
import { COMMON_SWITCHES, isOn, switched } from '../scenario/switches.ts';
import type { RunActions } from './actions.ts';
import { COLOUR, Dial, Key, box, column, label, put, putKeys } from './widgets.ts';

interface Row<Given> {
  readonly name: string;
  readonly title: string;
  readonly about: string;
  readonly value: Given;
  readonly rulesFor: (value: Given) => Rules;
}

/** A control for each row of the model's parameter table. */
export class Sliders {
  readonly control = column();
  private readonly run: RunActions;
  private readonly explain: (text?: string) => void;
  /** The keys that the controls stand at. */
  private shown?: SchoolKeys;

  constructor(run: RunActions, explain: (text?: string) => void) {
    this.run = run;
    this.explain = explain;
  }

  showSchool(school: SchoolKeys): void {
    if (school === this.shown) return;
    this.shown = school;
    while (this.control.children.length > 0) this.control.children[0].dispose();
    for (const [name, parameter] of Object.entries(MODELS[school.model].parameters)) {
      const row = {
        name,
        title: translate(inWords(name)),
        about: translate(parameter.about),
        value: school.params[name],
        rulesFor: (value: Value) => ({ params: { [name]: value } }),
      };
      if (!isChoice(parameter)) this.addSlider({ ...row, value: Number(row.value) }, parameter);
      else this.addChoice(row, parameter.choices, (choice) => translate(String(choice)));
    }
    for (const name of COMMON_SWITCHES) {
      const row: Row<'off' | 'on'> = {
        name,
        title: t(`rule.${name}`),
        about: t(`rule.${name}.about`),
        value: isOn(school, name) ? 'on' : 'off',
        rulesFor: (value) => switched(school, name, value === 'on'),
      };
      this.addChoice(row, ['off', 'on'], (choice) => t(choice));
    }
  }

  private addSlider(row: Row<number>, { slider: [least, most, step], unit }: Quantity): void {
    const parent = this.addRow(row, 46);
    const output = put(parent, label('', { isRight: true, colour: COLOUR.accent }), { height: 20 });
    const show = (value: number): string =>
      (dial.twin.ariaValueText = output.text = `${figure(value)} ${translate(unit)}`.trim());
    const dial = new Dial(row.name, { least, most, step, value: row.value }, (value) => {
      show(value);
      this.set(row, value);
    });
    this.describe(put(parent, dial, { top: 18, height: 24 }).twin, row.title, row.about);
    show(row.value);
  }

  private addChoice<Given extends Value>(
    row: Row<Given>,
    choices: readonly Given[],
    textOf: (choice: Given) => string,
  ): void {
    const show = (chosen: Given): void => keys.forEach((key, n) => key.setChosen(choices[n] === chosen));
    const keys = choices.map((choice) => {
      const key = new Key(`${row.name}.${choice}`, textOf(choice), () => {
        show(choice);
        this.set(row, choice);
      });
      this.describe(key.twin, `${row.title}: ${textOf(choice)}`, row.about);
      return key;
    });
    putKeys(this.addRow(row, 56), keys, { top: 22, height: 28 });
    show(row.value);
  }

  private addRow({ title, about }: Pick<Row<Value>, 'title' | 'about'>, height: number): Container {
    const parent = put(this.control, box(), { height });
    put(parent, label(title), { height: 20 });
    parent.onPointerEnterObservable.add(() => this.explain(about));
    parent.onPointerOutObservable.add(() => this.explain());
    return parent;
  }

  private describe(twin: HTMLElement, ariaLabel: string, about: string): void {
    Object.assign(twin, { ariaLabel, ariaDescription: about });
    twin.addEventListener('focus', () => this.explain(about));
  }

  private set<Given>({ about, rulesFor }: Row<Given>, value: Given): void {
    this.explain(about);
    this.run.setRules(rulesFor(value));
    this.shown = this.run.schoolKeys;
  }
}
