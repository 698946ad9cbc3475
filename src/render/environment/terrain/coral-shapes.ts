// The shapes of corals and sponges. Each stands on the origin and fits in the unit ball. All the shapes of one family
// have the same triangles, so one call draws them all.
import { Vector } from '../../../../systems/core/vector.ts';
import type { Surface } from '../../../../systems/solids/obstacles.ts';
import { lathe } from '../../../../systems/solids/surfaces.ts';
import { domes, mix, noise } from '../../../../systems/solids/terrain/noise.ts';

/** Gives numbers in [0, 1), from which one variant of a shape is made. */
type Draw = () => number;
/** The surfaces of a shape, fine or coarse. */
export type Shape = (draw: Draw, isFine: boolean) => Surface[];

const TURN = 2 * Math.PI;
export const GOLDEN_ANGLE = 2.39996;

/** A body round an upright axis. `outline` runs from the top of the axis to its foot, as radii and heights in turn. */
function turned(
  outline: readonly number[],
  bend: (point: Vector, round: number, seed: number) => void,
): Shape {
  const last = outline.length / 2 - 1;
  return (draw, isFine) => {
    const seed = Math.floor(1e6 * draw());
    const skin = (out: Vector, along: number, round: number): Vector => {
      const corner = Math.min(last - 1, Math.floor(along * last));
      const radius = mix(outline[2 * corner], outline[2 * corner + 2], along * last - corner);
      const height = mix(outline[2 * corner + 1], outline[2 * corner + 3], along * last - corner);
      bend(out.set(radius * Math.cos(round), radius * Math.sin(round), height), round, seed);
      return out.scale(1 / Math.max(1, out.length()));
    };
    return [isFine ? lathe(11, 30, skin) : lathe(3, 8, skin)];
  };
}

/** Outlines have 13 corners. A coarse mesh keeps every third. */
const DOME = Array.from({ length: 13 }, (_, n) => [Math.sin(0.2 * n), 0.1 + 0.8 * Math.cos(0.2 * n)]).flat();
const wavy = (seed: number, round: number, lobes: number): number =>
  noise(seed, lobes * Math.cos(round), lobes * Math.sin(round));

export const brain = turned(DOME, (point, _, seed) =>
  point
    .set(point.x, point.y, (point.z > 0 ? 0.8 : 1.3) * point.z)
    .scale(0.86 + 0.16 * noise(seed, 2 * point.x + point.z, 2 * point.y)),
);

export const mound = turned(DOME, (point, _, seed) => {
  const unfolded = 1.9 / (1.1 + Math.max(point.z, -0.3));
  point.z *= point.z > 0 ? 0.85 : 1.3;
  point.scale(
    0.66 + 0.36 * Math.sqrt(0.05 + domes(seed, 0.95 * unfolded * point.x, 0.95 * unfolded * point.y)),
  );
});

export const stone = turned(DOME, (point, _, seed) => {
  point.scale(0.7 + 0.3 * noise(seed, 1.7 * point.x + point.z, 1.7 * point.y - point.z));
  point.set(point.x, 0.7 * point.y, 0.65 * point.z);
});

// prettier-ignore
const TABLE = [0, 0.42, 0.3, 0.44, 0.6, 0.47, 0.84, 0.52, 0.87, 0.5, 0.86, 0.47, 0.8, 0.45, 0.5, 0.38, 0.25, 0.31, 0.14, 0.22, 0.13, 0, 0.2, -0.2, 0, -0.5];

export const table = turned(TABLE, (point, round, seed) => {
  const rim = 0.88 + 0.14 * wavy(seed, round, 1.2) + 0.13 * wavy(seed, round, 4);
  point.set(rim * point.x, rim * point.y, point.z + 0.07 * noise(seed, 3 * point.x, 3 * point.y));
});

// prettier-ignore
const VASE = [0, 0.05, 0.25, 0.14, 0.52, 0.33, 0.78, 0.52, 0.81, 0.52, 0.81, 0.49, 0.77, 0.46, 0.55, 0.28, 0.35, 0.12, 0.2, 0, 0.15, -0.1, 0.15, -0.2, 0, -0.5];

export const lettuce = turned(VASE, (point, round, seed) => {
  const fold = wavy(seed, round, 2.2) * (point.x ** 2 + point.y ** 2);
  point.set(point.x * (1 - 0.4 * fold), point.y * (1 - 0.4 * fold), point.z + 0.33 * fold);
});

// prettier-ignore
const BARREL = [0, 0.15, 0.2, 0.3, 0.3, 0.6, 0.3, 0.86, 0.35, 0.9, 0.41, 0.84, 0.47, 0.68, 0.5, 0.48, 0.47, 0.25, 0.38, 0, 0.3, -0.15, 0.25, -0.3, 0, -0.5];

export const barrel = turned(BARREL, (point, round, seed) => {
  const girth = 0.95 + 0.09 * Math.cos(13 * round) + 0.12 * wavy(seed, round, 1);
  point.set(girth * point.x, girth * point.y, point.z * (0.95 + 0.08 * wavy(seed, round, 2)));
});

