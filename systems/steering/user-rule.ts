// A rule that a user writes for one fish at a time, with no knowledge of columns or batches.
import { Purpose, random } from '../core/random.ts';
import type { System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { SharedSchool } from '../core/school.ts';
import type { CanFlee } from './attraction.ts';

class Swimmer {
  id = 0;
  speed = 0;
  readonly heading = new Vector();

  load({ Fish, Heading, Speed }: SharedSchool, entity: number): void {
    this.id = Fish.id[entity];
    this.speed = Speed.value[entity];
    this.heading.load(Heading, entity);
  }
}

class Neighbour extends Swimmer {
  distance = 0;
  readonly direction = new Vector();
}

/** The fish that a user's rule is called with. */
class RuleFish extends Swimmer {
  readonly position = new Vector();
  readonly desired = new Vector();
  private readonly inSight: Neighbour[] = [];
  private readonly spares: Neighbour[] = [];
  private readonly hasLinks: boolean;

  constructor(hasLinks: boolean) {
    super();
    this.hasLinks = hasLinks;
  }

  get neighbours(): readonly Neighbour[] {
    if (!this.hasLinks) throw new Error('fish.neighbours needs systems.nearest or systems.voronoi.');
    return this.inSight;
  }

  readonly random = (): number => random.uniform();

  readonly steer = ({ x, y, z }: Pick<Vector, 'x' | 'y' | 'z'>, weight = 1): void => {
    const { desired } = this;
    desired.set(desired.x + weight * x, desired.y + weight * y, desired.z + weight * z);
    if (!Number.isFinite(desired.x + desired.y + desired.z))
      throw new Error(
        `a rule steered fish ${this.id} by { x: ${x}, y: ${y}, z: ${z} } with weight ${weight}. All four must be finite.`,
      );
  };

  override load(school: SharedSchool, entity: number): void {
    const { seenStart, seenCount, link, linkOffset } = school.Attention;
    const { inSight, spares } = this;
    super.load(school, entity);
    this.position.load(school.Position, entity);
    this.desired.load(school.Steering, entity);
    inSight.length = 0;
    for (let at = seenStart[entity], end = at + seenCount[entity]; at < end; at++) {
      if (linkOffset[4 * at + 3] === Infinity) continue;
      const neighbour = (spares[inSight.length] ??= new Neighbour());
      neighbour.load(school, link[at]);
      neighbour.direction.set(linkOffset[4 * at], linkOffset[4 * at + 1], linkOffset[4 * at + 2]);
      neighbour.distance = linkOffset[4 * at + 3];
      inSight.push(neighbour);
    }
  }
}

interface UserRuleOptions {
  /** Each rule of a model has a random stream of its own. */
  readonly stream: number;
  /** A startled fish skips attraction rules. */
  readonly isAttraction: boolean;
  /** Whether the model finds each fish's neighbours. */
  readonly hasLinks: boolean;
}

export function userRule(
  steer: (fish: RuleFish) => void,
  { stream, isAttraction, hasLinks }: UserRuleOptions,
): System<CanFlee> {
  const ruleFish = new RuleFish(hasLinks);
  return {
    run(school, { fish, from, to }) {
      random.open(school, (Purpose.own + stream) as Purpose);
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (isAttraction && school.Startle.strength[i] > 0) continue;
        ruleFish.load(school, i);
        random.about(ruleFish.id);
        steer(ruleFish);
        ruleFish.desired.store(school.Steering, i);
      }
    },
  };
}
