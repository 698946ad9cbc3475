// The triangles that the ground is drawn with: square patches that double in size with distance. The finest are the very
// triangles that are solid. Each vertex also has its values in the next coarser patch, and the shader blends toward those
// with distance, so there are no cracks and nothing jumps.
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { Surface } from '../../../../systems/solids/obstacles.ts';
import { GROUND_CELL, latticeTriangles } from '../../../../systems/solids/terrain/ground.ts';
import { pinnacleSurfaces } from '../../../../systems/solids/terrain/pinnacle.ts';
import { Spot, survey } from '../../../../systems/solids/terrain/relief.ts';
import { forSquaresNear, offsetToSquare } from '../../../../systems/solids/terrain/squares.ts';
import type { Terrain } from '../../../../systems/solids/terrain/terrain.ts';
import { joinSurfaces } from '../solid-meshes.ts';
import { RecentCache } from './cache.ts';
import type { Outlook } from './detail.ts';

/** A patch is split in four if the eye is within this many of its sides. ground.vertex.glsl depends on it. */
const SPLIT_WITHIN = 2;
/** The floats of each attribute. ground.vertex.glsl explains them. */
const SIZES = { position: 3, fine: 4, coarse: 4, cover: 4 } as const;
type Attribute = keyof typeof SIZES;
export const GROUND_ATTRIBUTES = ['fine', 'coarse', 'cover'];

type Patch = Record<Attribute, Float32Array> & { readonly triangles: Uint32Array };

const emptyPatch = (vertices: number, triangles: Uint32Array): Patch => ({
  position: new Float32Array(SIZES.position * vertices),
  fine: new Float32Array(SIZES.fine * vertices),
  coarse: new Float32Array(SIZES.coarse * vertices),
  cover: new Float32Array(SIZES.cover * vertices),
  triangles,
});

export class GroundMesh {
  private readonly terrain: Terrain;
  private readonly mesh: Mesh;
  private readonly pinnacles: Patch[];
  private readonly patches = new RecentCache<Patch>();
  /** What the patches on show were chosen for. */
  private choice = '';

  constructor(terrain: Terrain, mesh: Mesh) {
    this.terrain = terrain;
    this.mesh = mesh;
    this.pinnacles = pinnacleSurfaces(terrain).map(rockPatch);
  }

  update({ eye, range, detail: { cells } }: Outlook): void {
    const finest = GROUND_CELL * cells;
    // The patches are the same for every eye over one of the finest.
    const [x, y] = [eye.x, eye.y].map((along) => finest * (Math.floor(along / finest) + 0.5));
    const [middle, reach] = [{ x, y }, finest * Math.ceil(range / finest + 0.5)];
    const choice = [x, y, reach, cells].join();
    if (choice === this.choice) return;
    this.choice = choice;
    const triangles = latticeTriangles(cells);
    const chosen: { patch: Patch; distance: number }[] = [];
    const visit = (side: number, i: number, j: number, parent?: Patch): void => {
      const [dx, dy] = offsetToSquare(middle, side, i, j);
      if (Math.hypot(dx, dy) > reach) return;
      const patch = this.patches.get(`${cells} ${side} ${i} ${j} ${!parent}`, () => {
        const made = this.surveyPatch({ side, cells, i, j }, triangles);
        if (parent) blendToward(parent, made, cells, i & 1, j & 1);
        return made;
      });
      if (side === finest || Math.max(dx, dy) >= SPLIT_WITHIN * side)
        chosen.push({ patch, distance: dx + dy });
      else for (const n of [0, 1, 2, 3]) visit(side / 2, 2 * i + (n & 1), 2 * j + (n >> 1), patch);
    };
    const largest = finest * 2 ** Math.max(0, Math.ceil(Math.log2(reach / (SPLIT_WITHIN * finest))));
    forSquaresNear(middle, reach, largest, (i, j) => visit(largest, i, j));
    this.patches.nextRound();
    this.terrain.pinnacles.forEach(({ centre, radius }, n) => {
      const distance = Math.hypot(centre[0] - x, centre[1] - y);
      if (distance < reach + radius) chosen.push({ patch: this.pinnacles[n], distance });
    });
    // The nearest come first, so that the pixels that they hide are not shaded.
    const shown = chosen.toSorted((a, b) => a.distance - b.distance).map(({ patch }) => patch);
    applyPatches(shown, this.mesh);
  }

