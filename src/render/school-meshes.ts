import { type Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import { type Cut, FishMeshes } from './animals/fish-meshes.ts';
import { Puffs } from './animals/puffs.ts';
import { addTank } from './environment/tank.ts';
import type { Drawn, Water } from './environment/water.ts';
import type { FrameBlend, SceneInfo } from './frame.ts';

/** All that is drawn for the school at one place in the list: its fish, their puffs and its box. */
export class SchoolMeshes {
  readonly fish: FishMeshes;
  readonly parts: readonly Drawn[];
  private readonly place: number;
  private readonly tank: Drawn;
  private readonly puffs: Puffs;

  constructor(water: Water, place: number) {
    this.place = place;
    this.fish = new FishMeshes(water, place);
    this.tank = addTank(water);
    this.puffs = new Puffs(water);
    this.parts = [...this.fish.meshes.map(({ drawn }) => drawn), this.tank, this.puffs.drawn];
  }

  /** To be called after the water's update, whose body length it replaces. Only the chosen school is cut. */
  update(frameBlend: FrameBlend, sceneInfo: SceneInfo, eye: Vector3, cut: Cut): void {
    const { place, tank } = this;
    const { bodyLength, centre, box } = sceneInfo.schools[place];
    this.fish.update(frameBlend, sceneInfo, eye, place === sceneInfo.chosen ? cut : 'none');
    this.puffs.update(frameBlend.after.schools[place].puffs);
    tank.material.setVector4('box', new Vector4(...centre, box));
    tank.mesh.setEnabled(box > 0);
    for (const { material } of this.parts) material.setFloat('bodyLength', bodyLength);
  }
}
