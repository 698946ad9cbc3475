// Puts the features together: the columns that they add to a school, what they add to the world, and the world's step.
import type { Columns } from './core/memory.ts';
import type { SystemSets } from './core/schedule.ts';
import { type School, type SchoolOptions, allocateSchool } from './core/school.ts';
import type { System } from './core/system.ts';
import type { WorldSchedule } from './core/world-schedule.ts';
import { type World, type WorldOptions, emptyWorld } from './core/world.ts';
import { GIVE_WAY_LAYOUT, type HasOutlines, outlineSchools, withOutlines } from './give-way/give-way.ts';
import { integratorLayout } from './movement/runge-kutta.ts';
import { pelagicLayout } from './pelagic/components.ts';
import { catching } from './predation/catching.ts';
import { type HasPredators, type HuntOptions, preyLayout, withPredators } from './predation/components.ts';
import { huntCycle } from './predation/hunt-cycle.ts';
import { playerControl } from './predation/player-control.ts';
import { plungeDiving } from './predation/plunge.ts';
import { predatorInjection } from './predation/predator-injection.ts';
import { pursuit } from './predation/pursuit.ts';
import { predatorSwimming } from './predation/swimming.ts';
import { fastStartLayout } from './sensing/fast-start-timer.ts';
import { sinkRocks } from './solids/avoidance.ts';
import { type HasSolids, withSolids } from './solids/components.ts';
import { MAX_ROCKS } from './solids/rockfall.ts';
import { ANCHOR_LAYOUT } from './space/boundary/confinement.ts';

export const MAX_SCHOOLS = 32;

/** A column that a model never writes takes address space, but no memory. */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
const featureLayout = (rows: number) => ({
  ...fastStartLayout(rows),
  ...integratorLayout(rows),
  ...preyLayout(rows),
  ...pelagicLayout(rows),
  ...ANCHOR_LAYOUT,
  ...GIVE_WAY_LAYOUT,
});

type FeatureColumns = Columns<ReturnType<typeof featureLayout>>;

/** A school, a world and a system with every feature. */
export type FullSchool = School & FeatureColumns;
export type FullWorld = World<FeatureColumns> & HasSolids & HasPredators & HasOutlines;
export type FullSystem = System<FeatureColumns, FullWorld>;

/** The systems of one school, in each set. A model builds one of these. */
export type Composition = SystemSets<FullSystem>;

export const createSchool = (options: SchoolOptions): FullSchool => allocateSchool(options, featureLayout);

export function createWorld(options: WorldOptions, hunt: HuntOptions): FullWorld {
  const world = withOutlines(withSolids(emptyWorld<FeatureColumns>(options)));
  // The one more is the diver.
  return withPredators(world, hunt, MAX_SCHOOLS + MAX_ROCKS + 1);
}

export const worldSchedule = (givesWay: boolean): WorldSchedule<FullWorld> => ({
  before: [predatorInjection, sinkRocks, ...(givesWay ? [outlineSchools] : [])],
  after: [huntCycle, pursuit, playerControl, plungeDiving, predatorSwimming, catching],
});
