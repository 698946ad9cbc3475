import { addEntity, removeEntity } from 'bitecs';
import { Purpose, random } from './random.ts';
import type { School } from './school.ts';
import type { Vector } from './vector.ts';

/** Adds fish with new ids to the end of `FishList.fish`. Everything else about them is zero. */
export function spawnFish(school: School, count: number): void {
  const { Position, Heading, Speed, Attention, Fish, FishList } = school;
  const { byRow } = FishList;
  for (let n = 0; n < count; n++) {
    const fish = addEntity(school, Position, Heading, Speed, Attention);
    Fish.id[fish] = school.nextId++;
    let index = school.count;
    for (; index > 0 && byRow[index - 1] > fish; index--) byRow[index] = byRow[index - 1];
    byRow[index] = FishList.fish[school.count++] = fish;
  }
}

/** Draws a fish's cruise speed. Its ratio to the school's cruise speed is the same at every call. */
export function drawSpeed({ seed, scale, Fish, Speed }: School, fish: number): void {
  const share = random.open({ seed, clock: START }, Purpose.speed).about(Fish.id[fish]).signed();
  Speed.value[fish] = Speed.cruise[fish] = scale.cruiseSpeed * (1 + scale.spread * share);
}

const START = { step: 0 };

/** The heading of a school that starts aligned. It is drawn, so that no direction is favoured over many seeds. */
export const sharedHeading = (seed: number, out: Vector): Vector =>
  random.open({ seed, clock: START }, Purpose.heading).about(-1).direction(out);

/** The living fish's entities, in order of their ids. */
export const livingFish = ({ FishList, count }: School): Int32Array => FishList.fish.subarray(0, count);

/** The index in `FishList.fish` at which the fish with an id is, or would be. */
function indexOfId({ FishList, Fish, count }: School, id: number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (Fish.id[FishList.fish[middle]] < id) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The entity of the fish with an id, or 0 if it is gone. Keep a fish's id from step to step, and never its entity. */
export function findFish(school: School, id: number): number {
  const index = indexOfId(school, id);
  const fish = school.FishList.fish[index];
  return index < school.count && school.Fish.id[fish] === id ? fish : 0;
}

export function removeFish(school: School, fish: number): void {
  const { FishList } = school;
  const index = indexOfId(school, school.Fish.id[fish]);
  const row = FishList.byRow.indexOf(fish);
  FishList.byRow.copyWithin(row, row + 1, school.count);
  FishList.fish.copyWithin(index, index + 1, school.count--);
  school.isTriangulated = false;
  // The next fish to be added takes over this row, and must find it blank.
  for (const column of school.lastingColumns) column[fish] = 0;
  removeEntity(school, fish);
}
