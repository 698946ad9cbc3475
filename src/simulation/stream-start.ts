// Lays a school out along its route, as one that has been travelling would lie.
import { sin } from '../../systems/backends/wasm/functions.ts';
import { Purpose, random } from '../../systems/core/random.ts';
import type { School } from '../../systems/core/school.ts';
import { livingFish } from '../../systems/core/spawn.ts';
import { type Triple, UP, Vector } from '../../systems/core/vector.ts';
import { inUnitBall } from './start-shapes.ts';

/** A stream is this share as tall as it is wide. */
const FLATNESS = 0.6;

/** Its girth, and its middle to the side and upward, waver by these shares of its size. */
const WAVER = { girth: 0.3, sideways: 0.7, upward: 0.6 };

/** Makes a function that gives the point at a distance along a closed loop, or along the x axis if there is none. */
function pathOf(route: readonly Triple[] = []): (out: Vector, distance: number) => Vector {
  const corners = route.map((corner) => new Vector().set(...corner));
  const legs = corners.map((corner, n) =>
    new Vector().copy(corners[(n + 1) % corners.length]).addScaled(corner, -1),
  );
  const lap = legs.reduce((sum, leg) => sum + leg.length(), 0);
  return (out, distance) => {
    if (!(lap > 0)) return out.set(distance, 0, 0);
    let left = distance - lap * Math.floor(distance / lap);
    let n = 0;
    for (; n < legs.length - 1 && left >= legs[n].length(); n++) left -= legs[n].length();
    return out.copy(corners[n]).addScaled(legs[n], left / legs[n].length() || 0);
  };
}

/** Makes a smooth function from about −1 to 1, with a few waves between −1 and 1. Its phases are drawn at once. */
function waver(): (place: number) => number {
  const waves = [4.3, 7.9, 13.7].map((rate) => ({ rate, phase: Math.PI * random.signed() }));
  return (place) => waves.reduce((sum, { rate, phase }) => sum + (2.4 / rate) * sin(rate * place + phase), 0);
}

/** An uneven spindle of about this length and volume, bent along the route, with its middle at the route's first corner. */
export function placeInStream(
  school: School,
  length: number,
  volume: number,
  route?: readonly Triple[],
): void {
  const { Fish, Position, Heading } = school;
  const along = pathOf(route);
  const halfWidth = Math.sqrt(volume / ((2 / 3) * Math.PI * length * FLATNESS));
  const [draw, behind, ahead, heading] = [new Vector(), new Vector(), new Vector(), new Vector()];
  random.open(school, Purpose.start).about(-1);
  const [girth, sideways, upward] = [waver(), waver(), waver()];
  for (const fish of livingFish(school)) {
    random.about(Fish.id[fish]);
    const distance = (inUnitBall(draw).x * length) / 2;
    const swell = 1 + WAVER.girth * girth(draw.x);
    draw.y = swell * draw.y + WAVER.sideways * sideways(draw.x);
    draw.z = swell * draw.z + WAVER.upward * upward(draw.x);
    // A chord, and not the leg itself, gives the heading, so that the stream bends smoothly at a corner.
    along(behind, distance - halfWidth);
    heading
      .copy(along(ahead, distance + halfWidth))
      .addScaled(behind, -1)
      .makeAcross(UP)
      .store(Heading, fish);
    ahead
      .addScaled(behind, 1)
      .scale(0.5)
      .addScaled(heading.cross(UP), halfWidth * draw.y);
    ahead
      .addScaled(UP, FLATNESS * halfWidth * draw.z)
      .wrap(school)
      .store(Position, fish);
  }
}
