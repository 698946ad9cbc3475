import { Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import type { Species } from '../scenario/species.ts';
import { type Cut, FishMeshes } from './animals/fish-meshes.ts';
import { addTank } from './environment/tank.ts';
import type { Drawn, Water } from './environment/water.ts';
import type { FrameBlend, SceneInfo, SchoolFrame } from './frame.ts';
import type { Sight } from './sight.ts';

/** At this many times the visibility, the water hides a fish altogether. */
const HIDDEN = 2.8;

export interface Outlook extends Sight {
  /** The way that a flat screen's camera looks. Other displays may look anywhere. */
  readonly ahead?: Vector3;
}

/** Whether any of a ball may be in the picture, and not hidden by the water. */
export function mayBeSeen({ centre, radius }: SchoolFrame['bounds'], outlook: Outlook): boolean {
  const { eye, ahead, lens, visibility } = outlook;
  const offset = new Vector3(...centre).subtractInPlace(eye);
  const distance = offset.length();
  if (distance - radius > HIDDEN * visibility) return false;
  if (!ahead || distance <= radius) return true;
  const corner = Math.atan(Math.hypot(lens.spread.across, lens.spread.up));
  return offset.dot(ahead) > distance * Math.cos(corner + Math.asin(radius / distance));
}

/** All that is drawn for the school at one place in the list: its fish and its box. */
export class SchoolMeshes {
  readonly species: Species;
  readonly fish: FishMeshes;
  readonly parts: readonly Drawn[];
  private readonly place: number;
  private readonly tank: Drawn;

  constructor(water: Water, place: number, species: Species) {
    this.place = place;
    this.species = species;
    this.fish = new FishMeshes(water, place, species);
    this.tank = addTank(water);
    this.parts = [...this.fish.meshes.map(({ drawn }) => drawn), this.tank];
  }

  /** Only the chosen school is cut. Over a terrain, which is meant to look like the sea, no box is outlined. */
  update(frameBlend: FrameBlend, sceneInfo: SceneInfo, outlook: Outlook, cut: Cut): void {
    const { place, tank } = this;
    const { centre, box } = sceneInfo.schools[place];
    const isInSight = mayBeSeen(frameBlend.after.schools[place].bounds, outlook);
    this.fish.update(
      frameBlend,
      sceneInfo,
      outlook.eye,
      place === sceneInfo.chosen ? cut : 'none',
      isInSight,
    );
    tank.material.setVector4('box', new Vector4(...centre, box));
    tank.mesh.setEnabled(box > 0 && !sceneInfo.terrain);
  }
}
