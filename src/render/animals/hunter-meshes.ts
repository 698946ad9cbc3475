import { Vector2 } from '@babylonjs/core/Maths/math.vector';
import dolphinOutline from '../../../assets/meshes/dolphin.json';
import gannetOutline from '../../../assets/meshes/gannet.json';
import sailfishOutline from '../../../assets/meshes/sailfish.json';
import sharkOutline from '../../../assets/meshes/shark.json';
import whaleOutline from '../../../assets/meshes/whale.json';
import type { KindName } from '../../../systems/predation/kinds.ts';
import type { Water } from '../environment/water.ts';
import { type Frame, PREDATOR_FLOATS, type PredatorPose } from '../frame.ts';
import { type Outline, buildHunter } from './hunter-body.ts';
import dolphinPaint from './shaders/dolphin.paint.glsl?raw';
import gannetPaint from './shaders/gannet.paint.glsl?raw';
import fragment from './shaders/hunter.fragment.glsl?raw';
import vertex from './shaders/hunter.vertex.glsl?raw';
import sailfishPaint from './shaders/sailfish.paint.glsl?raw';
import sharkPaint from './shaders/shark.paint.glsl?raw';
import whalePaint from './shaders/whale.paint.glsl?raw';
import { Swimmers } from './swimmers.ts';

export const HUNTERS: Record<KindName, { name: string; outline: Outline; paint: string }> = {
  shark: { name: 'sharks', outline: sharkOutline, paint: sharkPaint },
  sailfish: { name: 'sailfish', outline: sailfishOutline, paint: sailfishPaint },
  pack: { name: 'dolphins', outline: dolphinOutline, paint: dolphinPaint },
  gannet: { name: 'gannets', outline: gannetOutline, paint: gannetPaint },
  whale: { name: 'whales', outline: whaleOutline, paint: whalePaint },
};

/** Draws all the hunters of one kind. */
export class HunterMeshes {
  readonly swimmers: Swimmers;
  private readonly kind: KindName;

  constructor(water: Water, kind: KindName) {
    const { name, outline, paint } = HUNTERS[kind];
    this.kind = kind;
    this.swimmers = new Swimmers(water, name, {
      vertex,
      fragment: fragment + paint,
      stroke: outline.stroke,
      pose: ['place', 'turn', 'look', 'act'],
      attributes: ['spreadPosition', 'spreadNormal', 'strikePosition', 'strikeNormal'],
      uniforms: ['pivot', 'sideways'],
      isTranslucent: true,
    });
    const { mesh, material } = this.swimmers.drawn;
    // It is opaque except as it comes and goes, so whatever else is translucent is drawn over it.
    mesh.alphaIndex = 0;
    material.setVector2('sideways', outline.beatsUpAndDown ? new Vector2(0, 1) : new Vector2(1, 0));
  }

  setPoses(before: Frame, after: Frame): void {
    const { swimmers, kind } = this;
    const hunters = after.predators.filter((predator) => predator.kind === kind);
    if (hunters.length > 0) {
      // Most scenes have few kinds, so a body is built when it is first needed.
      if (!swimmers.hasBody) swimmers.setBody(buildHunter(HUNTERS[kind].outline));
      swimmers.drawn.material.setFloat('pivot', hunters[0].pivot);
    }
    const earlier = hunters.map((hunter) => before.predators.find(({ id }) => id === hunter.id) ?? hunter);
    swimmers.setPoses(joinPoses(earlier), joinPoses(hunters));
  }
}

function joinPoses(predators: readonly PredatorPose[]): Float32Array {
  const poses = new Float32Array(PREDATOR_FLOATS * predators.length);
  predators.forEach(({ pose }, n) => poses.set(pose, PREDATOR_FLOATS * n));
  return poses;
}
