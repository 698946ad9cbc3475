import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Slider } from '@babylonjs/gui/2D/controls/sliders/slider';
import { MODELS } from '../models/models.ts';
import { type Choice, type Parameter, type Quantity, isChoice } from '../models/parameters.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Actions } from './actions.ts';
import { COLOUR, Key, box, column, label, put, putKeys } from './widgets.ts';

/** `repulsionRadius` becomes "Repulsion radius". */
const inWords = (name: string): string =>
  name === 'dt'
    ? 'Time step'
    : name[0].toUpperCase() + name.slice(1).replaceAll(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

const SWITCHES = {
  occlusion:
    'Whether fish hide other fish, and predators, from each other. Fish that steer by sight always do.',
  escape: 'Whether fish flee from predators at all.',
  copying: 'Whether a startle spreads from neighbour to neighbour.',
  restock: 'Whether a new fish swims in for each that is caught.',
};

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
  private readonly actions: Actions;
  private readonly explain: (text?: string) => void;

  constructor(actions: Actions, explain: (text?: string) => void) {
    this.actions = actions;
    this.explain = explain;
  }

  showScenario({ model, params, occlusion, escape, restock, startle: { copying } }: Scenario): void {
    const { setRules } = this.actions;
    while (this.control.children.length > 0) this.control.children[0].dispose();
    for (const [name, parameter] of Object.entries(MODELS[model].parameters)) {
      this.addRow(name, parameter, params[name], (value) => setRules({ params: { [name]: value } }));
    }
    for (const [name, isOn] of Object.entries({ occlusion, escape, copying, restock })) {
      const choice = {
        default: 'off',
        choices: ['off', 'on'],
        about: SWITCHES[name as keyof typeof SWITCHES],
      };
      this.addRow(name, choice, isOn ? 'on' : 'off', (value) =>
        setRules(name === 'copying' ? { startle: { copying: value === 'on' } } : { [name]: value === 'on' }),
      );
    }
  }

  private addRow(name: string, parameter: Parameter, value: Value, change: (value: Value) => void): void {
    const parent = put(this.control, box(), { height: isChoice(parameter) ? 56 : 46 });
    put(parent, label(inWords(name)), { height: 20 });
    parent.onPointerEnterObservable.add(() => this.explain(parameter.about));
    parent.onPointerOutObservable.add(() => this.explain());
    const set = (chosen: Value): void => {
      this.explain(parameter.about);
      change(chosen);
    };
    if (isChoice(parameter)) addChoice(parameter, { parent, name, value, set });
    else addSlider(parameter, { parent, name, value: Number(value), set });
  }
}

function addSlider(
  { slider: [least, most, step], unit }: Quantity,
  { parent, name, value, set }: Row<number>,
): void {
  const figure = put(parent, label('', { isRight: true, colour: COLOUR.accent }), { height: 20 });
  const show = (shown: number): void =>
    void (figure.text = `${Number(shown.toPrecision(3))} ${unit ?? ''}`.trim());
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
  // Babylon's own `step` rounds down, and would put the largest value out of reach.
  put(parent, slider, { top: 18, height: 24 }).onValueChangedObservable.add((raw) => {
    const stepped = Number((Math.round(raw / step) * step).toPrecision(10));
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
