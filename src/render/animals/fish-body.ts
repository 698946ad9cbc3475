// Derives a fish's three meshes from the one shape in its species' file.
import type { Shape } from '../../scenario/species-schema.ts';
import { channelsOf } from '../palettes.ts';
import { type Body, PART, type Sheet, bodyOf, cross, membrane, pointOn, ringsOf } from './body.ts';
import { type Curve, between, curveThrough, evenly, gapBetween, minus } from './curves.ts';

export interface Detail {
  readonly name: string;
  /** How far the mesh may stray from the shape, in body lengths. */
  readonly tolerance: number;
  /** The faces on each side of the trunk, from belly to back. With none, the trunk is a lens. */
  readonly faces: number;
  /** A fin with less area is left out. */
  readonly leastFin: number;
}

/** One for each of `LODS`, and one for the remaining fish. */
export const DETAILS: readonly Detail[] = [
  { name: 'near fish', tolerance: 0.002, faces: 8, leastFin: 0 },
  { name: 'middle fish', tolerance: 0.016, faces: 3, leastFin: 0.0025 },
  { name: 'far fish', tolerance: 0.06, faces: 0, leastFin: 0.008 },
];

/** As shares of the trunk's length: where a lens has corners on its back and belly, and where it is widest. */
const LENS = { corners: [0.2, 0.6], widest: 0.36 };

/** The greatest height of the trunk, in body lengths. */
export const heightOf = ({ sections }: Shape): number =>
  Math.max(...sections.map(([, back, belly]) => back - belly));

export function buildFish({ sections, fins }: Shape, detail: Detail): Body {
  const outline = curveThrough(sections);
  const finSheets = fins.map((fin) => finOf(fin, detail));
  const kept = finSheets.filter((sheet, n) => n === 0 || areaOf(sheet) >= detail.leastFin);
  return detail.faces > 0 ? bodyOf([trunkOf(outline, detail), ...kept]) : addLens(bodyOf(kept), outline);
}

const trunkOf = (outline: Curve, { tolerance, faces }: Detail): Sheet => ({
  us: ringsOf(outline, tolerance),
  vs: evenly(faces),
  point: (u, v) => pointOn(outline(u), Math.PI * v),
  skin: (_, v) => [-Math.cos(Math.PI * v), PART.trunk, 0, 0],
  isPaired: true,
});

function finOf({ root, edge, colour, rim = colour, clarity }: Shape['fins'][number], detail: Detail): Sheet {
  // A root that is too short to see becomes a point, which halves the fin's triangles.
  const isShort = gapBetween(root[0], root.at(-1)) < detail.tolerance;
  const roots = isShort ? [between(root[0], root.at(-1), 0.5)] : root;
  const [inner, outer] = [colour, rim].map(channelsOf);
  return {
    ...membrane(roots, edge, detail.tolerance),
    vs: detail.leastFin === 0 ? [0, 0.6, 1] : [0, 1],
    colour: (_, v) => [...between(inner, outer, v * v), clarity],
  };
}

function areaOf({ point }: Sheet): number {
  const us = evenly(12);
  const strips = us.slice(1).map((u, n) => {
    const [rising, falling] = [0, 1].map((v) => minus(point(u, v), point(us[n], 1 - v)));
    return cross(rising, falling).length() / 2;
  });
  return strips.reduce((sum, area) => sum + area);
}

/** The cheapest trunk that keeps a fish's profile: six corners round it, joined to one on each flank. */
function addLens(body: Body, outline: Curve): Body {
  const { position, normal, skin, colour } = body.attributes;
  const sections = evenly(100).map(outline);
  const [nose, tail] = [outline(0), outline(1)];
  const sectionAt = (share: number): number[] =>
    sections.find(([x]) => x <= nose[0] + share * (tail[0] - nose[0]))!;
  const [front, rear, widest] = [...LENS.corners, LENS.widest].map(sectionAt);
  const first = position.length / 3;
  const add = (point: number[], facing: number[]): void => {
    position.push(...point);
    normal.push(...facing);
    skin.push(facing[2], PART.trunk, 0, 0);
    colour.push(0, 0, 0, 0);
  };
  add(pointOn(nose, 0), [1, 0, 0]);
  for (const section of [front, rear]) add(pointOn(section, Math.PI), [0, 0, 1]);
  add(pointOn(tail, 0), [-0.1, 0, 0]);
  for (const section of [rear, front]) add(pointOn(section, 0), [0, 0, -1]);
  [1, -1].forEach((side, n) => {
    // A diamond has to be wider than the oval that it stands for, to cover as much.
    const [x, y, z] = pointOn(widest, Math.PI / 2);
    add([x, 1.3 * side * y, z], [0, side, 0]);
    for (let corner = 0; corner < 6; corner++)
      body.indices.push(first + 6 + n, first + corner, first + ((corner + 1) % 6));
  });
  return body;
}
