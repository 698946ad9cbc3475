// What can be switched on and off in a run: a model's own rules, and what every model has beside them.
import { RULE_NAMES, type RuleName } from '../models/compose.ts';
import type { Rules, SchoolKeys } from './scenario.ts';

export const COMMON_SWITCHES = ['occlusion', 'escape', 'copying', 'restock', 'avoidance'] as const;
export const SWITCHES = [...RULE_NAMES, ...COMMON_SWITCHES] as const;
export type Switch = (typeof SWITCHES)[number];

const isRule = (name: Switch): name is RuleName => RULE_NAMES.includes(name as RuleName);

export function isOn(school: SchoolKeys, name: Switch): boolean {
  if (isRule(name)) return !school.without.includes(name);
  return name === 'copying' ? school.startle.copying : school[name];
}

export function switched({ without }: SchoolKeys, name: Switch, on: boolean): Rules {
  if (isRule(name)) return { without: [...without.filter((other) => other !== name), ...(on ? [] : [name])] };
  return name === 'copying' ? { startle: { copying: on } } : { [name]: on };
}
