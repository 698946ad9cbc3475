// The systems that a user's model is composed of. Each is a part of a composition.
import * as z from 'zod/mini';
import { meanAlignment } from '../../systems/alignment.ts';
import { meanAttraction } from '../../systems/attraction.ts';
import { turnAndSwim } from '../../systems/movement/turning.ts';
import { nearestNeighbours } from '../../systems/neighbourhood/nearest.ts';
import { voronoiNeighbours } from '../../systems/neighbourhood/voronoi.ts';
import { type Zones, metricZones } from '../../systems/neighbourhood/zones.ts';
import { angularError } from '../../systems/noise.ts';
import { ownRule } from '../../systems/own-rule.ts';
import { zoneRepulsion } from '../../systems/repulsion.ts';
import { type Composition, ORDER } from '../../systems/schedule.ts';
import { occludeLinks, occludeNearest, occludeZones } from '../../systems/vision/occlusion.ts';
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
/** The systems that would do nothing without another. */
const NEEDS: Partial<Record<Name, Name>> = { repulsion: 'zones', alignment: 'zones', attraction: 'zones' };
/** A model can have one of each of these groups. */
const SINGLE: readonly Name[][] = [['zones'], ['nearest', 'voronoi'], ['noise'], ['swim']];

/** `body` is the radius with which fish hide each other. */
export function composeFromKit(
  choose: (systems: Systems) => readonly System[],
  { dt, bodyLength }: ModelScale,
  body: number,
): Composition {
  const made = new Map<System, { readonly name: Name; readonly part: Composition }>();
  const make = (name: Name, part: Composition): System => {
    const token = {} as System;
    made.set(token, { name, part });
    return token;
  };
  let rules = 0;
  const chosen: unknown = choose({
    zones(radii) {
      const { repulsion = 0, alignment = 0, attraction = 0, fieldOfView } = read(RADII, radii, 'zones');
      const zones: Zones = {
        repulsion: { radius: repulsion },
        alignment: { radius: alignment },
        attraction: { from: 0, radius: attraction, sum: 'directions' },
        fieldOfView,
      };
      return make('zones', { neighbourhood: metricZones(zones), occlusion: occludeZones(zones, body) });
    },
    nearest(count, radius) {
      const nearest = {
        capacity: read(number([1, 64], true), count, 'nearest’s count'),
        radius: read(AMOUNT, radius, 'nearest’s radius'),
      };
      return make('nearest', {
        neighbourhood: nearestNeighbours(nearest),
        occlusion: occludeNearest(nearest, body),
      });
    },
    voronoi: () =>
      make('voronoi', { neighbourhood: voronoiNeighbours(1), occlusion: occludeLinks(2 * bodyLength, body) }),
    repulsion: (strength) =>
      make('repulsion', { repulsion: [zoneRepulsion(read(AMOUNT, strength, 'repulsion’s strength'))] }),
    alignment: () => make('alignment', { alignment: [meanAlignment()] }),
    attraction: (strength) =>
      make('attraction', { attraction: [meanAttraction(read(AMOUNT, strength, 'attraction’s strength'))] }),
    rule(kind, steer) {
      const place = read(word(RULE_NAMES), kind, 'a rule’s kind');
      if (typeof steer !== 'function') throw new InputError('a rule needs a function after its kind.');
      return make('rule', { [place]: [ownRule(steer, rules++, place === 'attraction')] });
    },
    noise: (degrees) => make('noise', { noise: [angularError(read(AMOUNT, degrees, 'noise’s angle'))] }),
    swim: (rate = 180 / dt) =>
      make('swim', { movement: [turnAndSwim(dt, dt * read(number([0, 1e12]), rate, 'swim’s rate'))] }),
  });
  if (!Array.isArray(chosen) || !chosen.every((token: System) => made.has(token)))
    throw new InputError(
      'compose must return a list of what its second argument makes, such as [systems.swim()].',
    );
  const parts = chosen.map((token: System) => made.get(token)!);
  checkTogether(parts.map(({ name }) => name));
  return Object.fromEntries(
    ORDER.map((place) => [place, parts.flatMap(({ part }) => part[place] ?? [])] as const).filter(
      ([, systems]) => systems.length > 0,
    ),
  );
}

function checkTogether(names: readonly Name[]): void {
  if (!names.includes('swim')) throw new InputError('its fish never move. Add systems.swim().');
  for (const name of names) {
    const needed = NEEDS[name];
    if (needed && !names.includes(needed)) throw new InputError(`systems.${name} needs systems.${needed}.`);
  }
  for (const group of SINGLE)
    if (names.filter((name) => group.includes(name)).length > 1)
      throw new InputError(`it can have only one systems.${group.join(' or systems.')}.`);
}
