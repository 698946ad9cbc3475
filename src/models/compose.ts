import type { Boundary } from '../../systems/boundary/boundary.ts';
import { hardWalls } from '../../systems/boundary/box.ts';
import { wrapAround } from '../../systems/boundary/periodic.ts';
import { anchor, levelling, tether } from '../../systems/boundary/stage.ts';
import { burst, flee } from '../../systems/escape.ts';
import { hunt } from '../../systems/predators/hunt.ts';
import { predatorInjection } from '../../systems/predators/injection.ts';
import { type Composition, needs } from '../../systems/schedule.ts';
import { startle } from '../../systems/startle.ts';
import type { System } from '../../systems/system.ts';
import type { Model } from './model.ts';
import type { Params } from './parameters.ts';

export interface Settings {
  readonly params: Params;
  readonly boundary: Boundary;
  readonly levelling: number;
  readonly anchor: number;
  readonly occlusion: boolean;
  readonly escape: boolean;
}

/** A model's own systems, with those that every model shares: predators, escape and the water's edge. */
export function compose(model: Model, settings: Settings): Composition {
  const { params, boundary } = settings;
  const scale = model.scale(params);
  const body = scale.body ?? (settings.occlusion ? Number(params.occlusionRadius) * scale.bodyLength : 0);
  const own = model.compose(params, { boundary, body });
  return {
    ...own,
    injection: [predatorInjection(scale)],
    ...(settings.escape && {
      startle: startle(scale, needs(own, 'links') > 0, body),
      escape: scale.speeds === 'free' ? [flee(scale)] : [flee(scale), burst(scale)],
    }),
    boundary: [
      ...(own.boundary ?? []),
      ...(boundary.kind === 'tether' ? [tether(boundary.radius, scale)] : []),
      ...(settings.levelling > 0 ? [levelling(settings.levelling, scale)] : []),
      ...(settings.anchor > 0 ? [anchor(settings.anchor, scale)] : []),
    ],
    containment: own.containment ?? containment(boundary),
    hunt: [hunt(scale)],
  };
}

function containment(boundary: Boundary): System[] {
  if (boundary.kind === 'box') return [hardWalls(boundary.size, 'bounce')];
  return boundary.kind === 'periodic' ? [wrapAround(boundary.size)] : [];
}
