import type { Mind } from '../../simulation/inspector.ts';
import { Simulation } from '../../simulation/simulation.ts';
import type { MindView } from '../frame.ts';
import { type NeighbourRole, roleOf } from '../palettes.ts';

/** The most neighbours that are drawn with a line, nearest first. */
const LINES = 60;

/** The fish that the visitor has selected, to follow or to inspect. */
export class SelectedFish {
  id?: number;
  private readonly simulation: Simulation;
  private watched?: number;
  private previewed?: { readonly key: string; readonly scenario: object; readonly mind?: Mind };

  constructor(simulation: Simulation) {
    this.simulation = simulation;
  }

  /** Its mind, if that is wanted. A fish that has been caught is deselected. */
  mind(isWanted: boolean, isPaused: boolean): Mind | undefined {
    const { simulation } = this;
    if (this.id !== undefined && !simulation.schools.some((school) => school.has(this.id!)))
      this.id = undefined;
    const id = isWanted ? this.id : undefined;
    if (id !== this.watched) simulation.watch((this.watched = id));
    if (id === undefined) return undefined;
    return isPaused ? this.preview(id) : simulation.mind();
  }

  /** During a pause there is no step to observe, so a copy of the simulation goes on to its school's next one. */
  private preview(id: number): Mind | undefined {
    const { world, scenario } = this.simulation;
    const key = [id, world.clock.step, world.nextPredatorId].join();
    if (key !== this.previewed?.key || scenario !== this.previewed.scenario) {
      const copy = new Simulation(this.simulation.save());
      copy.watch(id);
      const school = copy.schools.find((each) => each.has(id))!;
      for (const { step } = school.clock; school.clock.step === step;) copy.step();
      copy.dispose();
      this.previewed = { key, scenario, mind: copy.mind() };
    }
    return this.previewed.mind;
  }
}

/** Summarises a mind, so that it is small enough to send with every frame. */
export function viewOf({ others, ...mind }: Mind): MindView {
  const withRoles = others.map(({ offset, roles }) => ({ offset, roles, role: roleOf(roles, mind.senses) }));
  const counts: Partial<Record<NeighbourRole, number>> = {};
  for (const { role } of withRoles) counts[role] = (counts[role] ?? 0) + 1;
  const heeded = withRoles.filter(({ role }) => role !== 'unheeded');
  const nearest = heeded
    .toSorted((a, b) => Math.hypot(...a.offset) - Math.hypot(...b.offset))
    .slice(0, LINES);
  return { ...mind, counts, nearest };
}
