// Draws one school's fish with three levels of detail (LODs), and with the lab's colours and cutaway.
import { Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import type { Water } from '../environment/water.ts';
import { type Frame, type FrameBlend, POSE_FLOATS, type SceneInfo } from '../frame.ts';
import { PALETTES, NEIGHBOUR_ROLES, ROLE_COLOURS, channelsOf } from '../palettes.ts';
import { selectedFishAt } from './interpolation.ts';
import { SARDINES } from './species.ts';
import { Swimmers } from './swimmers.ts';

/** The half of the school that is left out: the one nearer the camera, or the upper one. */
export const CUTS = ['none', 'upright', 'level'] as const;
export type Cut = (typeof CUTS)[number];

/** Fish within this many body lengths of the line of sight to an inspected fish are hidden, unless they have a role for it. */
const CLEARING = 3.2;

export class FishMeshes {
  /** From the finest to the coarsest. The coarsest draws every instance slot that no nearer LOD draws. */
  readonly meshes: Swimmers[];
  private readonly place: number;

  constructor(water: Water, place: number) {
    this.place = place;
    this.meshes = SARDINES.map((species) => new Swimmers(water, species));
  }

  setPoses(before: Frame, after: Frame): void {
    const { start, slots, lods, count } = after.schools[this.place];
    const run = (from: number, length: number, { poses } = after): Float32Array =>
      poses.subarray(from, from + POSE_FLOATS * length);
    lods.forEach((lod, n) => this.meshes[n].setPoses(run(lod.before, lod.count), run(lod.after, lod.count)));
    const rest = count > lods.reduce((sum, lod) => sum + lod.count, 0) ? slots : 0;
    this.meshes[lods.length].setPoses(run(start, rest, before), run(start, rest));
  }

  update(frameBlend: FrameBlend, sceneInfo: SceneInfo, eye: Vector3, cut: Cut): void {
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
    for (const swimmers of this.meshes) {
      swimmers.update(frameBlend.blend, sceneInfo.schools[this.place].period);
      swimmers.drawn.material
        .setVector4('cut', plane)
        .setVector4('clearing', clearing)
        .setArray3('palette', palette);
    }
  }
}
