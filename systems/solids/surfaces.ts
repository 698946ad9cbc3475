// Procedural surfaces. The triangles that are drawn are also the colliders, so they too must have the same bits in
// every JavaScript engine.
import { cos, sin } from '../backends/wasm/functions.ts';
import { Purpose, random } from '../core/random.ts';
import { Vector } from '../core/vector.ts';
import type { Arch, Boulder, Surface } from './obstacles.ts';

/** Sets `out` to a point of a skin: `along` runs from 0 to 1 between its poles, and `round` is an angle. */
type Skin = (out: Vector, along: number, round: number) => Vector;

/** A skin of rings between two poles. It faces outward if `round` turns anticlockwise seen from the first pole. */
export function lathe(rings: number, sides: number, skin: Skin): Surface {
  const vertices = new Float32Array(3 * (rings * sides + 2));
  const point = new Vector();
  const [top, bottom] = [rings * sides, rings * sides + 1];
  const at = (ring: number, side: number): number =>
    ring < 0 ? top : ring === rings ? bottom : ring * sides + (side % sides);
  const triangles: number[] = [];
  skin(point, 0, 0).pack(vertices, top);
  skin(point, 1, 0).pack(vertices, bottom);
  for (let ring = -1; ring < rings; ring++) {
    for (let side = 0; side < sides; side++) {
      if (ring < rings - 1) triangles.push(at(ring, side), at(ring + 1, side), at(ring + 1, side + 1));
      if (ring < 0) continue;
      triangles.push(at(ring, side), at(ring + 1, side + 1), at(ring, side + 1));
      skin(point, (ring + 1) / (rings + 1), (2 * Math.PI * side) / sides).pack(vertices, at(ring, side));
    }
  }
  return { vertices, triangles: Uint32Array.from(triangles) };
}

export const onUnitSphere: Skin = (out, along, round) => {
  const across = sin(Math.PI * along);
  return out.set(across * cos(round), across * sin(round), cos(Math.PI * along));
};

/** Makes a smooth, random function of a point, from about −1 to 1, with features of this size and finer. */
function roughness(seed: number, size: number): (point: Vector) => number {
  random.open({ seed, clock: { step: 0 } }, Purpose.rock);
  const waves = [1.3, 1.7, 2.3, 3.1, 3.9, 4.7, 6.1, 7.3, 9.1, 11.3].map((frequency) => ({
    across: random.direction(new Vector()).scale(frequency / size),
    phase: Math.PI * random.signed(),
    height: 0.55 / frequency,
  }));
  // A folded sine has creases, as rock has.
  return (point) =>
    waves.reduce(
      (sum, { across, phase, height }) =>
        sum + height * (3 * Math.abs(sin(across.dot(point) / 2 + phase)) - 1.9),
      0,
    );
}

/** A stone within the unit ball: a lumpy ball from which some faces have been split off. */
export function stone(seed: number, rings: number): Surface {
  const rough = roughness(seed, 1 / 1.5);
  const faces = Array.from({ length: 18 }, () => ({
    normal: random.direction(new Vector()),
    distance: 0.62 + 0.24 * random.uniform(),
  }));
  return lathe(rings, 2 * rings, (out, along, round) => {
    onUnitSphere(out, along, round);
    const reach = faces.reduce(
      (least, { normal, distance }) => Math.min(least, distance / Math.max(normal.dot(out), 0.01)),
      1,
    );
    return out.scale(Math.min(1, reach + 0.13 * rough(out)));
  });
}

export function boulder({ centre, size, seed }: Boulder): Surface {
  const { vertices, triangles } = stone(seed, 20);
  return {
    vertices: vertices.map((coordinate, n) => centre[n % 3] + (coordinate * size[n % 3]) / 2),
    triangles,
  };
}

export function arch({ from, to, height, radius, seed }: Arch): Surface {
  const rough = roughness(seed, 1.25 * radius);
  const middle = new Vector()
    .set(...from)
    .addScaled(new Vector().set(...to), 1)
    .scale(0.5);
  const half = new Vector().set(...from).addScaled(middle, -1);
  const side = new Vector().set(-half.y, half.x, 0);
  side.normalise();
  const [outward, probe] = [new Vector(), new Vector()];
  return lathe(63, 24, (out, along, round) => {
    const [level, rise] = [cos(Math.PI * along), sin(Math.PI * along)];
    out.copy(middle).addScaled(half, level).z += height * rise;
    if (along === 0 || along === 1) return out;
    outward.copy(half).scale(-rise).z += height * level;
    outward.cross(side).normalise();
    outward.scale(cos(round)).addScaled(side, sin(round));
    // It is thickest at the feet.
    const girth = radius * (1 + 0.7 * level * level * level * level);
    probe.copy(out).addScaled(outward, girth);
    return out.addScaled(outward, girth * (1 + 0.5 * rough(probe)));
  });
}
