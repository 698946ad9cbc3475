// Builds a hunter's mesh from its outline in assets/meshes, in three postures that the shader blends.
import { type Body, PART, type Sheet, bodyOf, cross, isOnLeft, membrane, pointOn } from './body.ts';
import {
  type Points,
  between,
  clamp01,
  curveThrough,
  evenly,
  gapBetween,
  minus,
  remembered,
} from './curves.ts';
import type { SwimmerSpec } from './swimmers.ts';

/** A fin's leading and trailing edges, from its root to its tip. One with no thickness has its root and its rim. */
type Edges = readonly Points[];

interface Fin {
  readonly rest: Edges;
  readonly spread?: Edges;
  readonly strike?: Edges;
  /** As a share of the distance between its edges. */
  readonly thickness: number;
  readonly flaps?: boolean;
}

interface Gape {
  /** In radians: how far the lower jaw drops, and the upper one rises. */
  readonly jaw?: number;
  readonly snout?: number;
  /** How far the throat swells. */
  readonly throat?: number;
}

export interface Outline {
  /** The rings from one section to the next, and the faces from the lip to the back and to the belly. */
  readonly rings: number;
  readonly faces: number;
  /** From head to tail: x, back, belly and half-width. */
  readonly sections: Points;
  /** From the front of the mouth to its corner: x, and a height from −1 on the belly to 1 on the back. */
  readonly lip: Points;
  /** The x at which a throat that swells ends. */
  readonly throat?: number;
  readonly fins: readonly Fin[];
  readonly spread?: Gape;
  readonly strike?: Gape;
  readonly stroke: SwimmerSpec['stroke'];
  readonly beatsUpAndDown?: boolean;
}

type Posture = 'rest' | 'spread' | 'strike';

/** The mouth's lining reaches this many jaw lengths behind its corner. */
const GULLET = 0.6;
/** How deep the lining lies in the lower and the upper jaw, as a share of the way to the skin. */
const HOLLOW = [0.75, 0.3];
/** A jaw turns sharply at the lip. Elsewhere the skin bends over this share of its distance from the lip, and does not crease. */
const HINGE = 0.4;

export function buildHunter(outline: Outline): Body {
  const [body, spread, strike] = (['rest', 'spread', 'strike'] as const).map((posture) =>
    bodyOf([
      ...trunkOf(outline, posture === 'rest' ? {} : (outline[posture] ?? {})),
      ...outline.fins.map((fin, n) => finOf(fin, posture, PART.fin + n, outline.rings)),
    ]),
  );
  const { position, normal, skin } = body.attributes;
  const attributes: Body['attributes'] = { position, normal, skin };
  for (const [name, other] of Object.entries({ spread, strike })) {
    attributes[`${name}Position`] = other.attributes.position;
    attributes[`${name}Normal`] = other.attributes.normal;
  }
  return { attributes, indices: body.indices };
}

/** The lower and the upper half of the skin, which part at the lips, and the lining of each. */
function trunkOf({ sections, lip, rings, faces, ...outline }: Outline, gape: Gape): Sheet[] {
  const sectionAt = curveThrough(sections);
  const [[front], [corner]] = [lip[0], lip[lip.length - 1]];
  const lipAngle = remembered((x) => {
    const ahead = lip.findLast((point) => point[0] >= x) ?? lip[0];
    const behind = lip.find((point) => point[0] < x) ?? ahead;
    return Math.acos(-between(ahead, behind, clamp01((ahead[0] - x) / (ahead[0] - behind[0]) || 0))[1]);
  });
  const angleAt = (half: number, u: number, v: number): number => {
    const edge = lipAngle(sectionAt(u)[0]);
    return half === 0 ? v * edge : edge + v * (Math.PI - edge);
  };
  const skinPoint = (half: number, u: number, v: number): number[] => {
    const [x, y, z] = pointOn(sectionAt(u), angleAt(half, u, v));
    const swing = half === 0 ? -(gape.jaw ?? 0) : (gape.snout ?? 0);
    const bending = 1e-3 + HINGE * Math.abs(z - pointOn(sectionAt(u), lipAngle(x))[2]);
    const reach = bending * Math.log1p(Math.exp((x - corner) / bending));
    const along = clamp01((front - x) / (front - (outline.throat ?? corner)));
    const swell = half === 0 ? (gape.throat ?? 0) * Math.sin(Math.PI * along ** 0.85) ** 1.3 : 0;
    return [
      x + reach * (Math.cos(swing) - 1),
      y + 0.75 * swell * Math.sin(Math.PI * v) * Math.cos((Math.PI / 2) * v),
      z + reach * Math.sin(swing) - swell * (0.5 + 0.5 * Math.cos(Math.PI * v)),
    ];
  };
  const us = evenly(rings * (sections.length - 1));
  const mouth = us.filter((u) => sectionAt(u)[0] > corner - GULLET * (front - corner));
  const [back] = sectionAt(mouth[mouth.length - 1]);
  return [0, 1].flatMap((half): Sheet[] => [
    {
      us,
      vs: evenly(faces),
      point: (u, v) => skinPoint(half, u, v),
      skin: (u, v) => {
        const angle = angleAt(half, u, v);
        return [-Math.cos(angle), PART.trunk, angle / Math.PI, angle - angleAt(1, u, 0)];
      },
      isPaired: true,
    },
    {
      us: mouth,
      vs: evenly(4),
      point: (u, v) => {
        const [[x, y, z], [, , apex]] = [skinPoint(half, u, 1 - half), skinPoint(half, u, half)];
        const open = Math.sqrt(clamp01((sectionAt(u)[0] - back) / (corner - back)));
        const angle = (Math.PI / 2) * v;
        return [x, open * y * Math.cos(angle) ** 1.5, z + open * HOLLOW[half] * (apex - z) * Math.sin(angle)];
      },
      skin: (u, v) => [v, PART.mouth, half, (front - sectionAt(u)[0]) / (front - back)],
      isPaired: true,
    },
  ]);
}

function finOf(fin: Fin, posture: Posture, part: number, rings: number): Sheet {
  const [first, second] = fin[posture] ?? fin.spread ?? fin.rest;
  const flaps = Number(fin.flaps ?? false);
  // Every posture must have the same vertices, so their number goes by the fin at rest.
  const spans = rings * (fin.rest[0].length - 1);
  if (fin.thickness === 0)
    return { ...membrane(first, second, 1), us: evenly(2 * spans), skin: (u, v) => [v, part, u, flaps] };
  const [leading, trailing] = [first, second].map(curveThrough);
  const side = cross(minus(leading(1), leading(0)), minus(trailing(0), leading(0)));
  const across = side.normalize().asArray();
  const widthAt = remembered((u) => gapBetween(leading(u), trailing(u)));
  // Round the fin's section: from its leading edge along one face, and back along the other.
  const chordAt = (v: number): number => (1 - Math.cos(2 * Math.PI * v)) / 2;
  return {
    us: evenly(spans),
    vs: evenly(4 + 2 * rings),
    point: (u, v) => {
      const [ahead, behind, chord] = [leading(u), trailing(u), chordAt(v)];
      const thickness = fin.thickness * widthAt(u);
      const height = 1.3 * thickness * Math.sqrt(chord) * (1 - chord) * Math.sign(0.5 - v);
      return between(ahead, behind, chord).map((value, k) => value + height * across[k]);
    },
    skin: (u, v) => [chordAt(v), part, u, flaps],
    isPaired: isOnLeft(first),
  };
}
