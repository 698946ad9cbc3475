// Records one fish's `Mind`: what it senses, and what each rule adds. It computes no rule itself. It inserts probes
// between the systems of the real step, and reads their results.
import { Role, type Senses } from '../../systems/core/inspection.ts';
import { type Composition, inOrder } from '../../systems/core/schedule.ts';
import { findFish } from '../../systems/core/spawn.ts';
import type { Batch, System } from '../../systems/core/system.ts';
import { type Triple, Vector } from '../../systems/core/vector.ts';
import type { World } from '../../systems/core/world.ts';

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

/** As it was at the start of a step or, in an asynchronous one, at the fish's turn. */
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

const tripleOf = ({ x, y, z }: Vector): Triple => [x, y, z];

export class Inspector {
  mind?: Mind;
  private readonly id: number;
  /** The steering, and the sum of the spin and the external acceleration, as the last probe found them. */
  private readonly steering = new Vector();
  private readonly rest = new Vector();

  constructor(id: number) {
    this.id = id;
  }

  /** The same systems, with a probe after sensing and after each rule. */
  probe(composition: Composition): Composition {
    const senses = inOrder(composition).find((system) => system.senses)?.senses ?? { kind: 'everyone' };
    const hasTimer = composition.fastStart !== undefined;
    const sensing: System = {
      ...atWatchedFish((world, fish) => this.recordSenses(world, fish, senses, hasTimer)),
      before: (world) => {
        this.mind = undefined;
        world.Watch.fish[0] = findFish(world, this.id);
        world.Watch.roles.fill(0);
        world.Watch.retinaLength[0] = 0;
      },
    };
    const probes = PULLS.map((name) => {
      const systems = composition[name] ?? [];
      const normalises = systems.some((system) => system.normalises);
      return [
        name,
        [...systems, atWatchedFish((world, fish) => this.recordPull(world, fish, name, normalises))],
      ];
    });
    return {
      ...composition,
      fastStart: [...(composition.fastStart ?? []), sensing],
      ...Object.fromEntries(probes),
    };
  }

  private recordSenses(world: World, fish: number, senses: Senses, hasTimer: boolean): void {
    const { Attention, Watch, Fish, FishList } = world;
    const { roles } = Watch;
    if (senses.kind === 'nearest' || senses.kind === 'cells') {
      const run = (start: Int32Array, count: Int32Array): Int32Array =>
        Attention.link.subarray(start[fish], start[fish] + count[fish]);
      for (const other of run(Attention.seenStart, Attention.seenCount)) roles[other] |= Role.seen;
      for (const other of run(Attention.linkStart, Attention.linkCount))
        roles[other] |= Role.felt | (roles[other] & Role.seen ? 0 : Role.hidden);
    }
    const others: Other[] = [];
    const offset = new Vector();
    for (const other of FishList.fish.subarray(0, world.count)) {
      if (roles[other] === 0 || other === fish) continue;
      others.push({
        id: Fish.id[other],
        offset: tripleOf(offset.between(world, fish, other)),
        roles: roles[other],
      });
    }
    this.steering.set(0, 0, 0);
    this.rest.set(0, 0, 0);
    this.mind = {
      id: this.id,
      senses,
      heading: tripleOf(offset.load(world.Heading, fish)),
      others,
      retina: Watch.retina.slice(0, Watch.retinaLength[0]),
      fastStart: hasTimer ? world.FastStart.stepsLeft[fish] : undefined,
      startle: 0,
      pulls: {},
    };
  }

  private recordPull(
    { Steering, Spin, ExternalAcceleration, Heading, Startle }: World,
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
    if (added.length() > 1e-9) this.mind!.pulls[name] = tripleOf(added);
  }
}

/** A read-only system, which calls `read` for the batch that holds the watched fish. */
function atWatchedFish(read: (world: World, fish: number) => void): System {
  return {
    when: 'first',
    leadThreadOnly: true,
    run(world: World, { fish, from, to }: Batch) {
      const [watched] = world.Watch.fish;
      if (watched > 0 && (to - from === world.count || fish[from] === watched)) read(world, watched);
    },
  };
}
