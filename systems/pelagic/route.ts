// Where calm fish want to go. An alarmed fish forgets it.
import { cos, sin } from '../backends/wasm/functions.ts';
import { sharedHeading } from '../core/spawn.ts';
import type { System } from '../core/system.ts';
import { type Triple, UP, Vector } from '../core/vector.ts';
import type { IsPelagic } from './components.ts';

/** In body lengths: a fish this far to the side of a route heads for it at 45°, and likewise above or below it. */
const LANE = { width: 26, height: 80 };
/** The map of a route has this many cells a side, and reaches this many lanes' widths beyond it. */
const CELLS = 128;
const MARGIN = 3;
/** In body lengths: legs that are about this near to a fish count alike. */
const BLEND = 10;
/** With no route, the bearing goes round once in this many seconds. */
const TURN_SECONDS = 300;

/** For each cell of a horizontal grid, the way to go from there as x and y, and the route's height. */
class RouteMap {
  readonly values = new Float32Array(3 * CELLS * CELLS);
  readonly west: number;
  readonly south: number;
  readonly cellsPerUnit: number;

  constructor(route: readonly Triple[]) {
    const [xs, ys] = [0, 1].map((axis) => route.map((corner) => corner[axis]));
    const margin = MARGIN * LANE.width;
    const side = Math.max(Math.max(...xs) - Math.min(...xs), Math.max(...ys) - Math.min(...ys)) + 2 * margin;
    this.west = Math.min(...xs) - margin;
    this.south = Math.min(...ys) - margin;
    this.cellsPerUnit = CELLS / side;
    const corners = route.map((corner) => new Vector().set(...corner));
    const point = new Vector();
    for (let cell = 0; cell < CELLS * CELLS; cell++) {
      point.set((cell % CELLS) + 0.5, Math.floor(cell / CELLS) + 0.5, 0).scale(1 / this.cellsPerUnit);
      wayFrom(point.set(point.x + this.west, point.y + this.south, 0), corners).pack(this.values, cell);
    }
  }
}

const leg = new Vector();
const toLeg = new Vector();
const sum = new Vector();

/** Along the legs and toward them. The nearest leg counts by far the most, so the way bends smoothly at a corner. */
function wayFrom(point: Vector, corners: readonly Vector[]): Vector {
  let weights = 0;
  sum.set(0, 0, 0);
  corners.forEach((start, n) => {
    const end = corners[(n + 1) % corners.length];
    const length = leg.set(end.x - start.x, end.y - start.y, 0).length();
    leg.normalise();
    toLeg.set(start.x - point.x, start.y - point.y, 0);
    const along = Math.max(0, Math.min(length, -toLeg.dot(leg)));
    const spread = 1 + toLeg.addScaled(leg, along).dot(toLeg) / (BLEND * BLEND);
    const weight = 1 / (spread * spread * spread * spread);
    leg.addScaled(toLeg, 1 / LANE.width).normalise();
    leg.z = start.z + (end.z - start.z) * (along / length || 0);
    sum.addScaled(leg, weight);
    weights += weight;
  });
  return sum.scale(1 / weights);
}

const slopeTo = (rise: number): number => Math.max(-0.5, Math.min(0.5, rise / LANE.height));

/** Pulls calm fish round a closed loop. */
export function followRoute(strength: number, route: readonly Triple[]): System<IsPelagic> {
  let map: RouteMap | undefined;
  return {
    run({ Position, Alarm, ExternalAcceleration }, { fish, from, to }) {
      const { values, west, south, cellsPerUnit } = (map ??= new RouteMap(route));
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const column = Math.max(0, Math.min(CELLS - 1, (Position.x[i] - west) * cellsPerUnit)) | 0;
        const row = Math.max(0, Math.min(CELLS - 1, (Position.y[i] - south) * cellsPerUnit)) | 0;
        const at = 3 * (CELLS * row + column);
        const pull = strength * calmness(Alarm.level[i]);
        ExternalAcceleration.x[i] += pull * values[at];
        ExternalAcceleration.y[i] += pull * values[at + 1];
        ExternalAcceleration.z[i] += strength * slopeTo(values[at + 2] - Position.z[i]);
      }
    },
  };
}

/** With no route: pulls calm fish along a bearing that slowly turns from the way that an aligned start heads. They keep to the origin's height. */
export function followBearing(strength: number, dt: number): System<IsPelagic> {
  const bearing = new Vector();
  const left = new Vector();
  const turn = { cos: NaN, sin: NaN };
  return {
    run({ seed, clock, period, Position, Alarm, ExternalAcceleration }, { fish, from, to }) {
      const angle = (2 * Math.PI * clock.step * dt) / TURN_SECONDS;
      turn.cos = cos(angle);
      turn.sin = sin(angle);
      sharedHeading(seed, bearing).makeAcross(UP);
      const { x, y } = bearing.turn(left.set(-bearing.y, bearing.x, 0), turn);
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const pull = strength * calmness(Alarm.level[i]);
        ExternalAcceleration.x[i] += pull * x;
        ExternalAcceleration.y[i] += pull * y;
        if (period === 0) ExternalAcceleration.z[i] += strength * slopeTo(-Position.z[i]);
      }
    },
  };
}

/** From 1 with no alarm, to 0 at half of a full one. */
export const calmness = (alarm: number): number => Math.max(0, 1 - 2 * alarm);
