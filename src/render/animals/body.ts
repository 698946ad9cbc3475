// An animal's mesh is made of curved sheets. It lies along x, head first, with its back toward z, and has length 1.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { type Curve, type Points, between, curveThrough, gapBetween, simplify } from './curves.ts';

/** What a vertex belongs to. A hunter's fins are numbered from `fin` on. */
export const PART = { mouth: -1, trunk: 0, fin: 1 } as const;

export interface Sheet {
  /** The values of u and of v, from 0 to 1, at which it has vertices. */
  readonly us: readonly number[];
  readonly vs: readonly number[];
  /** It faces along the cross product of the directions in which u and v grow. */
  point(u: number, v: number): number[];
  /** The shaders' attribute `skin`, which swim.glsl describes. */
  skin(u: number, v: number): number[];
  colour?(u: number, v: number): number[];
  /** Whether it is on the left, and has a mirror image on the right. */
  readonly isPaired: boolean;
}

export interface Body {
  /** Each attribute's values for all the vertices. */
  readonly attributes: Record<string, number[]>;
  readonly indices: number[];
}

/** Normals are taken over this step of u and v, and this far from an edge, since an edge may be a single point. */
const NUDGE = 0.002;
/** A triangle with less area is a line, and is left out. */
const LEAST_AREA = 1e-10;
/** The curvature that a swimming body can have. A mesh needs rings for that, even where its outline is straight. */
const BENDING = 0.6;

export const cross = (a: number[], b: number[]): Vector3 => Vector3.FromArray(a).cross(Vector3.FromArray(b));

export function bodyOf(sheets: readonly Sheet[]): Body {
  const attributes: Body['attributes'] = { position: [], normal: [], skin: [], colour: [] };
  const { position, normal, skin, colour } = attributes;
  const indices: number[] = [];
  for (const sheet of sheets) {
    const places = sheet.us.flatMap((u) => sheet.vs.map((v) => [u, v] as const));
    const points = places.map((place) => sheet.point(...place));
    const normals = places.map((place) => normalAt(sheet, ...place));
    const corners = trianglesOf(points, sheet.vs.length);
    for (const side of sheet.isPaired ? [1, -1] : [1]) {
      for (const corner of corners) indices.push(position.length / 3 + corner);
      for (const [x, y, z] of points) position.push(x, side * y, z);
      for (const { x, y, z } of normals) normal.push(x, side * y, z);
      for (const place of places) {
        skin.push(...sheet.skin(...place));
        colour.push(...(sheet.colour?.(...place) ?? [0, 0, 0, 0]));
      }
    }
  }
  return { attributes, indices };
}

function normalAt({ point }: Sheet, atU: number, atV: number): Vector3 {
  const u = Math.max(NUDGE, Math.min(1 - 2 * NUDGE, atU));
  const v = Math.max(NUDGE, Math.min(1 - 2 * NUDGE, atV));
  const normal = areaOf(point(u, v), point(u + NUDGE, v), point(u, v + NUDGE));
  return normal.length() > 0 ? normal.normalize() : new Vector3(0, 1, 0);
}

/** A vector that is square to a triangle, and twice as long as its area. */
function areaOf(a: number[], b: number[], c: number[]): Vector3 {
  const side = new Vector3(b[0] - a[0], b[1] - a[1], b[2] - a[2]);
  return side.cross(new Vector3(c[0] - a[0], c[1] - a[1], c[2] - a[2]));
}

function trianglesOf(points: number[][], columns: number): number[] {
  const corners: number[] = [];
  for (let at = columns; at < points.length; at++) {
    const opposite = at - columns - 1;
    for (const corner of at % columns === 0 ? [] : [at - 1, at - columns])
      if (areaOf(points[at], points[corner], points[opposite]).length() > LEAST_AREA)
        corners.push(at, corner, opposite);
  }
  return corners;
}

/** The places along a trunk that need a ring of vertices. Its sections are [x, back, belly, half-width]. */
export const ringsOf = (sections: Curve, tolerance: number): number[] =>
  simplify((u) => withBending(sections(u)), tolerance);

const withBending = (point: number[]): number[] => [...point, BENDING * point[0] ** 2];

/** The point on a section's left side at an angle from the belly. */
export function pointOn([x, back, belly, width]: number[], angle: number): number[] {
  return [x, Math.max(0, width) * Math.sin(angle), belly + ((back - belly) * (1 - Math.cos(angle))) / 2];
}

/** A fin with no thickness, whose rays run from one curve to another. */
export function membrane(roots: Points, tips: Points, tolerance: number): Sheet {
  const [root, edge] = [roots, tips].map(curveThrough);
  const span = gapBetween(edge(0), edge(0.5)) + gapBetween(edge(0.5), edge(1));
  return {
    us: simplify((u) => [...root(u), ...withBending(edge(u))], tolerance),
    vs: [0, 1],
    point: (u, v) => between(root(u), edge(u), v),
    skin: (u, v) => [v, PART.fin, u * span, v * gapBetween(root(u), edge(u))],
    isPaired: isOnLeft(tips),
  };
}

export const isOnLeft = (points: Points): boolean => points.some(([, y]) => y !== 0);