/** A sheet in the plane y = 0. The shader cuts it into lace. */
export const fan: Shape = (draw) => {
  const seed = Math.floor(1e6 * draw());
  return [
    lathe(1, 14, (out, along, round) => {
      const reach = along === 0.5 ? 0.9 + 0.14 * wavy(seed, round, 2.5) : 0;
      const [x, z] = [0.68 * reach * Math.cos(round), 0.42 + 0.54 * reach * Math.sin(round)];
      return out.set(x * (0.45 + z), 0.35 * x * x + 0.1 * noise(seed, 3 * x, 3 * z), z);
    }),
  ];
};

interface Branch {
  readonly foot: Vector;
  readonly tip: Vector;
  /** At the foot, and near the tip. */
  readonly radii: readonly [number, number];
}

const BRANCHES = { fine: 48, coarse: 16 };

/** `grow` gives branch `n`, and may fork it from an earlier one. A coarse mesh has only the first few, made thicker. */
function branching(
  grow: (n: number, draw: Draw, earlier: readonly Branch[]) => Branch,
  thickening: number,
): Shape {
  return (draw, isFine) => {
    const branches: Branch[] = [];
    while (branches.length < (isFine ? BRANCHES.fine : BRANCHES.coarse))
      branches.push(grow(branches.length, draw, branches));
    return branches.map(({ foot, tip, radii }) => {
      const axis = new Vector().copy(tip).addScaled(foot, -1);
      const length = axis.length();
      axis.normalise();
      const first = new Vector().set(0.6, 0.8, 0).makeAcross(axis);
      const second = new Vector().copy(axis).cross(first);
      const stops = isFine
        ? [1, 1 - Math.min(0.3, (0.7 * radii[1]) / length), 0.05, -0.1]
        : [1.05, 0.7, -0.6];
      return lathe(stops.length - 2, isFine ? 5 : 3, (out, along, round) => {
        const stop = stops[Math.round(along * (stops.length - 1))];
        const radius = along === 0 || along === 1 ? 0 : mix(...radii, stop) * (isFine ? 1 : thickening);
        out.copy(foot).addScaled(axis, stop * length);
        out.addScaled(first, radius * Math.cos(round)).addScaled(second, radius * Math.sin(round));
        return out.scale(1 / Math.max(1, out.length()));
      });
    });
  };
}

/** Direction `n` of some that spread evenly over a dome, down to the height `lowest`. The first few cover all of it. */
function spread(n: number, lowest: number, draw: Draw): Vector {
  const { coarse, fine } = BRANCHES;
  const rise = mix(1, lowest, n < coarse ? (n + 0.5) / coarse : (n - coarse + 0.5) / (fine - coarse));
  const [round, level] = [GOLDEN_ANGLE * n + 0.6 * draw(), Math.sqrt(1 - rise * rise)];
  return new Vector().set(level * Math.cos(round), level * Math.sin(round), rise);
}

const scaled = (vector: Vector, factor: number): Vector => new Vector().copy(vector).scale(factor);

/** Long antlers, from which shorter ones fork upward. */
export const staghorn = branching((n, draw, earlier) => {
  if (n < BRANCHES.coarse) {
    const tip = spread(n, 0.2, draw).scale(0.65 + 0.33 * draw());
    return { foot: new Vector().set(0.3 * tip.x, 0.3 * tip.y, -0.15), tip, radii: [0.055, 0.024] };
  }
  const parent = earlier[n % BRANCHES.coarse];
  const [share, round] = [0.4 + 0.4 * draw(), TURN * draw()];
  const foot = scaled(parent.foot, 1 - share).addScaled(parent.tip, share);
  const way = new Vector().set(0.7 * Math.cos(round), 0.7 * Math.sin(round), 0.6).addScaled(parent.tip, 0.5);
  return { foot, tip: way.scale(0.16 + 0.14 * draw()).addScaled(foot, 1), radii: [0.036, 0.02] };
}, 1.9);

/** A round cushion of stubby branches. */
export const cauliflower = branching((n, draw) => {
  const tip = spread(n, 0.05, draw).scale(0.62 + 0.32 * draw());
  tip.z *= 0.8;
  const foot = new Vector().set(
    0.45 * tip.x + 0.2 * (draw() - 0.5),
    0.45 * tip.y + 0.2 * (draw() - 0.5),
    -0.1,
  );
  return { foot, tip, radii: [0.1, 0.062] };
}, 3.1);

/** A low bed of upright fingers. */
export const fingers = branching((n, draw) => {
  const { x, y, z } = spread(n, 0.3, draw);
  const tip = new Vector().set(0.85 * x, 0.85 * y, (0.2 + 0.35 * z) * (0.7 + 0.6 * draw()));
  return { foot: new Vector().set(0.55 * x, 0.55 * y, -0.25), tip, radii: [0.085, 0.05] };
}, 2.2);

/** A few tall pipes, with buds round their feet. */
export const pipes = branching((n, draw) => {
  const [isTall, { x, y }] = [n % 2 === 0 && n < BRANCHES.coarse, spread(n, 0.4, draw)];
  const height = isTall ? 0.45 + 0.45 * draw() : 0.05 + 0.17 * draw();
  const foot = new Vector().set(0.25 * x, 0.25 * y, -0.2);
  return {
    foot,
    tip: new Vector().set(0.5 * x, 0.5 * y, height),
    radii: isTall ? [0.06, 0.09] : [0.04, 0.05],
  };
}, 1.5);
