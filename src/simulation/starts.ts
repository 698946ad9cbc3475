// Gives a new school's fish their positions, headings and speeds.
import { cbrt } from '../../systems/backends/wasm/functions.ts';
import { Purpose, random } from '../../systems/core/random.ts';
import type { School } from '../../systems/core/school.ts';
import { drawSpeed, livingFish, sharedHeading } from '../../systems/core/spawn.ts';
import { Vector } from '../../systems/core/vector.ts';
import type { Headings, ModelScale, Setup } from '../models/model.ts';
import type { GivenStart, SchoolKeys, ShapedStart } from '../scenario/scenario.ts';
import { pointIn } from './start-shapes.ts';
import { placeInStream } from './stream-start.ts';

/** Fish with inertia mill at about half their cruise speed, because their neighbours hold them back. */
const MILLING_SPEED = 0.5;
/** A stream whose length is not given is this many times as long as a cube of its volume. */
const STREAM_LENGTH = 3.5;

export function drawSpeeds(school: School): void {
  for (const fish of livingFish(school)) drawSpeed(school, fish);
}

export function placeGiven(school: School, start: GivenStart, scale: ModelScale): void {
  const { Position, Heading, Speed } = school;
  const vector = new Vector();
  livingFish(school).forEach((fish, n) => {
    vector
      .set(...start.position[n])
      .wrap(school)
      .store(Position, fish);
    const speed = vector.set(...start.velocity[n]).length();
    if (!vector.normalise()) vector.set(1, 0, 0);
    vector.store(Heading, fish);
    Speed.value[fish] = Speed.cruise[fish] = scale.speeds === 'common' ? scale.cruiseSpeed : speed;
  });
}

interface Context extends Pick<SchoolKeys, 'boundary' | 'params' | 'route'> {
  readonly setup: Setup;
  readonly scale: ModelScale;
}

export function placeInShape(
  school: School,
  start: ShapedStart,
  { boundary, params, route, setup, scale }: Context,
): void {
  const { Fish, Position, Speed } = school;
  const allFish = livingFish(school);
  const volume = setup.volume(school.count, params);
  if (start.kind === 'stream') {
    placeInStream(school, start.length ?? STREAM_LENGTH * cbrt(volume), volume, route);
    return drawSpeeds(school);
  }
  const draw = pointIn(start, {
    volume,
    isPlanar: scale.isPlanar,
    side: 'size' in boundary ? boundary.size : Infinity,
  });
  const point = new Vector();
  random.open(school, Purpose.start);
  for (const fish of allFish) {
    random.about(Fish.id[fish]);
    draw(point).store(Position, fish);
  }
  setHeadings(
    school,
    start.headings ?? (start.kind === 'mill' || start.kind === 'cylinder' ? 'circling' : setup.headings),
  );
  drawSpeeds(school);
  if (start.kind === 'mill' && scale.speeds === 'free')
    for (const fish of allFish) Speed.value[fish] *= MILLING_SPEED;
}

function setHeadings(school: School, headings: Headings): void {
  const { Fish, Position, Heading } = school;
  const shared = sharedHeading(school.seed, new Vector());
  const heading = new Vector();
  random.open(school, Purpose.heading);
  for (const fish of livingFish(school)) {
    if (headings === 'random') random.about(Fish.id[fish]).direction(heading);
    else if (headings === 'aligned' || !heading.set(-Position.y[fish], Position.x[fish], 0).normalise()) {
      heading.copy(shared);
    }
    heading.store(Heading, fish);
  }
}
