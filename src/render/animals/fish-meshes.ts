// The fish: three meshes for three ranges, with the lab's colours and cut.
import { Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import type { Water } from '../environment/water.ts';
import { type Frame, type FrameBlend, POSE_FLOATS, type SceneInfo } from '../frame.ts';
import { PALETTES, NEIGHBOUR_ROLES, ROLE_COLOURS, channelsOf } from '../palettes.ts';
import { subjectAt } from './interpolation.ts';
import { SARDINES } from './species.ts';
import { Swimmers } from './swimmers.ts';

/** The half of the school that is left out: the one nearer the camera, or the upper one. */
export type Cut = 'none' | 'upright' | 'level';

/** Fish within this many body lengths of the line to a watched one are left out, unless they matter to it. */
const CLEARING = 3.2;

export class FishMeshes {
  /** From the finest to the simplest, which draws all the seats that no tier has taken. */
  private readonly meshes: Swimmers[];

  constructor(water: Water) {
    this.meshes = SARDINES.map((species) => new Swimmers(water, species));
  }

  setPoses(before: Frame, { poses, seats, lods, count }: Frame): void {
    const run = (start: number, length: number): Float32Array =>
      poses.subarray(start, start + POSE_FLOATS * length);
    lods.forEach((tier, n) =>
      this.meshes[n].setPoses(run(tier.before, tier.count), run(tier.after, tier.count)),
    );
    const rest = count > lods.reduce((sum, tier) => sum + tier.count, 0) ? seats : 0;
    this.meshes[lods.length].setPoses(before.poses.subarray(0, POSE_FLOATS * rest), run(0, rest));
  }

  update(moment: FrameBlend, stage: SceneInfo, eye: Vector3, cut: Cut): void {
    const { focus, colouring, subject } = moment.after;
    const centre = new Vector3(...focus.centre);
    const side =
      cut === 'level' ? new Vector3(0, 0, 1) : eye.subtract(centre).multiplyByFloats(1, 1, 0).normalize();
    const plane = cut === 'none' ? Vector4.Zero() : Vector4.FromVector3(side, side.dot(centre));
    const watched = subject?.mind && subjectAt(moment, stage);
    const clearing = watched
      ? Vector4.FromVector3(watched.position, CLEARING * stage.bodyLength)
      : Vector4.Zero();
    const colours = watched
      ? NEIGHBOUR_ROLES.map((part) => ROLE_COLOURS[part])
      : colouring === 'natural'
        ? []
        : PALETTES[colouring];
    const palette = Array.from({ length: 8 }, (_, n) => channelsOf(colours[n] ?? '#000000')).flat();
    for (const swimmers of this.meshes) {
      swimmers.update(moment.blend, stage);
      swimmers.drawn.material
        .setVector4('cut', plane)
        .setVector4('clearing', clearing)
        .setArray3('palette', palette);
    }
  }
}
