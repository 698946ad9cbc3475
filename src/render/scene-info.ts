import { periodOf } from '../../systems/space/boundary/boundary.ts';
import { type Scenario, schoolsOf } from '../scenario/scenario.ts';
import { metreOf, modelScaleOf, placementOf, worldPeriodOf, worldScaleOf } from '../scenario/units.ts';
import type { SceneInfo, SchoolInfo } from './frame.ts';

export function sceneInfoOf(scenario: Scenario, chosen: number): SceneInfo {
  const schools = schoolsOf(scenario).map((school): SchoolInfo => {
    const { boundary, centre = [0, 0, 0], species = 'sardine' } = school;
    const placement = placementOf(school);
    const { bodyLength, isPlanar } = placement.convert(modelScaleOf(school));
    const box = 'size' in boundary ? boundary.size * placement.length : 0;
    return { species, bodyLength, isPlanar, centre, box, period: periodOf(boundary) * placement.length };
  });
  const { timePerSecond } = worldScaleOf(scenario);
  const { obstacles } = scenario;
  const { surface, terrain } = scenario.schools ? scenario : {};
  const world = { timePerSecond, period: worldPeriodOf(scenario), metre: metreOf(scenario) };
  return { ...schools[chosen], schools, chosen, ...world, obstacles, surface, terrain };
}
