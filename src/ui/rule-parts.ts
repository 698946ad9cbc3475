// HTML controls for the rules of the chosen school.
import { figure, inWords, t, translate } from '../i18n/i18n.ts';
import { MODELS } from '../models/models.ts';
import { type Quantity, isChoice } from '../models/parameters.ts';
import { type Switch, isOn, switched } from '../scenario/switches.ts';
import type { RunActions } from './actions.ts';
import { element } from './dom.ts';
import { type Part, choice, group, note, showing, toggle } from './parts.ts';
import { onStep } from './widgets.ts';

type Run = Pick<RunActions, 'schoolKeys' | 'setRules'>;

export const switchPart = (name: Switch, run: Run): Part =>
  toggle(
    t(`rule.${name}`),
    t(`rule.${name}.about`),
    () => isOn(run.schoolKeys, name),
    (on) => run.setRules(switched(run.schoolKeys, name, on)),
  );

/** `span` takes the place of a slider's usual one. */
export function parameterPart(name: string, run: Run, span?: Quantity['slider']): Part {
  const parameter = MODELS[run.schoolKeys.model].parameters[name];
  if (!isChoice(parameter)) return slider(name, { ...parameter, slider: span ?? parameter.slider }, run);
  const title = translate(inWords(name));
  return group(
    element('div', { className: 'slider' }),
    element('span', {}, title),
    choice(
      title,
      parameter.choices.map((value) => [value, translate(String(value))] as const),
      () => run.schoolKeys.params[name],
      (value) => run.setRules({ params: { [name]: value } }),
    ),
    note(translate(parameter.about)),
  );
}

function slider(name: string, { slider: [least, most, step], unit, about }: Quantity, run: Run): Part {
  const title = translate(inWords(name));
  const input = element('input', { type: 'range', step: String(step), ariaLabel: title });
  const output = element('output', { ariaLive: 'off' });
  input.addEventListener('input', () =>
    run.setRules({ params: { [name]: Math.max(least, onStep(input.valueAsNumber, step)) } }),
  );
  const node = element(
    'label',
    { className: 'slider' },
    element('span', {}, title, output),
    input,
    note(translate(about)),
  );
  return showing(
    node,
    () => Number(run.schoolKeys.params[name]),
    (value) => {
      Object.assign(input, { min: least, max: Math.max(most, Number(input.max), value), value });
      input.ariaValueText = output.textContent = `${figure(value)} ${translate(unit)}`;
    },
  );
}
