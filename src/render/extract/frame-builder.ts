import type { Triple } from '../../../systems/core/vector.ts';
import { KIND_NAMES, speedUnit } from '../../../systems/predation/kinds.ts';
import { isPlayed } from '../../../systems/predation/spawn.ts';
import type { EscapePattern } from '../../analysis/escapes/escapes.ts';
import { EscapeWatch } from '../../simulation/escape-watch.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import { type Frame, POSE_FLOATS, PUFFS, type PredatorPose, type Puff, type RockPose } from '../frame.ts';
import { PoseAnimator } from './pose-animator.ts';
import { type FrameRequest, SchoolFrameBuilder } from './school-frame-builder.ts';
import { SelectedFish } from './selected-fish.ts';

/** A predator's tail beats a second at its cruise speed, and that speed, which is about three times a fish's. */
const PREDATOR = { beats: 0.8, speed: 3 };
const FADE_SECONDS = 1.5;
/** An escape's name stays up this long after it has ended. */
const NAMED_SECONDS = 1.8;

/** Turns a simulation's states into frames for the view, with the fish, the predators and the rocks. */
export class FrameBuilder {
  readonly selected: SelectedFish;
  private readonly simulation: Simulation;
  private readonly school: SchoolFrameBuilder;
  private readonly predators: PoseAnimator;
  private readonly escapes: EscapeWatch;
  private puffs: Puff[] = [];

  constructor(simulation: Simulation) {
    this.simulation = simulation;
    this.school = new SchoolFrameBuilder(simulation.schools[0]);
    this.predators = new PoseAnimator(simulation.world.maxPredators);
    this.selected = new SelectedFish(simulation);
    this.escapes = new EscapeWatch(simulation, simulation.schools[0]);
  }

  /** To be called after every step. */
  step(): void {
    this.escapes.step();
  }

  /** Reuses the buffer `spare` if it is the right size. */
  frame(request: FrameRequest, spare?: Frame['poses']): Frame {
    const { tally, world } = this.simulation;
    const mind = this.selected.mind(request.viewOptions.showsMind, request.isPaused);
    const alarm = this.readAlarm();
    const { frame, seconds, gone } = this.school.frame(request, { id: this.selected.id, mind }, spare);
    return {
      ...frame,
      ...tally,
      alarm,
      predators: this.posePredators(seconds),
      rocks: this.poseRocks(),
      puffs: this.agePuffs(gone, seconds),
      hasDiver: world.divers().length > 0,
      escape: this.presentEscape(),
    };
  }

  /** Copies each fish's startle into `alarm`, and returns the fraction that are startled. */
  private readAlarm(): number {
    const { Startle, FishList, count } = this.simulation.schools[0].state;
    let startled = 0;
    for (let n = 0; n < count; n++)
      startled += Math.sign((this.school.alarm[n] = Startle.strength[FishList.fish[n]]));
    return startled / Math.max(1, count);
  }

  private posePredators(seconds: number): PredatorPose[] {
    const { scale, world } = this.simulation;
    const { id, kind, catches, since, until } = world.Predator;
    const { time } = world.clock;
    const poseAnimator = this.predators;
    poseAnimator.update(
      this.simulation.predators(),
      { cruiseSpeed: PREDATOR.speed * speedUnit(scale), beats: PREDATOR.beats },
      seconds,
    );
    this.school.lighting.light(poseAnimator.poses, seconds);
    return world.predators().map((entity, n) => {
      const at = POSE_FLOATS * poseAnimator.slots[n];
      const margin = Math.min(time - since[entity], until[entity] - time) / scale.timePerSecond;
      return {
        id: id[entity],
        kind: KIND_NAMES[kind[entity]],
        pose: poseAnimator.poses.slice(at, at + POSE_FLOATS),
        // It starts faintly visible, so that one released during a pause can be seen.
        presence: Math.min(1, 0.15 + margin / FADE_SECONDS),
        isPlayed: isPlayed(world, entity),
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

  private agePuffs(catches: readonly Triple[], seconds: number): Puff[] {
    const aged = this.puffs.map(({ position, age }) => ({ position, age: age + seconds / PUFFS.seconds }));
    this.puffs = [
      ...aged.filter(({ age }) => age < 1),
      ...catches.map((position) => ({ position, age: 0 })),
    ].slice(-PUFFS.most);
    return this.puffs;
  }

  /** The most recently recognised escape, of those that are under way or have just ended. */
  private presentEscape(): EscapePattern | undefined {
    const { found } = this.escapes;
    const second = this.simulation.world.clock.time / this.simulation.scale.timePerSecond;
    while (found.length > 0 && second - found[0].until > NAMED_SECONDS) found.shift();
    return found.findLast(({ until }) => second - until <= NAMED_SECONDS)?.pattern;
  }
}
