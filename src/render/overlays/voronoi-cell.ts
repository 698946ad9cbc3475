import { Vector3 } from '@babylonjs/core/Maths/math.vector';

/** The faces of the Voronoi cell that these neighbours leave round the origin. An open cell is cut off at `reach`. */
export function cellFaces(neighbours: readonly Vector3[], reach: number): Vector3[][] {
  return neighbours
    .map((neighbour) => {
      const across = neighbour
        .cross(Math.abs(neighbour.z) < Math.abs(neighbour.x) ? new Vector3(0, 0, 1) : new Vector3(1, 0, 0))
        .normalize();
      const other = neighbour.cross(across).normalize();
      // Where the plane halfway to the neighbour cuts the ball of radius `reach`.
      const radius = Math.sqrt(Math.max(0, reach ** 2 - neighbour.lengthSquared() / 4));
      const disc = Array.from({ length: radius > 0 ? 24 : 0 }, (_, n) => {
        const angle = (Math.PI * n) / 12;
        return neighbour
          .scale(0.5)
          .addInPlace(across.scale(radius * Math.cos(angle)))
          .addInPlace(other.scale(radius * Math.sin(angle)));
      });
      return neighbours.reduce((face, rival) => (rival === neighbour ? face : nearerThan(face, rival)), disc);
    })
    .filter((face) => face.length > 2);
}

/** The part of a polygon that is nearer to the origin than to `rival`. */
function nearerThan(polygon: readonly Vector3[], rival: Vector3): Vector3[] {
  const beyond = (point: Vector3): number => point.dot(rival) - rival.lengthSquared() / 2;
  return polygon.flatMap((point, n) => {
    const next = polygon[(n + 1) % polygon.length];
    const [here, there] = [beyond(point), beyond(next)];
    return [
      ...(here <= 0 ? [point] : []),
      ...(here * there < 0 ? [Vector3.Lerp(point, next, here / (here - there))] : []),
    ];
  });
}
