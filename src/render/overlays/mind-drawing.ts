// Draws what one fish attends to, and an arrow for each rule's pull on it.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Role } from '../../../systems/core/inspection.ts';
import { CAP_FLOATS, SHADE_DOUBLES } from '../../../systems/sensing/vision/optic-flow.ts';
import { PULLS } from '../../simulation/inspector.ts';
import type { MindView } from '../frame.ts';
import { ROLE_COLOURS, PULL_COLOURS, channelsOf } from '../palettes.ts';
import { type Ink, Pen } from './pen.ts';
import { cellFaces } from './voronoi-cell.ts';

/** In body lengths: the radius that the retina is drawn at, and where an open Voronoi cell is cut off. */
const RETINA = 3;
const OPEN_CELL = 5;
const ZONE_COLOURS = {
  repulsion: ROLE_COLOURS.repels,
  alignment: ROLE_COLOURS.aligns,
  attraction: ROLE_COLOURS.attracts,
};

/** The distance from a fish within which its drawing lies. */
export function reachOf({ senses: { kind, radii } }: MindView, bodyLength: number): number {
  const reach = radii
    ? Math.max(...Object.values(radii).filter(Boolean), 0)
    : (kind === 'cells' ? OPEN_CELL : RETINA) * bodyLength;
  return Math.max(reach, 2.5 * bodyLength);
}

const ink = (colour: string, opacity: number, width: number): Ink => ({
  colour: channelsOf(colour),
  opacity,
  width,
});

/** Draws round one fish. Its points are offsets from the fish. */
class Sketch {
  readonly pen = new Pen();
  private readonly origin: Vector3;

  constructor(origin: Vector3) {
    this.origin = origin;
  }

  path(points: readonly Vector3[], style: Ink): void {
    this.pen.path(
      points.map((point) => point.add(this.origin).asArray()),
      style,
    );
  }

  /** Part of the circle `centre + first · cos + second · sin`. */
  arc(
    centre: Vector3,
    [first, second]: readonly Vector3[],
    [from, to]: readonly number[],
    style: Ink,
    legs = 48,
  ): void {
    const count = Math.max(1, Math.ceil((legs * (to - from)) / (2 * Math.PI)));
    const angles = Array.from({ length: count + 1 }, (_, n) => from + ((to - from) * n) / count);
    this.path(
      angles.map((angle) =>
        centre.add(first.scale(Math.cos(angle))).addInPlace(second.scale(Math.sin(angle))),
      ),
      style,
    );
  }

  /** The circle at an angle from `axis` on a sphere round the fish. */
  ring(axis: Vector3, angle: number, radius: number, style: Ink, legs?: number): void {
    const across = framesOf(axis).map((side) => side.scale(radius * Math.sin(angle)));
    this.arc(axis.scale(radius * Math.cos(angle)), across, [0, 2 * Math.PI], style, legs);
  }

  arrow(to: Vector3, head: number, style: Ink): void {
    const neck = to.scale(Math.max(0.3, 1 - head / to.length()));
    this.path([Vector3.Zero(), neck], style);
    this.pen.line(
      neck.add(this.origin).asArray(),
      to.add(this.origin).asArray(),
      { ...style, width: 3.6 * style.width },
      0,
    );
  }
}

/** The unit vectors to the left of a direction, and above it. */
function framesOf(ahead: Vector3): [Vector3, Vector3] {
  const left = (Math.abs(ahead.z) < 0.99 ? new Vector3(0, 0, 1) : new Vector3(1, 0, 0))
    .cross(ahead)
    .normalize();
  return [left, ahead.cross(left)];
}

