// The backdrop, the drifting specks, and the maps of the light in the water.
import type { Quality } from '../../content/display-options.ts';
import { LightMaps, type MapDetail, WHOLE_PICTURE } from './light-maps.ts';
import backdropFragment from './shaders/backdrop.fragment.glsl?raw';
import backdropVertex from './shaders/backdrop.vertex.glsl?raw';
import motesFragment from './shaders/motes.fragment.glsl?raw';
import motesVertex from './shaders/motes.vertex.glsl?raw';
import type { Drawn, Water } from './water.ts';

const MOTES = 4000;
/** The side of the cube of specks, in body lengths. */
const MOTE_FIELD = 50;
const SQUARE = { corners: [-1, -1, 1, -1, 1, 1, -1, 1], triangles: [0, 1, 2, 0, 2, 3] };

/** `waves` is how many are summed for the surface. */
const DETAILS: Record<Quality, MapDetail & { readonly waves: number }> = {
  low: { waves: 7, caustics: 128, sheet: 40, around: 256, away: 24, samples: 12 },
  medium: { waves: 10, caustics: 256, sheet: 64, around: 512, away: 36, samples: 18 },
  high: { waves: 12, caustics: 512, sheet: 96, around: 1024, away: 48, samples: 24 },
};

export class Scenery {
  private readonly backdrop: Drawn;
  private readonly motes: Drawn;
  private readonly lightMaps: LightMaps;

  constructor(water: Water) {
    this.lightMaps = new LightMaps(water);
    this.backdrop = water.add('backdrop', {
      vertex: backdropVertex,
      fragment: backdropFragment,
      uniforms: ['waves'],
    });
    this.backdrop.mesh.setVerticesData('position', WHOLE_PICTURE).setIndices([0, 1, 2], 3);
    this.backdrop.material.disableDepthWrite = true;

    this.motes = water.add('motes', {
      vertex: motesVertex,
      fragment: motesFragment,
      attributes: ['corner'],
      uniforms: ['side'],
      isTranslucent: true,
    });
    const places = Array.from({ length: MOTES }, () => Array.from({ length: 3 }, Math.random));
    const positions = places.flatMap((place) => [...place, ...place, ...place, ...place]);
    const corners = places.flatMap(() => SQUARE.corners);
    this.motes.mesh
      .setVerticesData('position', positions)
      .setVerticesData('corner', corners, false, 2)
      .setIndices(
        places.flatMap((_, n) => SQUARE.triangles.map((corner) => 4 * n + corner)),
        4 * MOTES,
      );
  }

  update(bodyLength: number, quality: Quality): void {
    const detail = DETAILS[quality];
    this.lightMaps.setDetail(detail);
    this.backdrop.material.setInt('waves', detail.waves);
    this.motes.material.setFloat('side', MOTE_FIELD * bodyLength);
  }
}