  private surveyPatch({ side, cells, i, j }: Square, triangles: Uint32Array): Patch {
    const cell = side / cells;
    // A margin of one node gives the slopes at its edges.
    const nodes = cells + 3;
    const spots = Array.from({ length: nodes * nodes }, (_, n) =>
      survey(
        this.terrain,
        i * side + cell * ((n % nodes) - 1),
        j * side + cell * (Math.floor(n / nodes) - 1),
        new Spot(),
      ),
    );
    const patch = emptyPatch((cells + 1) ** 2, triangles);
    for (let vertex = 0; vertex < (cells + 1) ** 2; vertex++) {
      const column = vertex % (cells + 1);
      const row = Math.floor(vertex / (cells + 1));
      const at = (row + 1) * nodes + column + 1;
      const { height, rock, open } = spots[at];
      const x = spots[at - 1].height - spots[at + 1].height;
      const y = spots[at - nodes].height - spots[at + nodes].height;
      const length = Math.sqrt(x * x + y * y + 4 * cell * cell);
      patch.position.set([i * side + cell * column, j * side + cell * row, side], 3 * vertex);
      patch.fine.set([x / length, y / length, (2 * cell) / length, height], 4 * vertex);
      patch.cover.set([rock, open, rock, open], 4 * vertex);
    }
    patch.coarse.set(patch.fine);
    return patch;
  }
}

interface Square {
  readonly side: number;
  readonly cells: number;
  readonly i: number;
  readonly j: number;
}

/** Sets a patch's coarse values from its parent. `right` and `up`, each 0 or 1, say which quarter it is. */
function blendToward(
  parent: Patch,
  { coarse, cover }: Patch,
  cells: number,
  right: number,
  up: number,
): void {
  const nodes = cells + 1;
  for (let vertex = 0; vertex < nodes * nodes; vertex++) {
    const column = (right * cells + (vertex % nodes)) / 2;
    const row = (up * cells + Math.floor(vertex / nodes)) / 2;
    // It lies on one of the parent's vertices, or midway along one of its edges.
    const first = 4 * (Math.floor(row) * nodes + Math.floor(column));
    const second = 4 * (Math.ceil(row) * nodes + Math.ceil(column));
    for (let k = 0; k < 4; k++)
      coarse[4 * vertex + k] = (parent.fine[first + k] + parent.fine[second + k]) / 2;
    for (let k = 0; k < 2; k++)
      cover[4 * vertex + 2 + k] = (parent.cover[first + k] + parent.cover[second + k]) / 2;
  }
}

/** A closed surface of rock, in the form of a patch that is the same at any distance. */
function rockPatch(surface: Surface): Patch {
  const { vertices, triangles } = surface;
  const normals = joinSurfaces([surface]).normals!;
  const patch = emptyPatch(vertices.length / 3, triangles);
  for (let vertex = 0; 3 * vertex < vertices.length; vertex++) {
    const at = 3 * vertex;
    patch.position.set([vertices[at], vertices[at + 1], 1], at);
    patch.fine.set([normals[at], normals[at + 1], normals[at + 2], vertices[at + 2]], 4 * vertex);
  }
  patch.coarse.set(patch.fine);
  patch.cover.fill(1);
  return patch;
}

function applyPatches(patches: readonly Patch[], mesh: Mesh): void {
  const vertices = patches.reduce((sum, { position }) => sum + position.length / 3, 0);
  const corners = patches.reduce((sum, { triangles }) => sum + triangles.length, 0);
  const whole = emptyPatch(vertices, new Uint32Array(corners));
  const sizes = Object.entries(SIZES) as [Attribute, number][];
  let [vertex, corner] = [0, 0];
  for (const patch of patches) {
    for (const [name, size] of sizes) whole[name].set(patch[name], size * vertex);
    for (let n = 0; n < patch.triangles.length; n++) whole.triangles[corner++] = vertex + patch.triangles[n];
    vertex += patch.position.length / 3;
  }
  for (const [name, size] of sizes) mesh.setVerticesData(name, whole[name], false, size);
  mesh.setIndices(whole.triangles, vertices);
}
