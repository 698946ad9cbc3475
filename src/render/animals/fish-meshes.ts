// Draws the fish with three levels of detail (LODs), and with the lab's colours and cutaway.
import { Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import type { Water } from '../environment/water.ts';
import { type Frame, type FrameBlend, POSE_FLOATS, type SceneInfo } from '../frame.ts';
import { PALETTES, NEIGHBOUR_ROLES, ROLE_COLOURS, channelsOf } from '../palettes.ts';
import { selectedFishAt } from './interpolation.ts';
import { SARDINES } from './species.ts';
import { Swimmers } from './swimmers.ts';

/** The half of the school that is left out: the one nearer the camera, or the upper one. */
export type Cut = 'none' | 'upright' | 'level';

/** Fish within this many body lengths of the line of sight to an inspected fish are hidden, unless they have a role for it. */
const CLEARING = 3.2;

export class FishMeshes {
  /** From the finest to the coarsest. The coarsest draws every instance slot that no nearer LOD draws. */
  private readonly meshes: Swimmers[];

  constructor(water: Water) {
    this.meshes = SARDINES.map((species) => new Swimmers(water, species));
  }

  setPoses(before: Frame, { poses, slots, lods, count }: Frame): void {
    const run = (start: number, length: number): Float32Array =>
      poses.subarray(start, start + POSE_FLOATS * length);
    lods.forEach((lod, n) => this.meshes[n].setPoses(run(lod.before, lod.count), run(lod.after, lod.count)));
    const rest = count > lods.reduce((sum, lod) => sum + lod.count, 0) ? slots : 0;
    this.meshes[lods.length].setPoses(before.poses.subarray(0, POSE_FLOATS * rest), run(0, rest));
  }

  update(frameBlend: FrameBlend, sceneInfo: SceneInfo, eye: Vector3, cut: Cut): void {
    const { focus, colouring, selected } = frameBlend.after;
    const centre = new Vector3(...focus.centre);
    const side =
      cut === 'level' ? new Vector3(0, 0, 1) : eye.subtract(centre).multiplyByFloats(1, 1, 0).normalize();
    const plane = cut === 'none' ? Vector4.Zero() : Vector4.FromVector3(side, side.dot(centre));
    const watched = selected?.mind && selectedFishAt(frameBlend, sceneInfo);
    const clearing = watched
      ? Vector4.FromVector3(watched.position, CLEARING * sceneInfo.bodyLength)
      : Vector4.Zero();
    const colours = watched
      ? NEIGHBOUR_ROLES.map((role) => ROLE_COLOURS[role])
      : colouring === 'natural'
        ? []
        : PALETTES[colouring];
    const palette = Array.from({ length: 8 }, (_, n) => channelsOf(colours[n] ?? '#000000')).flat();
    for (const swimmers of this.meshes) {
      swimmers.update(frameBlend.blend, sceneInfo);
      swimmers.drawn.material
        .setVector4('cut', plane)
        .setVector4('clearing', clearing)
        .setArray3('palette', palette);
    }
  }
}
