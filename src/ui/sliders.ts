import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Slider } from '@babylonjs/gui/2D/controls/sliders/slider';
import { MODELS } from '../models/models.ts';
import { type Choice, type Parameter, type Quantity, isChoice } from '../models/parameters.ts';
import type { Rules, Scenario } from '../scenario/scenario.ts';
import type { RunActions } from './actions.ts';
import { figure, inWords } from './dom.ts';
import { SWITCHES, onStep } from './switches.ts';
import { COLOUR, Key, box, column, label, put, putKeys } from './widgets.ts';

type Value = number | string;

interface Row<Given> {
  readonly parent: Container;
  readonly name: string;
  readonly value: Given;
  readonly set: (value: Given) => void;
}

/** A control for each row of the model's parameter table. */
export class Sliders {
  readonly control = column();
  private readonly run: RunActions;
  private readonly explain: (text?: string) => void;
  /** The scenario that the controls stand at. */
  private shown?: Scenario;

  constructor(run: RunActions, explain: (text?: string) => void) {
    this.run = run;
    this.explain = explain;
  }

  showScenario(scenario: Scenario): void {
    if (scenario === this.shown) return;
    this.shown = scenario;
    while (this.control.children.length > 0) this.control.children[0].dispose();
    for (const [name, parameter] of Object.entries(MODELS[scenario.model].parameters)) {
      this.addRow(name, parameter, scenario.params[name], (value) => ({ params: { [name]: value } }));
    }
    for (const { name, about, isOn, set } of SWITCHES) {
      this.addRow(
        name,
        { default: 'off', choices: ['off', 'on'], about },
        isOn(scenario) ? 'on' : 'off',
        (value) => set(value === 'on'),
      );
    }
  }

  private addRow(name: string, parameter: Parameter, value: Value, rulesFor: (value: Value) => Rules): void {
    const parent = put(this.control, box(), { height: isChoice(parameter) ? 56 : 46 });
    put(parent, label(inWords(name)), { height: 20 });
    parent.onPointerEnterObservable.add(() => this.explain(parameter.about));
    parent.onPointerOutObservable.add(() => this.explain());
    const set = (chosen: Value): void => {
      this.explain(parameter.about);
      this.run.setRules(rulesFor(chosen));
      this.shown = this.run.scenario;
    };
    if (isChoice(parameter)) addChoice(parameter, { parent, name, value, set });
    else addSlider(parameter, { parent, name, value: Number(value), set });
  }
}

function addSlider(
  { slider: [least, most, step], unit }: Quantity,
  { parent, name, value, set }: Row<number>,
): void {
  const output = put(parent, label('', { isRight: true, colour: COLOUR.accent }), { height: 20 });
  const show = (shown: number): void => void (output.text = `${figure(shown)} ${unit ?? ''}`.trim());
  const slider = Object.assign(new Slider(name), {
    minimum: Math.min(least, value),
    maximum: Math.max(most, value),
    value,
    color: COLOUR.accent,
    background: COLOUR.hover,
    borderColor: 'transparent',
    thumbColor: COLOUR.text,
    isThumbCircle: true,
    thumbWidth: '16px',
    barOffset: '6px',
    hoverCursor: 'pointer',
  });
  show(value);
  let last = value;
  put(parent, slider, { top: 18, height: 24 }).onValueChangedObservable.add((raw) => {
    const stepped = onStep(raw, step);
    if (stepped === last) return;
    show((last = stepped));
    set(stepped);
  });
}

function addChoice({ choices }: Choice, { parent, name, value, set }: Row<Value>): void {
  const show = (chosen: Value): void =>
    keys.forEach((key, n) => key.light(choices[n] === chosen ? COLOUR.accent : undefined));
  const keys = choices.map(
    (choice) =>
      new Key(`${name}.${choice}`, String(choice), () => {
        show(choice);
        set(choice);
      }),
  );
  putKeys(parent, keys, { top: 22, height: 28 });
  show(value);
}
