// Builds a swimmer's mesh from the outline in assets/meshes. It lies along x, head first, and has length 1.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';

export interface Outline {
  /** How many corners a cross-section has. */
  readonly sides: number;
  /** How many rings are laid between two sections. */
  readonly smoothing: number;
  /** From head to tail: x, half-width, half-height, and the height of the centre. */
  readonly sections: readonly (readonly number[])[];
  /** Each is a fan of triangles about its first point. */
  readonly fins: readonly (readonly number[][])[];
  /** The left ones, which are mirrored. */
  readonly pairedFins: readonly (readonly number[][])[];
}

export interface Body {
  readonly positions: number[];
  readonly normals: number[];
  /** Two values a vertex. The first runs from −1 on the belly to 1 on the back. The second is 1 on a fin, and 0 elsewhere. */
  readonly skin: number[];
  readonly indices: number[];
}

export function buildBody(outline: Outline): Body {
  const body: Body = { positions: [], normals: [], skin: [], indices: [] };
  addTrunk(body, outline);
  const mirrored = outline.pairedFins.map((fin) => fin.map(([x, y, z]) => [x, -y, z]));
  for (const fin of [...outline.fins, ...outline.pairedFins, ...mirrored]) addFin(body, fin);
  return body;
}

/** A point on the body's surface. `along` is a fractional section index, interpolated on a Catmull-Rom curve. */
function skinPoint(sections: Outline['sections'], along: number, angle: number): Vector3 {
  const index = Math.floor(along);
  const t = along - index;
  const [a, b, c, d] = [-1, 0, 1, 2].map(
    (step) => sections[Math.max(0, Math.min(sections.length - 1, index + step))],
  );
  const [x, width, height, centre] = b.map(
    (_, k) =>
      b[k] +
      (t *
        (c[k] - a[k] + t * (2 * a[k] - 5 * b[k] + 4 * c[k] - d[k] + t * (3 * (b[k] - c[k]) + d[k] - a[k])))) /
        2,
  );
  return new Vector3(x, width * Math.sin(angle), centre + height * Math.cos(angle));
}

function addTrunk(
  { positions, normals, skin, indices }: Body,
  { sides, smoothing, sections }: Outline,
): void {
  const last = sections.length - 1;
  const nudge = 0.01;
  for (let ring = 0; ring <= last * smoothing; ring++) {
    for (let side = 0; side < sides; side++) {
      const angle = (2 * Math.PI * side) / sides;
      positions.push(...skinPoint(sections, ring / smoothing, angle).asArray());
      // The ends are points, so their normals are taken from just beside them.
      const along = Math.max(2 * nudge, Math.min(last - 2 * nudge, ring / smoothing));
      const here = skinPoint(sections, along, angle);
      const aft = skinPoint(sections, along + nudge, angle).subtract(here);
      const round = skinPoint(sections, along, angle + nudge).subtract(here);
      normals.push(...round.normalize().cross(aft.normalize()).normalize().asArray());
      skin.push(Math.cos(angle), 0);
      if (ring === 0) continue;
      const [own, next] = [ring * sides + side, ring * sides + ((side + 1) % sides)];
      indices.push(own, next, next - sides);
      if (ring > 1) indices.push(own, next - sides, own - sides);
    }
  }
}

function addFin({ positions, normals, skin, indices }: Body, points: readonly number[][]): void {
  const first = positions.length / 3;
  const [root, start, end] = points.map((point) => Vector3.FromArray(point));
  const normal = start.subtract(root).normalize().cross(end.subtract(root)).normalize();
  points.forEach((point, n) => {
    positions.push(...point);
    normals.push(...normal.asArray());
    skin.push(0, 1);
    if (n >= 2) indices.push(first, first + n - 1, first + n);
  });
}
