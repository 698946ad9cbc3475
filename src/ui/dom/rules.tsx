// The controls for the rules of the chosen school.
import type { JSX } from 'preact';
import { needs } from '../../../systems/core/schedule.ts';
import { inWords, t, translate } from '../../i18n/i18n.ts';
import type { RunActions } from '../../input/controls.ts';
import { RULE_NAMES } from '../../models/compose.ts';
import { MODELS } from '../../models/models.ts';
import { type Quantity, type Value, isChoice } from '../../models/parameters.ts';
import { COMMON_SWITCHES, type Switch, isOn, switched } from '../../scenario/switches.ts';
import { Choice, Slider, Toggle } from './fields.tsx';

type Run = Pick<RunActions, 'schoolKeys' | 'setRules'>;

export const RuleSwitch = ({ name, run }: { readonly name: Switch; readonly run: Run }): JSX.Element => (
  <Toggle
    name={t(`rule.${name}`)}
    about={t(`rule.${name}.about`)}
    value={isOn(run.schoolKeys, name)}
    onChange={(on) => run.setRules(switched(run.schoolKeys, name, on))}
  />
);

/** `span` takes the place of a slider's usual one. */
export function Parameter({
  name,
  run,
  span,
}: {
  readonly name: string;
  readonly run: Run;
  readonly span?: Quantity['slider'];
}): JSX.Element {
  const { model, params } = run.schoolKeys;
  const parameter = MODELS[model].parameters[name];
  const field = {
    name: translate(inWords(name)),
    about: translate(parameter.about),
    onChange: (value: Value) => run.setRules({ params: { [name]: value } }),
  };
  if (!isChoice(parameter))
    return (
      <Slider
        {...field}
        unit={translate(parameter.unit)}
        span={span ?? parameter.slider}
        value={Number(params[name])}
      />
    );
  return (
    <div class="slider">
      <span>{field.name}</span>
      <Choice
        {...field}
        options={parameter.choices.map((value) => [value, translate(String(value))])}
        value={params[name]}
      />
      <small>{field.about}</small>
    </div>
  );
}

export function Rules({ run }: { readonly run: RunActions }): JSX.Element {
  const { params, boundary, update, model: name } = run.schoolKeys;
  const model = MODELS[name];
  const composition = model.compose(params, { boundary, bodyRadius: 0 });
  const switches = [...RULE_NAMES.filter((rule) => composition[rule]), ...COMMON_SWITCHES];
  return (
    <div key={`${run.school} ${name}`}>
      <h3>
        {model.paper
          ? t('lab.after', { model: translate(model.title), paper: model.paper })
          : translate(model.title)}
      </h3>
      {Object.keys(model.parameters).map((parameter) => (
        <Parameter name={parameter} run={run} />
      ))}
      <h3>{t('lab.switches')}</h3>
      {switches.map((rule) => (
        <RuleSwitch name={rule} run={run} />
      ))}
      {needs(composition, 'stages') <= 1 && (
        <Toggle
          name={t('rule.async')}
          about={t('rule.async.about')}
          value={update === 'async'}
          onChange={(on) => run.setRules({ update: on ? 'async' : 'sync' })}
        />
      )}
    </div>
  );
}
