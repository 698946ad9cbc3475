// Draws the scales that a catch leaves, and the bubbles of a plunge.
import type { Drawn, Water } from '../environment/water.ts';
import type { FrameBlend, SceneInfo } from '../frame.ts';
import { Instances } from '../instances.ts';
import fragment from './shaders/puff.fragment.glsl?raw';
import vertex from './shaders/puff.vertex.glsl?raw';

const SPECKS = 48;
const CORNERS = [-1, -1, 1, -1, 1, 1, -1, 1];

export class Puffs {
  readonly instances: Instances;
  private readonly drawn: Drawn;

  constructor(water: Water) {
    const attributes = ['start', 'finish', 'nature'];
    this.drawn = water.add('puffs', {
      vertex,
      fragment,
      attributes,
      uniforms: ['lead'],
      isTranslucent: true,
    });
    const specks = Array.from({ length: SPECKS }, (_, n) => n);
    const cornersOf = (speck: number): number[] =>
      [0, 2, 4, 6].flatMap((at) => [CORNERS[at], CORNERS[at + 1], speck / SPECKS]);
    this.drawn.mesh.setVerticesData('position', specks.flatMap(cornersOf)).setIndices(
      specks.flatMap((speck) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * speck + corner)),
      null,
    );
    this.instances = new Instances(this.drawn.mesh, attributes);
  }

  /** The puffs are those of the later frame, which is this many seconds ahead of what is shown. */
  update({ before, after, blend }: FrameBlend, { timePerSecond }: SceneInfo): void {
    this.drawn.material.setFloat('lead', ((1 - blend) * (after.time - before.time)) / timePerSecond);
  }
}
