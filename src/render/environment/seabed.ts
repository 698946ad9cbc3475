// The terrain, the floor, the obstacles and the dropped rocks.
import { Quaternion, Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import type { Obstacle } from '../../../systems/solids/obstacles.ts';
import { MAX_ROCKS, rockSurface } from '../../../systems/solids/rockfall.ts';
import { terrainOf } from '../../scenario/terrain-schema.ts';
import type { FrameBlend, SceneInfo } from '../frame.ts';
import rockFragment from './shaders/rock.fragment.glsl?raw';
import rockVertex from './shaders/rock.vertex.glsl?raw';
import sandFragment from './shaders/sand.fragment.glsl?raw';
import sandVertex from './shaders/sand.vertex.glsl?raw';
import stoneSource from './shaders/stone.glsl?raw';
import { drawnSurface, joinSurfaces, shadesOf } from './solid-meshes.ts';
import { type SeabedView, TerrainView } from './terrain/terrain-view.ts';
import type { Drawn, Water } from './water.ts';

/** The most solids that cast a shadow on the sand. The largest are chosen. */
const SHADES = 32;
const NO_FLOOR = -1e9;

export class Seabed {
  private readonly water: Water;
  private readonly sand: Drawn;
  private readonly solids: Drawn;
  private readonly rocks: Drawn[];
  private terrainView?: TerrainView;
  private obstacles?: readonly Obstacle[];
  private shades: number[][] = [];
  private floorHeight = NO_FLOOR;

  constructor(water: Water) {
    this.water = water;
    this.sand = water.add('sand', {
      vertex: sandVertex,
      fragment: `#define SHADES ${SHADES}\n${stoneSource}${sandFragment}`,
      uniforms: ['floorHeight', 'shades', 'shadeCount'],
      isTranslucent: true,
    });
    this.sand.material.forceDepthWrite = true;
    this.sand.mesh.alphaIndex = 0;
    this.sand.mesh
      .setVerticesData('position', [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0])
      .setIndices([0, 1, 2, 0, 2, 3], 4);
    const rocky = (name: string): Drawn =>
      water.add(name, {
        vertex: rockVertex,
        fragment: stoneSource + rockFragment,
        attributes: ['normal'],
        uniforms: ['floorHeight', 'place', 'turn'],
      });
    this.solids = rocky('obstacles');
    this.solids.material
      .setVector4('place', new Vector4(0, 0, 0, 1))
      .setQuaternion('turn', Quaternion.Identity());
    const rock = joinSurfaces([rockSurface()]);
    this.rocks = Array.from({ length: MAX_ROCKS }, () => rocky('rock'));
    for (const { mesh } of this.rocks) rock.applyToMesh(mesh);
  }

  update({ obstacles, terrain }: SceneInfo, { before, after, blend }: FrameBlend, view: SeabedView): void {
    const description = terrainOf(terrain);
    if (description !== this.terrainView?.terrain) {
      this.terrainView?.dispose();
      this.terrainView = description && new TerrainView(description, this.water);
    }
    this.terrainView?.update(view);
    if (obstacles !== this.obstacles) this.build(obstacles);
    const shades: number[][] = [];
    this.rocks.forEach(({ mesh, material }, n) => {
      const rock = after.rocks.at(n);
      mesh.setEnabled(rock !== undefined);
      if (!rock) return;
      const earlier = before.rocks.find(({ id }) => id === rock.id) ?? rock;
      const position = Vector3.Lerp(new Vector3(...earlier.position), new Vector3(...rock.position), blend);
      shades.push([...position.asArray(), rock.radius]);
      material
        .setFloat('floorHeight', this.floorHeight)
        .setVector4('place', Vector4.FromVector3(position, rock.radius))
        .setQuaternion(
          'turn',
          Quaternion.Slerp(Quaternion.FromArray(earlier.turn), Quaternion.FromArray(rock.turn), blend),
        );
    });
    shades.push(...this.shades);
    this.sand.material.setInt('shadeCount', shades.length);
    if (shades.length > 0) this.sand.material.setArray4('shades', shades.flat());
  }

  private build(obstacles: readonly Obstacle[]): void {
    const solids = obstacles.filter((obstacle) => obstacle.kind !== 'floor');
    const surfaces = solids.map(drawnSurface);
    this.obstacles = obstacles;
    this.floorHeight = Math.max(
      NO_FLOOR,
      ...obstacles.flatMap((solid) => (solid.kind === 'floor' ? [solid.height] : [])),
    );
    this.shades = solids
      .flatMap((solid, n) => shadesOf(solid, surfaces[n]))
      .toSorted((a, b) => b[3] - a[3])
      .slice(0, SHADES - MAX_ROCKS);
    if (solids.length > 0) joinSurfaces(surfaces).applyToMesh(this.solids.mesh);
    this.solids.mesh.setEnabled(solids.length > 0);
    this.sand.mesh.setEnabled(this.floorHeight > NO_FLOOR);
    for (const { material } of [this.sand, this.solids]) material.setFloat('floorHeight', this.floorHeight);
  }
}
