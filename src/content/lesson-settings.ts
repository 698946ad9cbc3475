// Converts between the settings of a step's controls and its scenario.
import { type Rules, type Scenario, schoolsOf, totalStock, withRules } from '../scenario/scenario.ts';
import { isOn, switched } from '../scenario/switches.ts';
import type { LessonControl, LessonStep } from './lesson.ts';
import { checkForPage } from './shared-fields.ts';

export type Setting = number | boolean;

/** How each of a step's controls stands in a scenario. */
export function settingsIn(scenario: Scenario, { controls }: LessonStep): Setting[] {
  const [school] = schoolsOf(scenario);
  return controls.map((control) => {
    if (control.kind === 'count') return totalStock(scenario);
    return control.kind === 'switch' ? isOn(school, control.name) : Number(school.params[control.name]);
  });
}

/** The change of rules that a switch or a slider makes. A count makes none, since it needs a new run. */
export function rulesFor(control: LessonControl, setting: Setting, scenario: Scenario): Rules {
  if (control.kind === 'switch') return switched(schoolsOf(scenario)[0], control.name, Boolean(setting));
  return control.kind === 'slider' ? { params: { [control.name]: Number(setting) } } : {};
}

/** The step's scenario with its controls set. It starts from the step's own, as a count of 0 loses the schools' proportions. */
export const scenarioWith = (step: LessonStep, settings: readonly Setting[]): Scenario =>
  step.controls.reduce(
    (scenario, control, n) =>
      control.kind === 'count' && settings[n] !== totalStock(scenario)
        ? checkForPage({ ...scenario, count: settings[n] })
        : withRules(scenario, rulesFor(control, settings[n], scenario)),
    step.scenario,
  );

/** Whether a learner could have made these settings, with the controls or by leaving them alone. */
export function areOffered(step: LessonStep, settings: readonly Setting[]): boolean {
  const first = settingsIn(step.scenario, step);
  return step.controls.every((control, n) => {
    const setting = settings[n];
    if (typeof setting !== 'number' || control.kind === 'switch') return typeof setting === typeof first[n];
    if (setting === first[n]) return true;
    if (control.kind === 'count') return control.choices.includes(setting);
    return setting >= control.span[0] && setting <= control.span[1];
  });
}
