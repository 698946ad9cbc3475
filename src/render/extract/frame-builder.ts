import { KIND_NAMES, Phase, speedUnit } from '../../../systems/predation/kinds.ts';
import { lengthOf, preyOf } from '../../../systems/predation/prey.ts';
import { isPlayed } from '../../../systems/predation/spawn.ts';
import type { EscapePattern } from '../../analysis/escapes/escapes.ts';
import { EscapeWatch } from '../../simulation/escape-watch.ts';
import type { SchoolRun } from '../../simulation/school-run.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import {
  type Frame,
  POSE_FLOATS,
  PREDATOR_POSE,
  PUFFS,
  type PredatorPose,
  type Puff,
  type RockPose,
} from '../frame.ts';
import { FishFrameBuilder, type FrameRequest } from './fish-frame-builder.ts';
import { PoseAnimator } from './pose-animator.ts';
import { SchoolFrameBuilder } from './school-frame-builder.ts';
import { SelectedFish } from './selected-fish.ts';

/** A predator's tail beats a second at its cruise speed, and that speed, which is about three times a fish's. */
const PREDATOR = { beats: 0.8, cruiseSpeed: 3 };
const FADE_SECONDS = { in: 0.5, out: 1.5 };
/** An escape's name stays up this long after it has ended. */
const NAMED_SECONDS = 1.8;
/** The player that the page's visitor is. */
const VISITOR = 0;

/** Turns a simulation's states into frames for the view, with the fish, the predators and the rocks. */
export class FrameBuilder {
  readonly selected: SelectedFish;
  private readonly simulation: Simulation;
  private readonly fish: FishFrameBuilder;
  private readonly predators: PoseAnimator;
  /** These two have an entry for each school. */
  private readonly escapes: EscapeWatch[];
  private readonly puffs: Puff[][];

  constructor(simulation: Simulation) {
    const { schools, world } = (this.simulation = simulation);
    this.fish = new FishFrameBuilder(
      world,
      schools.map((school) => new SchoolFrameBuilder(school, school.keys.centre)),
    );
    this.predators = new PoseAnimator(world.maxPredators);
    this.selected = new SelectedFish(simulation);
    this.puffs = schools.map(() => []);
    this.escapes = schools.map((school) => new EscapeWatch(simulation, school));
    simulation.onSchoolStep = ({ place }) => this.escapes[place].step();
  }

  /** Reuses the buffer `spare` if it is the right size. */
  frame(request: FrameRequest, spare?: Frame['poses']): Frame {
    const { tally, world, schools } = this.simulation;
    const mind = this.selected.mind(request.viewOptions.showsMind, request.isPaused);
    const alarms = schools.map((school) => this.readAlarm(school));
    const frame = this.fish.frame(request, { id: this.selected.id, mind }, spare);
    return {
      ...frame,
      caught: tally.caught,
      schools: schools.map(({ place, prey: { attacks, caught } }) => ({
        ...frame.schools[place],
        attacks,
        caught,
        alarm: alarms[place],
        puffs: this.agePuffs(place),
        escape: this.presentEscape(place),
      })),
      predators: this.posePredators(),
      rocks: this.poseRocks(),
      hasDiver: world.divers().length > 0,
    };
  }

  /** Copies each fish's startle into its school's `alarm`, and returns the fraction that are startled. */
  private readAlarm({ place, state: { Startle, FishList, count } }: SchoolRun): number {
    const { alarm } = this.fish.schools[place];
    let startled = 0;
    for (let n = 0; n < count; n++) startled += Math.sign((alarm[n] = Startle.strength[FishList.fish[n]]));
    return startled / Math.max(1, count);
  }

  private posePredators(): PredatorPose[] {
    const { scale, world } = this.simulation;
    const { id, kind, school, owner, phase, catches, since, until } = world.Predator;
    const { time } = world.clock;
    const { seconds, schools } = this.fish;
    const poseAnimator = this.predators;
    const predators = this.simulation.predators();
    world.predators().forEach((entity, n) => (predators.speed[n] /= speedUnit(preyOf(world, entity).scale)));
    poseAnimator.update(predators, PREDATOR, seconds);
    return world.predators().map((entity, n) => {
      const at = POSE_FLOATS * poseAnimator.slots[n];
      const kept = poseAnimator.poses.subarray(at, at + POSE_FLOATS);
      schools[school[entity]].lighting.light(kept, seconds);
      const pose = kept.slice();
      const fade = Math.min(
        (time - since[entity]) / FADE_SECONDS.in,
        (until[entity] - time) / FADE_SECONDS.out,
      );
      // It starts faintly visible, so that one released during a pause can be seen.
      pose[PREDATOR_POSE.presence] = Math.min(1, 0.15 + fade / scale.timePerSecond);
      pose[PREDATOR_POSE.bodyLength] = preyOf(world, entity).scale.bodyLength;
      return {
        id: id[entity],
        kind: KIND_NAMES[kind[entity]],
        pose,
        length: lengthOf(world, entity),
        pivot: 0.33,
        school: school[entity],
        isPlayed: isPlayed(world, entity) && owner[entity] === VISITOR,
        isStriking: phase[entity] === Phase.strike,
        catches: catches[entity],
      };
    });
  }

  private poseRocks(): RockPose[] {
    const { Rock, rocks } = this.simulation.world;
    return rocks()
      .map((rock) => Rock[rock])
      .map(({ id, radius, turn, position: { x, y, z } }) => ({
        id,
        radius,
        turn: [...turn],
        position: [x, y, z],
      }));
  }

  private agePuffs(place: number): Puff[] {
    const { seconds, schools } = this.fish;
    const aged = this.puffs[place].map(({ position, age }) => ({
      position,
      age: age + seconds / PUFFS.seconds,
    }));
    return (this.puffs[place] = [
      ...aged.filter(({ age }) => age < 1),
      ...schools[place].gone.map((position) => ({ position, age: 0 })),
    ].slice(-PUFFS.most));
  }

  /** The most recently recognised escape, of those that are under way or have just ended. */
  private presentEscape(place: number): EscapePattern | undefined {
    const { found } = this.escapes[place];
    const second = this.simulation.world.clock.time / this.simulation.scale.timePerSecond;
    while (found.length > 0 && second - found[0].until > NAMED_SECONDS) found.shift();
    return found.findLast(({ until }) => second - until <= NAMED_SECONDS)?.pattern;
  }
}
