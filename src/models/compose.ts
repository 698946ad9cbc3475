import { sortRows } from '../../systems/core/row-sorting.ts';
import { needs } from '../../systems/core/schedule.ts';
import type { System } from '../../systems/core/system.ts';
import type { Triple } from '../../systems/core/vector.ts';
import type { Composition } from '../../systems/engine.ts';
import { partRoundSmaller, sidestep } from '../../systems/give-way/give-way.ts';
import { burst, flee } from '../../systems/predation/escape.ts';
import { joinSchool, restock } from '../../systems/predation/restock.ts';
import { startle } from '../../systems/predation/startle.ts';
import { avoidSolids, keepOutOfSolids } from '../../systems/solids/avoidance.ts';
import type { Boundary } from '../../systems/space/boundary/boundary.ts';
import { hardWalls } from '../../systems/space/boundary/box.ts';
import { anchor, levelling, tether } from '../../systems/space/boundary/confinement.ts';
import { wrapAround } from '../../systems/space/boundary/periodic.ts';
import type { Model } from './model.ts';
import type { Params } from './parameters.ts';

/** How fish escape. docs/reference/predators.md gives the units. */
export interface Startle {
  /** Left out, it is the model's. */
  readonly sight?: number;
  readonly angle: number;
  readonly speed: number;
  readonly copying: boolean;
}

/** A model's rules that can be switched off. */
export const RULE_NAMES = ['repulsion', 'alignment', 'attraction', 'noise'] as const;
export type RuleName = (typeof RULE_NAMES)[number];

export interface Settings {
  readonly params: Params;
  readonly boundary: Boundary;
  /** The corners of a closed loop, which a model may follow. */
  readonly route?: readonly Triple[];
  readonly levelling: number;
  readonly anchor: number;
  readonly occlusion: boolean;
  readonly escape: boolean;
  readonly startle: Startle;
  readonly restock: boolean;
  readonly without: readonly RuleName[];
  readonly avoidance: boolean;
}

/** A model's own systems, with those that every model shares: escape, solids, other schools and the water's edge. */
export function compose(model: Model, settings: Settings, givesWay = false): Composition {
  const { params, boundary } = settings;
  const { angle, speed, copying } = settings.startle;
  const scale = model.scale(params);
  const sight = (settings.startle.sight ?? scale.sight) * scale.bodyLength;
  const bodyRadius =
    scale.bodyRadius ?? (settings.occlusion ? Number(params.occlusionRadius) * scale.bodyLength : 0);
  const own = model.compose(params, { boundary, bodyRadius, route: settings.route, fleeSpeed: speed });
  const cellSize = needs({ neighbourhood: own.neighbourhood }, 'cellSize');
  const threatSenses = { sight, angle, bodyRadius, fieldOfView: scale.fieldOfView };
  const escape = own.escape ?? [
    flee(scale, speed),
    ...(scale.speeds === 'free' ? [] : [burst(scale, speed)]),
  ];
  return {
    ...own,
    ...Object.fromEntries(settings.without.map((rule) => [rule, []])),
    injection: [
      ...(settings.restock ? [restock(scale)] : []),
      ...(own.injection ?? []),
      ...(cellSize > 0 && cellSize < Infinity ? [sortRows(cellSize)] : []),
    ],
    startle: [
      ...(settings.escape
        ? startle(scale, { ...threatSenses, copying, hasLinks: needs(own, 'links') > 0 })
        : []),
      ...(own.startle ?? []),
    ],
    escape: settings.escape ? escape : [],
    boundary: [
      ...(own.boundary ?? []),
      ...(boundary.kind === 'tether' ? [tether(boundary.radius, scale, settings.escape)] : []),
      ...(settings.levelling > 0 ? [levelling(settings.levelling, scale)] : []),
      ...(settings.anchor > 0 ? [anchor(settings.anchor, scale)] : []),
      joinSchool(scale),
    ],
    obstacles: [
      ...(settings.avoidance ? [avoidSolids(scale)] : []),
      ...(givesWay ? [sidestep(scale), partRoundSmaller(scale)] : []),
    ],
    containment: [...(own.containment ?? containment(boundary)), keepOutOfSolids],
  };
}

function containment(boundary: Boundary): System[] {
  if (boundary.kind === 'box') return [hardWalls(boundary.size, 'bounce')];
  return boundary.kind === 'periodic' ? [wrapAround(boundary.size)] : [];
}
