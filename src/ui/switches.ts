// The switches that every model has, beside its parameters.
import type { Rules, Scenario } from '../scenario/scenario.ts';

export interface Switch {
  readonly name: string;
  readonly about: string;
  readonly isOn: (scenario: Scenario) => boolean;
  readonly set: (isOn: boolean) => Rules;
}

const plain = (name: 'occlusion' | 'escape' | 'restock' | 'avoidance', about: string): Switch => ({
  name,
  about,
  isOn: (scenario) => scenario[name],
  set: (isOn) => ({ [name]: isOn }),
});

export const SWITCHES: readonly Switch[] = [
  plain(
    'occlusion',
    'Whether fish hide other fish, and predators, from each other. Fish that steer by sight always do.',
  ),
  plain('escape', 'Whether fish flee from predators at all.'),
  {
    name: 'copying',
    about: 'Whether a startle spreads from neighbour to neighbour.',
    isOn: ({ startle }) => startle.copying,
    set: (copying) => ({ startle: { copying } }),
  },
  plain('restock', 'Whether a new fish swims in for each that is caught.'),
  plain('avoidance', 'Whether fish steer round rocks and the diver.'),
];

/** A slider's own steps round down, and would put its largest value out of reach. */
export const onStep = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(10));
