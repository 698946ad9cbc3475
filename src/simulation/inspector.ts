// Records one fish's `Mind`: what it senses, and what each rule adds. It computes no rule itself. It inserts probes
// between the systems of the real step, and reads their results.
import { Role, type Senses } from '../../systems/core/inspection.ts';
import { inOrder } from '../../systems/core/schedule.ts';
import { findFish } from '../../systems/core/spawn.ts';
import { type Triple, Vector } from '../../systems/core/vector.ts';
import type { Composition, FullSchool, FullSystem } from '../../systems/engine.ts';

export const PULLS = [
  'repulsion',
  'alignment',
  'attraction',
  'escape',
  'boundary',
  'obstacles',
  'noise',
] as const;
export type PullName = (typeof PULLS)[number];

export interface Other {
  readonly id: number;
  /** From the watched fish. */
  readonly offset: Triple;
  /** The bits of `Role`. */
  readonly roles: number;
}

/** As it was at the start of a step or, in an asynchronous one, at the fish's turn. Ids and lengths are the world's. */
export interface Mind {
  readonly id: number;
  readonly senses: Senses;
  readonly heading: Triple;
  readonly others: readonly Other[];
  /** The shades or caps of systems/sensing/vision/optic-flow.ts, in a fish that steers by sight. */
  readonly retina: Float64Array;
  /** The steps left on its fast-start timer, in a model that has one. */
  readonly fastStart?: number;
  startle: number;
  /** What each rule added, in its own unit. A spin is given as the rate at which it moves the heading. */
  readonly pulls: Partial<Record<PullName, Triple>>;
}

const scaled = (radii: NonNullable<Senses['radii']>, factor: number): Senses['radii'] =>
  Object.fromEntries(Object.entries(radii).map(([zone, radius]) => [zone, radius && radius * factor]));

export class Inspector {
  mind?: Mind;
  private readonly id: number;
  private readonly worldId: (id: number) => number;
  /** The steering, and the sum of the spin and the external acceleration, as the last probe found them. */
  private readonly steering = new Vector();
  private readonly rest = new Vector();

  /** `id` is within its school, and `worldId` converts such ids. */
  constructor(id: number, worldId: (id: number) => number) {
    this.id = id;
    this.worldId = worldId;
  }

  /** The same systems, with a probe after sensing and after each rule. */
  probe(composition: Composition): Composition {
    const senses = inOrder(composition).find((system) => system.senses)?.senses ?? { kind: 'everyone' };
    const hasTimer = composition.fastStart !== undefined;
    const sensing: FullSystem = {
      ...atWatchedFish((school, fish) => this.recordSenses(school, fish, senses, hasTimer)),
      before: (school) => {
        this.mind = undefined;
        school.Watch.fish[0] = findFish(school, this.id);
        school.Watch.roles.fill(0);
        school.Watch.retinaLength[0] = 0;
      },
    };
    const probes = PULLS.map((name) => {
      const systems = composition[name] ?? [];
      const normalises = systems.some((system) => system.normalises);
      return [
        name,
        [...systems, atWatchedFish((school, fish) => this.recordPull(school, fish, name, normalises))],
      ];
    });
    return {
      ...composition,
      fastStart: [...(composition.fastStart ?? []), sensing],
      ...Object.fromEntries(probes),
    };
  }

  private recordSenses(school: FullSchool, fish: number, senses: Senses, hasTimer: boolean): void {
    const { Attention, Watch, Fish, FishList } = school;
    const { roles } = Watch;
    const { length } = school.placement;
    if (senses.kind === 'nearest' || senses.kind === 'cells') {
      const run = (start: Int32Array, count: Int32Array): Int32Array =>
        Attention.link.subarray(start[fish], start[fish] + count[fish]);
      for (const other of run(Attention.seenStart, Attention.seenCount)) roles[other] |= Role.seen;
      for (const other of run(Attention.linkStart, Attention.linkCount))
        roles[other] |= Role.felt | (roles[other] & Role.seen ? 0 : Role.hidden);
    }
    const others: Other[] = [];
    const offset = new Vector();
    for (const other of FishList.fish.subarray(0, school.count)) {
      if (roles[other] === 0 || other === fish) continue;
      others.push({
        id: this.worldId(Fish.id[other]),
        offset: offset.between(school, fish, other).scale(length).toTriple(),
        roles: roles[other],
      });
    }
    this.steering.set(0, 0, 0);
    this.rest.set(0, 0, 0);
    this.mind = {
      id: this.worldId(this.id),
      senses: { ...senses, radii: senses.radii && scaled(senses.radii, length) },
      heading: offset.load(school.Heading, fish).toTriple(),
      others,
      retina: Watch.retina.slice(0, Watch.retinaLength[0]),
      fastStart: hasTimer ? school.FastStart.stepsLeft[fish] : undefined,
      startle: 0,
      pulls: {},
    };
  }

  private recordPull(
    { Steering, Spin, ExternalAcceleration, Heading, Startle }: FullSchool,
    fish: number,
    name: PullName,
    normalises: boolean,
  ): void {
    const steering = new Vector().load(Steering, fish);
    // A rule that only rotates the steering is credited with the turn, and not with the change of length.
    if (normalises) steering.scale(this.steering.length() || 1);
    const rest = new Vector()
      .load(Spin, fish)
      .cross(new Vector().load(Heading, fish))
      .addScaled(new Vector().load(ExternalAcceleration, fish), 1);
    const added = new Vector()
      .copy(steering)
      .addScaled(this.steering, -1)
      .addScaled(rest, 1)
      .addScaled(this.rest, -1);
    this.steering.copy(steering);
    this.rest.copy(rest);
    this.mind!.startle = Startle.strength[fish];
    if (added.length() > 1e-9) this.mind!.pulls[name] = added.toTriple();
  }
}

/** A read-only system, which calls `read` for the batch that holds the watched fish. */
function atWatchedFish(read: (school: FullSchool, fish: number) => void): FullSystem {
  return {
    when: 'first',
    runOnLead(school, { fish, from, to }) {
      const [watched] = school.Watch.fish;
      if (watched > 0 && (to - from === school.count || fish[from] === watched)) read(school, watched);
    },
  };
}
