// Whether a point is inside a solid, without Rapier. It serves the checks of a scenario, and is too slow for a run.
import { type Triple, Vector } from '../../systems/core/vector.ts';
import { surfaceOf } from '../../systems/solids/colliders.ts';
import type { Obstacle, Surface } from '../../systems/solids/obstacles.ts';

const offsetOf = (to: Triple, from: Triple): Vector =>
  new Vector().set(...to).addScaled(new Vector().set(...from), -1);

export function insideTestOf(obstacle: Obstacle): (point: Triple) => boolean {
  switch (obstacle.kind) {
    case 'floor':
      return (point) => point[2] < obstacle.height;
    case 'sphere':
      return (point) => offsetOf(point, obstacle.centre).length() < obstacle.radius;
    case 'box':
      return (point) =>
        point.every((value, k) => Math.abs(value - obstacle.centre[k]) < obstacle.size[k] / 2);
    case 'capsule':
      return (point) => {
        const [axis, offset] = [offsetOf(obstacle.to, obstacle.from), offsetOf(point, obstacle.from)];
        const along = Math.min(1, Math.max(0, offset.dot(axis) / axis.dot(axis) || 0));
        return offset.addScaled(axis, -along).length() < obstacle.radius;
      };
    default: {
      const surface = surfaceOf(obstacle);
      return (point) => encloses(surface, point);
    }
  }
}

/** Seen from inside, a closed surface fills the whole sphere of directions. From outside, its solid angles cancel. */
function encloses({ vertices, triangles }: Surface, point: Triple): boolean {
  const eye = new Vector().set(...point);
  const [a, b, c] = [new Vector(), new Vector(), new Vector()];
  let halfAngle = 0;
  for (let first = 0; first < triangles.length; first += 3) {
    [a, b, c].forEach((corner, k) =>
      corner
        .unpack(vertices, triangles[first + k])
        .addScaled(eye, -1)
        .normalise(),
    );
    const spread = 1 + a.dot(b) + b.dot(c) + c.dot(a);
    halfAngle += Math.atan2(a.cross(b).dot(c), spread);
  }
  return Math.abs(halfAngle) > Math.PI;
}
