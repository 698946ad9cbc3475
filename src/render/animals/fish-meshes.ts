// Draws one school's fish with three levels of detail (LODs), and with the lab's colours and cutaway.
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture';
import { Vector2, Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import { SPECIES, type Species } from '../../scenario/species.ts';
import type { Water } from '../environment/water.ts';
import { type Frame, type FrameBlend, POSE_FLOATS, type SceneInfo } from '../frame.ts';
import { PALETTES, NEIGHBOUR_ROLES, ROLE_COLOURS, channelsOf } from '../palettes.ts';
import type { Body } from './body.ts';
import { DETAILS, buildFish, heightOf } from './fish-body.ts';
import { selectedFishAt } from './interpolation.ts';
import fragment from './shaders/fish.fragment.glsl?raw';
import vertex from './shaders/fish.vertex.glsl?raw';
import { SKIN_SIZE, paintSkin } from './skin.ts';
import { Swimmers } from './swimmers.ts';

/** The half of the school that is left out: the one nearer the camera, or the upper one. */
export const CUTS = ['none', 'upright', 'level'] as const;
export type Cut = (typeof CUTS)[number];

/** Fish within this many body lengths of the line of sight to an inspected fish are hidden, unless they have a role for it. */
const CLEARING = 3.2;

interface Looks {
  readonly bodies: readonly Body[];
  readonly texels: Uint8Array;
}

const LOOKS = new Map<Species, Looks>();

function looksOf(species: Species): Looks {
  const file = SPECIES[species];
  const looks = LOOKS.get(species) ?? {
    bodies: DETAILS.map((detail) => buildFish(file.shape, detail)),
    texels: new Uint8Array(paintSkin(file).buffer),
  };
  LOOKS.set(species, looks);
  return looks;
}

export class FishMeshes {
  /** From the finest to the coarsest. The coarsest draws every instance slot that no nearer LOD draws. */
  readonly meshes: Swimmers[];
  private readonly place: number;
  /** The trunk's height, in body lengths. */
  private readonly height: number;

  constructor(water: Water, place: number, species: Species) {
    const { shape, skin, stroke } = SPECIES[species];
    const { bodies, texels } = looksOf(species);
    const picture = RawTexture.CreateRGBATexture(texels, SKIN_SIZE.width, SKIN_SIZE.height, water.scene);
    this.place = place;
    this.height = heightOf(shape);
    this.meshes = DETAILS.map(({ name, faces }, n) => {
      const swimmers = new Swimmers(water, name, {
        vertex,
        fragment,
        stroke,
        pose: ['place', 'turn', 'look'],
        attributes: ['colour'],
        uniforms: ['build', 'isLens', 'rocking', 'features', 'iris', 'cut', 'clearing', 'palette'],
      });
      swimmers.setBody(bodies[n]);
      swimmers.drawn.material
        .setTexture('skinPicture', picture)
        .setFloat('isLens', Number(faces === 0))
        .setFloat('rocking', stroke.rocking)
        .setVector4('features', new Vector4(skin.eye.x, skin.eye.z, skin.eye.radius, skin.scales))
        .setVector3('iris', Vector3.FromArray(channelsOf(skin.eye.colour)));
      return swimmers;
    });
    this.meshes[0].drawn.mesh.onDisposeObservable.add(() => picture.dispose());
  }

  setPoses(before: Frame, after: Frame): void {
    const { start, slots, lods, count } = after.schools[this.place];
    const run = (from: number, length: number, { poses } = after): Float32Array =>
      poses.subarray(from, from + POSE_FLOATS * length);
    lods.forEach((lod, n) => this.meshes[n].setPoses(run(lod.before, lod.count), run(lod.after, lod.count)));
    const rest = count > lods.reduce((sum, lod) => sum + lod.count, 0) ? slots : 0;
    this.meshes[lods.length].setPoses(run(start, rest, before), run(start, rest));
  }

  update(frameBlend: FrameBlend, sceneInfo: SceneInfo, eye: Vector3, cut: Cut, isInSight: boolean): void {
    const { schools, colouring, selected } = frameBlend.after;
    const centre = new Vector3(...schools[this.place].focus.centre);
    const side =
      cut === 'level' ? new Vector3(0, 0, 1) : eye.subtract(centre).multiplyByFloats(1, 1, 0).normalize();
    const plane = cut === 'none' ? Vector4.Zero() : Vector4.FromVector3(side, side.dot(centre));
    const watched = selected?.mind && selectedFishAt(frameBlend, sceneInfo);
    const clearing = watched
      ? Vector4.FromVector3(watched.position, CLEARING * sceneInfo.schools[selected.school].bodyLength)
      : Vector4.Zero();
    const colours = watched
      ? NEIGHBOUR_ROLES.map((role) => ROLE_COLOURS[role])
      : colouring === 'natural'
        ? []
        : PALETTES[colouring];
    const palette = Array.from({ length: 8 }, (_, n) => channelsOf(colours[n] ?? '#000000')).flat();
    const { bodyLength, period } = sceneInfo.schools[this.place];
    for (const swimmers of this.meshes) {
      swimmers.update(frameBlend.blend, period, isInSight);
      swimmers.drawn.material
        .setVector2('build', new Vector2(bodyLength, this.height))
        .setVector4('cut', plane)
        .setVector4('clearing', clearing)
        .setArray3('palette', palette);
    }
  }
}
