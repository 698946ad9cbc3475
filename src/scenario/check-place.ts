// Checks that there is water between the ground and the surface, and that each school is placed in it.
import { type Triple, Vector } from '../../systems/core/vector.ts';
import { girthAt } from '../../systems/solids/terrain/pinnacle.ts';
import { Spot, highestOf, survey } from '../../systems/solids/terrain/relief.ts';
import type { Terrain } from '../../systems/solids/terrain/terrain.ts';
import { MODELS } from '../models/models.ts';
import { InputError, quote } from './input-error.ts';
import { insideTestOf } from './inside.ts';
import type { PlacedSchool, SchoolsScenario } from './scenario.ts';
import { terrainOf } from './terrain-schema.ts';
import { placementOf } from './units.ts';

const rounded = (metres: number): number => Number(metres.toFixed(2));

export function checkPlace(scenario: SchoolsScenario): void {
  const { surface = Infinity, obstacles, schools } = scenario;
  const terrain = terrainOf(scenario.terrain);
  const floors = obstacles.flatMap((obstacle) => (obstacle.kind === 'floor' ? [obstacle.height] : []));
  const tops = terrain ? [highestOf(terrain), ...terrain.pinnacles.map(({ top }) => top)] : [];
  const highest = Math.max(...floors, ...tops);
  if (surface <= highest)
    throw new InputError(
      `surface is ${surface}, but the ground rises to ${rounded(highest)}. It must be above that.`,
    );

  const insideTests = obstacles.map(insideTestOf);
  schools.forEach((school, place) => {
    // A saved school has swum on from where it was placed.
    if (school.start.kind === 'saved') return;
    const middle = middleOf(school);
    const refuse = (fault: string): never => {
      const subject =
        school.start.kind === 'fish'
          ? `start.position has its middle at ${quote(middle.map(rounded))}`
          : `centre is ${quote(middle)}`;
      throw new InputError(`schools.${place}.${subject}, which is ${fault}.`);
    };
    if (middle[2] > surface) refuse(`above the surface at ${surface}`);
    const fault = terrain && faultIn(terrain, middle);
    if (fault) refuse(fault);
    const core = coreOf(school, middle);
    const burying = insideTests.findIndex((isInside) => core.every(isInside));
    if (burying >= 0) refuse(`inside obstacles.${burying}, a ${obstacles[burying].kind}`);
  });
}

function middleOf(school: PlacedSchool): Triple {
  const { start, centre } = school;
  if (start.kind !== 'fish' || start.position.length === 0) return centre;
  const [mean, point] = [new Vector().set(0, 0, 0), new Vector()];
  for (const position of start.position) mean.addScaled(point.set(...position), 1 / start.position.length);
  return placementOf(school).toWorld(mean).toTriple();
}

/** A school's middle, and four points round it within the school. One that circles a slender solid has some in the water. */
function coreOf(school: PlacedSchool, [x, y, z]: Triple): Triple[] {
  const { model, count, params, start } = school;
  const usual = Math.cbrt(MODELS[model].setup.volume(count, params)) / 2;
  const radius = ('radius' in start ? start.radius : undefined) ?? usual;
  const reach = 0.5 * radius * placementOf(school).length;
  return [0, 1, -1].flatMap((side): Triple[] => [
    [x + side * reach, y, z],
    [x, y + side * reach, z],
  ]);
}

/** Above its shoulder, a pinnacle is for circling. */
function faultIn(terrain: Terrain, [x, y, z]: Triple): string | undefined {
  const { height } = survey(terrain, x, y, new Spot());
  if (z < height) return `inside the terrain: the ground there is at ${rounded(height)}`;
  const burying = terrain.pinnacles.findIndex(
    (pinnacle) =>
      z < pinnacle.shoulder &&
      Math.hypot(x - pinnacle.centre[0], y - pinnacle.centre[1]) < girthAt(pinnacle, z),
  );
  return burying < 0 ? undefined : `inside the terrain's pinnacles.${burying}`;
}
