// Gives a new world's fish their positions, headings and speeds.
import { Purpose, random } from '../../systems/core/random.ts';
import { drawSpeed } from '../../systems/core/spawn.ts';
import { Vector } from '../../systems/core/vector.ts';
import type { World } from '../../systems/core/world.ts';
import type { Headings, ModelScale, Setup } from '../models/model.ts';
import type { GivenStart, Scenario, ShapedStart } from '../scenario/scenario.ts';
import { pointIn } from './start-shapes.ts';

/** Fish with inertia mill at about half their cruise speed, because their neighbours hold them back. */
const MILLING_SPEED = 0.5;

export function drawSpeeds(world: World, scale: ModelScale): void {
  for (const fish of world.FishList.fish.subarray(0, world.count)) drawSpeed(world, fish, scale);
}

export function placeGiven(world: World, start: GivenStart, scale: ModelScale): void {
  const { Position, Heading, Speed } = world;
  const vector = new Vector();
  world.FishList.fish.subarray(0, world.count).forEach((fish, n) => {
    vector
      .set(...start.position[n])
      .wrap(world)
      .store(Position, fish);
    const speed = vector.set(...start.velocity[n]).length();
    if (!vector.normalise()) vector.set(1, 0, 0);
    vector.store(Heading, fish);
    Speed.value[fish] = Speed.cruise[fish] = scale.speeds === 'common' ? scale.cruiseSpeed : speed;
  });
}

interface Context extends Pick<Scenario, 'boundary' | 'params'> {
  readonly setup: Setup;
  readonly scale: ModelScale;
}

export function placeInShape(
  world: World,
  start: ShapedStart,
  { boundary, params, setup, scale }: Context,
): void {
  const { Fish, Position, Speed } = world;
  const allFish = world.FishList.fish.subarray(0, world.count);
  const draw = pointIn(start, {
    volume: setup.volume(world.count, params),
    isPlanar: scale.isPlanar,
    side: 'size' in boundary ? boundary.size : Infinity,
  });
  const point = new Vector();
  random.open(world, Purpose.start);
  for (const fish of allFish) {
    random.about(Fish.id[fish]);
    draw(point).store(Position, fish);
  }
  setHeadings(
    world,
    start.headings ?? (start.kind === 'mill' || start.kind === 'cylinder' ? 'circling' : setup.headings),
  );
  drawSpeeds(world, scale);
  if (start.kind === 'mill' && scale.speeds === 'free')
    for (const fish of allFish) Speed.value[fish] *= MILLING_SPEED;
}

function setHeadings(world: World, headings: Headings): void {
  const { Fish, Position, Heading } = world;
  // The shared heading is drawn too, so that no direction is favoured over many seeds.
  const shared = random.open(world, Purpose.heading).about(-1).direction(new Vector());
  const heading = new Vector();
  for (const fish of world.FishList.fish.subarray(0, world.count)) {
    if (headings === 'random') random.about(Fish.id[fish]).direction(heading);
    else if (headings === 'aligned' || !heading.set(-Position.y[fish], Position.x[fish], 0).normalise()) {
      heading.copy(shared);
    }
    heading.store(Heading, fish);
  }
}
