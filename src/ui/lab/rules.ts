import { needs } from '../../../systems/core/schedule.ts';
import { t, translate } from '../../i18n/i18n.ts';
import { RULE_NAMES } from '../../models/compose.ts';
import { MODELS } from '../../models/models.ts';
import { COMMON_SWITCHES } from '../../scenario/switches.ts';
import type { RunActions } from '../actions.ts';
import { element } from '../dom.ts';
import { type Part, group, heading, showing, toggle } from '../parts.ts';
import { parameterPart, switchPart } from '../rule-parts.ts';

/** The controls of the chosen school's model. */
function modelParts(run: RunActions): Part {
  const { params, boundary } = run.schoolKeys;
  const model = MODELS[run.schoolKeys.model];
  const composition = model.compose(params, { boundary, bodyRadius: 0 });
  const inTurn = toggle(
    t('rule.async'),
    t('rule.async.about'),
    () => run.schoolKeys.update === 'async',
    (isOn) => run.setRules({ update: isOn ? 'async' : 'sync' }),
  );
  return group(
    element('div'),
    heading(
      model.paper ? t('lab.after', { model: translate(model.title), paper: model.paper }) : model.title,
    ),
    ...RULE_NAMES.filter((rule) => composition[rule]).map((rule) => switchPart(rule, run)),
    ...(needs(composition, 'stages') > 1 ? [] : [inTurn]),
    ...COMMON_SWITCHES.map((name) => switchPart(name, run)),
    heading(t('lab.parameters')),
    ...Object.keys(model.parameters).map((name) => parameterPart(name, run)),
  );
}

export function rulesTab(run: RunActions): Part {
  const node = element('section');
  let parts: Part;
  const rebuilt = showing(
    node,
    () => `${run.school} ${run.schoolKeys.model}`,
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
