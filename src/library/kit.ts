// The systems that a user's model is composed of. Each gives a partial composition, and `join` merges those.
import * as z from 'zod/mini';
import { SYSTEM_SETS } from '../../systems/core/schedule.ts';
import type { Composition } from '../../systems/engine.ts';
import { turnAndSwim } from '../../systems/movement/turning.ts';
import { nearestNeighbours } from '../../systems/sensing/neighbourhood/nearest.ts';
import { voronoiNeighbours } from '../../systems/sensing/neighbourhood/voronoi.ts';
import { type Zones, metricZones } from '../../systems/sensing/neighbourhood/zones.ts';
import { occludeLinks, occludeNearest, occludeZones } from '../../systems/sensing/vision/occlusion.ts';
import { meanAlignment } from '../../systems/steering/alignment.ts';
import { meanAttraction } from '../../systems/steering/attraction.ts';
import { angularError } from '../../systems/steering/noise.ts';
import { zoneRepulsion } from '../../systems/steering/repulsion.ts';
import { userRule } from '../../systems/steering/user-rule.ts';
import { RULE_NAMES } from '../models/compose.ts';
import type { ModelScale } from '../models/model.ts';
import { number, read, record, word } from '../scenario/fields.ts';
import { InputError } from '../scenario/input-error.ts';
import type { System, Systems } from './types.ts';

const AMOUNT = number([0, 1e6]);
const RADII = record({
  repulsion: z.optional(AMOUNT),
  alignment: z.optional(AMOUNT),
  attraction: z.optional(AMOUNT),
  fieldOfView: z.optional(number([0, 360])),
});

type Name = keyof Systems;
/** The systems that do nothing without a zone of their name. */
const ZONED = ['repulsion', 'alignment', 'attraction'] as const;
/** A model can have at most one system from each of these groups. */
const SINGLE: readonly Name[][] = [['zones'], ['nearest', 'voronoi'], ['noise'], ['swim']];

interface KitSystem {
  readonly name: Name;
  /** A user's rule gives a function, which is called once the model's other systems are known. */
  readonly composition: Composition | ((names: readonly Name[]) => Composition);
  readonly radii?: z.infer<typeof RADII>;
}

/** `bodyRadius` is the radius with which fish hide each other. `blame` wraps whatever a user's rule throws. */
export function composeFromKit(
  choose: (systems: Systems) => readonly System[],
  { dt, bodyLength, bodyRadius }: ModelScale & { readonly bodyRadius: number },
  blame: (error: unknown) => Error,
): Composition {
  const made = new Map<System, KitSystem>();
  const make = (name: Name, composition: KitSystem['composition'], radii?: KitSystem['radii']): System => {
    const token = {} as System;
    made.set(token, { name, composition, radii });
    return token;
  };
  let rules = 0;
  const chosen: unknown = choose({
    zones(given) {
      const radii = read(RADII, given, 'zones');
      const { repulsion = 0, alignment = 0, attraction = 0, fieldOfView } = radii;
      const zones: Zones = {
        repulsion: { radius: repulsion },
        alignment: { radius: alignment },
        attraction: { from: 0, radius: attraction, sum: 'directions' },
        fieldOfView,
      };
      return make(
        'zones',
        { neighbourhood: metricZones(zones), occlusion: occludeZones(zones, bodyRadius) },
        radii,
      );
    },
    nearest(count, radius) {
      const nearest = {
        capacity: read(number([1, 64], true), count, 'nearest’s count'),
        radius: read(AMOUNT, radius, 'nearest’s radius'),
      };
      return make('nearest', {
        neighbourhood: nearestNeighbours(nearest),
        occlusion: occludeNearest(nearest, bodyRadius),
      });
    },
    voronoi: () =>
      make('voronoi', {
        neighbourhood: voronoiNeighbours(1),
        occlusion: occludeLinks(2 * bodyLength, bodyRadius),
      }),
    repulsion: (strength) =>
      make('repulsion', { repulsion: [zoneRepulsion(read(AMOUNT, strength, 'repulsion’s strength'))] }),
    alignment: (strength = 1) =>
      make('alignment', { alignment: [meanAlignment(read(AMOUNT, strength, 'alignment’s strength'))] }),
    attraction: (strength) =>
      make('attraction', { attraction: [meanAttraction(read(AMOUNT, strength, 'attraction’s strength'))] }),
    rule(kind, steer) {
      const set = read(word(RULE_NAMES), kind, 'a rule’s kind');
      if (typeof steer !== 'function') throw new InputError('a rule needs a function after its kind.');
      const options = { stream: rules++, isAttraction: set === 'attraction' };
      const guarded: typeof steer = (fish) => {
        try {
          steer(fish);
        } catch (error) {
          throw blame(error);
        }
      };
      return make('rule', (names) => {
        const hasLinks = names.includes('nearest') || names.includes('voronoi');
        return { [set]: [userRule(guarded, { ...options, hasLinks })] };
      });
    },
    noise: (degrees) => make('noise', { noise: [angularError(read(AMOUNT, degrees, 'noise’s angle'))] }),
    swim: (rate = 180 / dt) =>
      make('swim', { movement: [turnAndSwim(dt, dt * read(number([0, 1e12]), rate, 'swim’s rate'))] }),
  });
  if (!Array.isArray(chosen) || !chosen.every((token: System) => made.has(token)))
    throw new InputError(
      'compose must return a list of what its second argument makes, such as [systems.swim()].',
    );
  return join(chosen.map((token: System) => made.get(token)!));
}

function join(chosen: readonly KitSystem[]): Composition {
  const names = chosen.map(({ name }) => name);
  checkTogether(names, chosen.find(({ radii }) => radii)?.radii);
  const compositions = chosen.map(({ composition }) =>
    typeof composition === 'function' ? composition(names) : composition,
  );
  return Object.fromEntries(
    SYSTEM_SETS.map(
      (set) => [set, compositions.flatMap((composition) => composition[set] ?? [])] as const,
    ).filter(([, systems]) => systems.length > 0),
  );
}

function checkTogether(names: readonly Name[], radii: KitSystem['radii']): void {
  if (!names.includes('swim')) throw new InputError('its fish never move. Add systems.swim().');
  for (const name of ZONED)
    if (names.includes(name) && radii?.[name] === undefined)
      throw new InputError(`systems.${name} needs systems.zones, with a radius for ${name}.`);
  for (const group of SINGLE)
    if (names.filter((name) => group.includes(name)).length > 1)
      throw new InputError(`it can have only one systems.${group.join(' or systems.')}.`);
}
