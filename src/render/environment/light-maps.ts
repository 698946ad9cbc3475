// Two small textures that are drawn before each frame, and that every shader then reads at little cost.
import { Constants } from '@babylonjs/core/Engines/constants';
import { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
import { Color4 } from '@babylonjs/core/Maths/math.color';
import causticsFragment from './shaders/caustics.fragment.glsl?raw';
import causticsVertex from './shaders/caustics.vertex.glsl?raw';
import shaftsFragment from './shaders/shafts.fragment.glsl?raw';
import shaftsVertex from './shaders/shafts.vertex.glsl?raw';
import type { Drawn, Water } from './water.ts';

/** The corners of one triangle that covers the whole picture. */
export const WHOLE_PICTURE = [-1, -1, 0, 3, -1, 0, -1, 3, 0];
/** The sheet of sunlight overhangs its map by this share, since refraction draws its edges in. */
const OVERHANG = 0.07;

/** How finely the maps are drawn. */
export interface MapDetail {
  /** The side of the caustics' map, and the squares along a side of the sheet that is refracted onto it. */
  readonly caustics: number;
  readonly sheet: number;
  /** The shafts' map has these many directions around the sun's and away from it, and samples along each. */
  readonly around: number;
  readonly away: number;
  readonly samples: number;
}

interface Pass extends Drawn {
  readonly map: RenderTargetTexture;
}

export class LightMaps {
  /** The net of light under the waves. It repeats, and its mipmaps are the net as depth and distance blur it. */
  private readonly caustics: Pass;
  /**
   * The sunlight in the water, in every direction from the eye. Shafts run toward the sun, so the map needs detail
   * only around that direction. One map serves all the faces of a dome, and both eyes in a headset.
   */
  private readonly shafts: Pass;
  private detail?: MapDetail;

  constructor(water: Water) {
    const sheet = water.add('caustics', {
      vertex: causticsVertex,
      fragment: causticsFragment,
      isTranslucent: true,
    });
    sheet.material.alphaMode = Constants.ALPHA_ONEONE;
    this.caustics = addPass(water, 'causticMap', sheet, true);
    this.caustics.map.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;

    const sky = water.add('shafts', {
      vertex: shaftsVertex,
      fragment: shaftsFragment,
      uniforms: ['samples'],
    });
    sky.mesh.setVerticesData('position', WHOLE_PICTURE).setIndices([0, 1, 2], 3);
    this.shafts = addPass(water, 'shaftMap', sky, false);
  }

  setDetail(detail: MapDetail): void {
    if (detail === this.detail) return;
    const { caustics, sheet, around, away, samples } = (this.detail = detail);
    this.shafts.map.resize({ width: around, height: away });
    this.shafts.material.setInt('samples', samples);
    this.caustics.map.resize(caustics);

    const row = sheet + 1;
    const along = (n: number): number => ((1 + 2 * OVERHANG) * n) / sheet - OVERHANG;
    const corners = Array.from({ length: row * row }, (_, n) => [
      along(n % row),
      along(Math.floor(n / row)),
      0,
    ]);
    const squares = Array.from({ length: sheet * sheet }, (_, n) =>
      [0, 1, row, 1, row + 1, row].map((corner) => corner + n + Math.floor(n / sheet)),
    );
    this.caustics.mesh.setVerticesData('position', corners.flat()).setIndices(squares.flat(), corners.length);
  }
}

function addPass(water: Water, sampler: string, drawn: Drawn, generateMipMaps: boolean): Pass {
  const { scene } = water;
  const map = new RenderTargetTexture(sampler, 1, scene, {
    generateMipMaps,
    generateDepthBuffer: false,
    samplingMode: generateMipMaps
      ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE
      : Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
  });
  map.wrapU = Constants.TEXTURE_WRAP_ADDRESSMODE;
  map.ignoreCameraViewport = true;
  map.clearColor = new Color4(0, 0, 0, 0);
  map.renderList = [drawn.mesh];
  // No camera draws the mesh, and the map is ready before the faces of a dome are drawn.
  scene.removeMesh(drawn.mesh);
  scene.customRenderTargets.unshift(map);
  water.share(sampler, map);
  return { ...drawn, map };
}
