// Turns an exported triangle mesh into a closed surface, or says what is wrong with it.
import { type Triple, Vector } from '../core/vector.ts';
import type { Surface } from './obstacles.ts';

/** `fault` follows the mesh's name in a sentence. */
export type Closing = { readonly surface: Surface } | { readonly fault: string };

/** Vertices at one point are joined, triangles with no area are dropped, and each piece is turned to face outward. */
export function closeSurface(points: readonly Triple[], corners: readonly Triple[]): Closing {
  const stray = corners.findIndex((triangle) => triangle.some((corner) => corner >= points.length));
  if (stray >= 0) {
    return {
      fault: `triangle ${stray} names a vertex past the last. There are ${points.length}, counted from 0.`,
    };
  }
  const vertices = Float32Array.from(points.flat());
  const firstAt = new Map<string, number>();
  const joined = points.map((_, vertex) => {
    const pointKey = vertices.subarray(3 * vertex, 3 * vertex + 3).join();
    if (!firstAt.has(pointKey)) firstAt.set(pointKey, vertex);
    return firstAt.get(pointKey)!;
  });
  const faces = corners
    .map((triangle) => triangle.map((corner) => joined[corner]))
    .filter(([a, b, c]) => a !== b && b !== c && c !== a);
  if (faces.length === 0) return { fault: 'it has no triangle with three different corners.' };

  const sharing = new Map<number, number[][]>();
  const edgeKey = (a: number, b: number): number => Math.min(a, b) * points.length + Math.max(a, b);
  for (const face of faces) {
    for (const [a, b] of edgesOf(face))
      sharing.set(edgeKey(a, b), [...(sharing.get(edgeKey(a, b)) ?? []).slice(0, 2), face]);
  }
  for (const [key, { length }] of sharing) {
    if (length === 2) continue;
    const edge = `the edge from vertex ${Math.floor(key / points.length)} to ${key % points.length}`;
    return {
      fault: `${edge} is in ${length === 1 ? 'one triangle' : 'three or more triangles'}. In a closed surface, each is in two.`,
    };
  }

  const settled = new Set<number[]>();
  for (const first of faces) {
    if (settled.has(first)) continue;
    const piece = [first];
    settled.add(first);
    for (const face of piece) {
      for (const [a, b] of edgesOf(face)) {
        const other = sharing.get(edgeKey(a, b))!.find((candidate) => candidate !== face)!;
        // Two faces that agree run along their edge in opposite ways.
        const disagrees = edgesOf(other).some(([c, d]) => c === a && d === b);
        if (disagrees && settled.has(other)) return { fault: 'it has only one side, and so no inside.' };
        if (disagrees) other.reverse();
        if (!settled.has(other)) piece.push(other);
        settled.add(other);
      }
    }
    const volume = signedVolume(vertices, piece);
    if (volume === 0) return { fault: `the piece with vertex ${first[0]} is flat, and so has no inside.` };
    if (volume < 0) for (const face of piece) face.reverse();
  }
  return { surface: { vertices, triangles: Uint32Array.from(faces.flat()) } };
}

const edgesOf = ([a, b, c]: readonly number[]): [number, number][] => [
  [a, b],
  [b, c],
  [c, a],
];

/** Six times the volume, which is negative if the faces look inward. */
function signedVolume(vertices: Float32Array, faces: readonly number[][]): number {
  const origin = new Vector().unpack(vertices, faces[0][0]);
  const corner = (vertex: number): Vector => new Vector().unpack(vertices, vertex).addScaled(origin, -1);
  return faces.reduce((sum, [a, b, c]) => sum + corner(a).cross(corner(b)).dot(corner(c)), 0);
}
