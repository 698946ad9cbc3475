// Occlusion: fish hide what is behind them. There is a form for each kind of neighbourhood, which limits alignment and
// attraction to the fish in sight. Repulsion is felt, not seen, so it is unchanged. With a `bodyRadius` of 0, none
// runs.
import type { System } from '../../core/system.ts';
import { grid } from '../../space/grid.ts';
import { type Nearest, nearestFinder } from '../neighbourhood/nearest.ts';
import { type Zones, zoneSummer } from '../neighbourhood/zones.ts';

const measureSeenLinks: System = {
  run: (school, batch) => school.kernels.measureSeenLinks(batch.list, batch.from, batch.to),
};

export function occludeZones(zones: Zones, bodyRadius: number): System[] {
  const sum = zoneSummer(zones, bodyRadius);
  return bodyRadius > 0 ? [{ run: (school, batch) => sum(school, batch.list, batch.from, batch.to) }] : [];
}

/** The nearest are chosen again among those in sight, so a hidden neighbour is replaced by the next nearest. */
export function occludeNearest(nearest: Nearest, bodyRadius: number, when?: System['when']): System[] {
  return bodyRadius > 0 ? [{ when, run: nearestFinder(nearest, bodyRadius) }, measureSeenLinks] : [];
}

/**
 * For links that are kept from step to step. Any fish can hide a link, so this builds a grid, with cells of about the
 * neighbours' `spacing`.
 */
export function occludeLinks(spacing: number, bodyRadius: number): System[] {
  const hide: System = {
    run: (school, batch) => school.kernels.hideLinks(batch.list, batch.from, batch.to, bodyRadius),
  };
  return bodyRadius > 0 ? [...grid(spacing), hide, measureSeenLinks] : [];
}
