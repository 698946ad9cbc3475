// Giant kelp. Each plant is a few fronds from one holdfast, and a frond is a stalk with blades along it. It is not solid.
import { drawsFor } from '../../../../systems/solids/terrain/noise.ts';
import { Spot, survey } from '../../../../systems/solids/terrain/relief.ts';
import type { KelpForest, Terrain } from '../../../../systems/solids/terrain/terrain.ts';
import { Instances } from '../../instances.ts';
import type { Drawn, Water } from '../water.ts';
import { GOLDEN_ANGLE } from './coral-shapes.ts';
import type { Outlook } from './detail.ts';
import type { ShadeMap } from './shade-map.ts';
import fragment from './shaders/kelp.fragment.glsl?raw';
import vertex from './shaders/kelp.vertex.glsl?raw';
import unseen from './shaders/unseen.glsl?raw';

const PATTERN = 90;
const PLANTS_PER_SQUARE_METRE = 0.12;
const FRONDS_PER_PLANT = 10;
const [STALK_PARTS, BLADES] = [16, 60];
/** A blade's corners: how far along it each is, and how far across. */
const BLADE = [0, 0, 0.3, -1, 0.3, 1, 0.68, -0.85, 0.68, 0.85, 1, 0];
const BLADE_TRIANGLES = [0, 1, 2, 1, 3, 2, 2, 3, 4, 3, 5, 4];

interface Frond {
  /** Its place in its plant. With few triangles to spend, each plant keeps its first fronds. */
  readonly rank: number;
  /** kelp.vertex.glsl explains these eight numbers. */
  readonly row: readonly number[];
}

function frondsOf(terrain: Terrain, { centre, radius, height }: KelpForest, place: number): Frond[] {
  const plants = Math.ceil(PLANTS_PER_SQUARE_METRE * Math.PI * radius * radius);
  return Array.from({ length: plants }, (_, plant) => {
    const draw = drawsFor(terrain.seed + PATTERN, place, plant);
    // A sunflower's spiral leaves aisles between the plants.
    const [reach, round] = [Math.sqrt((plant + draw()) / plants), GOLDEN_ANGLE * plant + 0.25 * draw()];
    const [x, y] = [
      centre[0] + radius * reach * Math.cos(round),
      centre[1] + radius * reach * Math.sin(round),
    ];
    const foot = survey(terrain, x, y, new Spot()).height - 0.1;
    const tallest = height * (1 - 0.55 * draw() * reach ** 3);
    return Array.from({ length: FRONDS_PER_PLANT }, (__, rank) => {
      const length = tallest * (rank < 3 ? 1 - 0.1 * draw() : 0.3 + 0.7 * draw());
      return { rank, row: [x, y, foot, length, draw() - 0.5, draw() - 0.5, 2 * Math.PI * draw(), draw()] };
    });
  }).flat();
}

/** Each vertex is how far up the stalk it is, how far along its blade, and how far across. The stalk's are at −1 along. */
function frondMesh(): { positions: number[]; indices: number[] } {
  const [positions, indices]: number[][] = [[], []];
  for (let part = 0; part <= STALK_PARTS; part++) {
    positions.push(part / STALK_PARTS, -1, -1, part / STALK_PARTS, -1, 1);
    if (part < STALK_PARTS) indices.push(...[0, 1, 2, 1, 3, 2].map((corner) => 2 * part + corner));
  }
  for (let blade = 1; blade <= BLADES; blade++) {
    indices.push(...BLADE_TRIANGLES.map((corner) => positions.length / 3 + corner));
    for (let n = 0; n < BLADE.length; n += 2) positions.push((blade / BLADES) ** 0.8, BLADE[n], BLADE[n + 1]);
  }
  return { positions, indices };
}

export class Kelp {
  readonly drawn: Drawn;
  private readonly fronds: readonly Frond[];
  private readonly instances: Instances;

  constructor(terrain: Terrain, water: Water) {
    const attributes = ['root', 'habit'];
    const { positions, indices } = frondMesh();
    this.fronds = terrain.kelp.flatMap((forest, place) => frondsOf(terrain, forest, place));
    this.drawn = water.add('kelp', { vertex: unseen + vertex, fragment, attributes });
    this.drawn.mesh.setVerticesData('position', positions).setIndices(indices, positions.length / 3);
    this.instances = new Instances(this.drawn.mesh, attributes);
  }

  update({ eye, range, detail }: Outlook, shades: ShadeMap): void {
    const distanceTo = ({ row }: Frond): number => Math.hypot(row[0] - eye.x, row[1] - eye.y);
    const seen = this.fronds
      .filter((frond) => distanceTo(frond) < range)
      .toSorted((a, b) => a.rank - b.rank || distanceTo(a) - distanceTo(b))
      .slice(0, detail.fronds);
    for (const { rank, row } of seen) if (rank === 0) shades.add(row[0], row[1], 1.5, 0.4);
    this.instances.send(Float32Array.from(seen.flatMap(({ row }) => row)));
  }
}
