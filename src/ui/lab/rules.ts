import { needs } from '../../../systems/schedule.ts';
import { RULE_NAMES, type RuleName } from '../../models/compose.ts';
import { MODELS } from '../../models/models.ts';
import { type Parameter, type Quantity, isChoice } from '../../models/parameters.ts';
import type { RunActions } from '../actions.ts';
import { element, figure, inWords } from '../dom.ts';
import { SWITCHES, onStep } from '../switches.ts';
import { type Part, choice, group, heading, note, showing, toggle } from './parts.ts';

const RULES: Record<RuleName, string> = {
  repulsion: 'Keep clear of those that are too close.',
  alignment: 'Swim the way that the others do.',
  attraction: 'Stay with the school.',
  noise: 'Turn a little at random.',
};

function slider(
  name: string,
  { slider: [least, most, step], unit = '', about }: Quantity,
  run: RunActions,
): Part {
  const input = element('input', { type: 'range', step: String(step), ariaLabel: inWords(name) });
  const output = element('output');
  input.addEventListener('input', () =>
    run.setRules({ params: { [name]: Math.max(least, onStep(input.valueAsNumber, step)) } }),
  );
  const node = element(
    'label',
    { className: 'slider' },
    element('span', {}, inWords(name), output),
    input,
    note(about),
  );
  return showing(
    node,
    () => Number(run.scenario.params[name]),
    (value) => {
      Object.assign(input, { min: least, max: Math.max(most, Number(input.max), value), value });
      output.textContent = `${figure(value)} ${unit}`;
    },
  );
}

function parameterPart(name: string, parameter: Parameter, run: RunActions): Part {
  if (!isChoice(parameter)) return slider(name, parameter, run);
  const options = parameter.choices.map((value) => [value, String(value)] as const);
  return group(
    element('div', { className: 'slider' }),
    element('span', {}, inWords(name)),
    choice(
      inWords(name),
      options,
      () => run.scenario.params[name],
      (value) => run.setRules({ params: { [name]: value } }),
    ),
    note(parameter.about),
  );
}

/** The controls of the model that is running. */
function modelParts(run: RunActions): Part {
  const { params, boundary } = run.scenario;
  const model = MODELS[run.scenario.model];
  const composition = model.compose(params, { boundary, body: 0 });
  const rules = RULE_NAMES.filter((rule) => composition[rule]).map((rule) => {
    const others = (): RuleName[] => run.scenario.without.filter((name) => name !== rule);
    return toggle(
      inWords(rule),
      RULES[rule],
      () => !run.scenario.without.includes(rule),
      (isOn) => run.setRules({ without: isOn ? others() : [...others(), rule] }),
    );
  });
  const inTurn = toggle(
    'One at a time',
    'Each fish moves before the next one looks, in a new order at every step.',
    () => run.scenario.update === 'async',
    (isOn) => run.setRules({ update: isOn ? 'async' : 'sync' }),
  );
  return group(
    element('div'),
    heading(`${model.title}, after ${model.paper}`),
    ...rules,
    ...(needs(composition, 'stages') > 1 ? [] : [inTurn]),
    ...SWITCHES.map(({ name, about, isOn, set }) =>
      toggle(
        inWords(name),
        about,
        () => isOn(run.scenario),
        (on) => run.setRules(set(on)),
      ),
    ),
    heading('Parameters'),
    ...Object.entries(model.parameters).map(([name, parameter]) => parameterPart(name, parameter, run)),
  );
}

export function rulesTab(run: RunActions): Part {
  const node = element('section');
  let parts: Part;
  const rebuilt = showing(
    node,
    () => run.scenario.model,
    () => node.replaceChildren((parts = modelParts(run)).node),
  );
  return {
    node,
    update() {
      rebuilt.update();
      parts.update();
    },
  };
}