function drawZones(
  sketch: Sketch,
  { senses: { kind, radii = {}, fieldOfView = 360 }, heading }: MindView,
): void {
  const ahead = new Vector3(...heading);
  const half = (fieldOfView * Math.PI) / 360;
  let outermost = 0;
  for (const zone of ['repulsion', 'alignment', 'attraction'] as const) {
    const radius = radii[zone];
    if (!radius) continue;
    const colour = kind === 'nearest' ? ROLE_COLOURS.neighbour : ZONE_COLOURS[zone];
    // Repulsion is felt all round.
    const seen = zone === 'repulsion' ? Math.PI : half;
    for (const side of framesOf(ahead))
      sketch.arc(
        Vector3.Zero(),
        [ahead.scale(radius), side.scale(radius)],
        [-seen, seen],
        ink(colour, 0.7, 1.6),
      );
    if (seen >= Math.PI / 2) sketch.ring(ahead, Math.PI / 2, radius, ink(colour, 0.35, 1.2));
    outermost = Math.max(outermost, radius);
  }
  if (fieldOfView >= 360) return;
  const blind = ink('#c8d2dc', 0.55, 1.4);
  sketch.ring(ahead, half, outermost, blind);
  for (const side of framesOf(ahead).flatMap((way) => [way, way.negate()])) {
    sketch.path(
      [
        Vector3.Zero(),
        ahead.scale(outermost * Math.cos(half)).addInPlace(side.scale(outermost * Math.sin(half))),
      ],
      blind,
    );
  }
}

function drawRetina(sketch: Sketch, { senses, retina, heading }: MindView, radius: number): void {
  const ahead = new Vector3(...heading);
  const [left, up] = framesOf(ahead);
  const plane = [ahead.scale(radius), left.scale(radius)];
  sketch.ring(up, Math.PI / 2, radius, ink('#ffffff', 0.4, 1.2));
  if (senses.kind === 'shades') {
    for (let at = 0; at < retina.length; at += SHADE_DOUBLES) {
      const centre = Math.atan2(retina[at + 4], retina[at + 3]);
      sketch.arc(
        Vector3.Zero(),
        plane,
        [centre - retina[at], centre + retina[at]],
        ink(ROLE_COLOURS.neighbour, 1, 9),
      );
    }
    return;
  }
  sketch.ring(left, Math.PI / 2, radius, ink('#ffffff', 0.4, 1.2));
  const caps = Array.from({ length: retina.length / CAP_FLOATS }, (_, n) =>
    retina.subarray(CAP_FLOATS * n, CAP_FLOATS * n + 4),
  );
  for (const cap of caps.toSorted((a, b) => b[3] - a[3]).slice(0, 150)) {
    sketch.ring(
      Vector3.FromArray(cap),
      Math.asin(cap[3]),
      radius,
      ink(ROLE_COLOURS.neighbour, 0.95, 2.4),
      14,
    );
  }
}

function drawCell(sketch: Sketch, { nearest }: MindView, reach: number): void {
  const neighbours = nearest
    .filter(({ roles }) => roles & Role.felt)
    .map(({ offset }) => new Vector3(...offset));
  for (const face of cellFaces(neighbours, reach)) sketch.path([...face, face[0]], ink('#ffffff', 0.5, 1.6));
}

/** The strokes for a mind whose fish is at `position`. */
export function drawMind(mind: MindView, position: Vector3, bodyLength: number): Float32Array {
  const sketch = new Sketch(position);
  const { kind } = mind.senses;
  const reach = reachOf(mind, bodyLength);
  if (kind === 'zones' || kind === 'nearest') drawZones(sketch, mind);
  if (kind === 'cells') drawCell(sketch, mind, reach);
  if (kind === 'shades' || kind === 'caps') drawRetina(sketch, mind, reach);
  else {
    for (const { offset, role } of mind.nearest) {
      sketch.path(
        [Vector3.Zero(), new Vector3(...offset)],
        role === 'neighbour' && kind !== 'everyone'
          ? ink(ROLE_COLOURS[role], 0.85, 2)
          : ink(ROLE_COLOURS[role], 0.25, 1),
      );
    }
  }
  const pulls = PULLS.flatMap((name) =>
    mind.pulls[name] ? [{ name, pull: new Vector3(...mind.pulls[name]) }] : [],
  );
  const strongest = Math.max(...pulls.map(({ pull }) => pull.length()));
  // An arrow's length goes with the square root of its pull, so that a weak pull can be seen beside a strong one.
  for (const { name, pull } of pulls) {
    sketch.arrow(
      pull.scale((0.7 * reach) / Math.sqrt(strongest * pull.length())),
      0.1 * reach,
      ink(PULL_COLOURS[name], 1, 4.5),
    );
  }
  return sketch.pen.strokes();
}
