// Fish hide what is behind them. Each form takes what a neighbourhood has found, and leaves alignment and
// attraction only the fish in sight. Repulsion is felt, so it stays. With a `bodyRadius` of radius 0, no form runs.
import type { System } from '../../core/system.ts';
import { grid } from '../../space/grid.ts';
import { type Nearest, nearestFinder } from '../neighbourhood/nearest.ts';
import { type Zones, zoneSummer } from '../neighbourhood/zones.ts';

const measureSeenLinks: System = {
  run: (world, batch) => world.kernels.measureSeenLinks(batch.list, batch.from, batch.to),
};

export function occludeZones(zones: Zones, bodyRadius: number): System[] {
  const sum = zoneSummer(zones, bodyRadius);
  return bodyRadius > 0 ? [{ run: (world, batch) => sum(world, batch.list, batch.from, batch.to) }] : [];
}

/** The nearest are chosen again among those in sight, so a hidden neighbour's place goes to the next. */
export function occludeNearest(nearest: Nearest, bodyRadius: number, when?: System['when']): System[] {
  return bodyRadius > 0 ? [{ when, run: nearestFinder(nearest, bodyRadius) }, measureSeenLinks] : [];
}

/** For links that are kept from step to step. Any fish can hide one, so it needs a grid, at about their `spacing`. */
export function occludeLinks(spacing: number, bodyRadius: number): System[] {
  const hide: System = {
    run: (world, batch) => world.kernels.hideLinks(batch.list, batch.from, batch.to, bodyRadius),
  };
  return bodyRadius > 0 ? [...grid(spacing), hide, measureSeenLinks] : [];
}
