import { KIND_NAMES, speedUnit } from '../../systems/predators/kinds.ts';
import type { Triple } from '../../systems/world/vector.ts';
import { MAX_PREDATORS } from '../../systems/world/world.ts';
import type { EscapePattern } from '../measure/escapes/escapes.ts';
import { EscapeWatch } from '../simulation/escape-watch.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { refocus } from '../view/focus.ts';
import {
  type Focus,
  type Frame,
  POSE_FLOATS,
  PUFFS,
  type PredatorPose,
  type Puff,
  type RockPose,
} from '../view/frame.ts';
import { Poser } from '../view/poses.ts';

/** Tail beats a second at cruise speed. A predator cruises about three times as fast as a fish. */
const FISH_BEATS = 3;
const PREDATOR = { beats: 0.8, speed: 3 };
const FADE_SECONDS = 1.5;
/** An escape's name stays up this long after it has ended. */
const NAMED_SECONDS = 1.8;
/** The camera heeds fish within this many of the school's starting radii, and body lengths. */
const REACH = { radii: 4, bodyLengths: 20 };

/** Turns a simulation's states into frames for the view. */
export class Framer {
  private readonly simulation: Simulation;
  private readonly fish: Poser;
  private readonly predators = new Poser(MAX_PREDATORS);
  private readonly escapes: EscapeWatch;
  private readonly reach: number;
  private puffs: Puff[] = [];
  private focus: Focus;
  private time: number;

  constructor(simulation: Simulation) {
    this.simulation = simulation;
    this.fish = new Poser(simulation.world.stock);
    this.escapes = new EscapeWatch(simulation);
    this.focus = refocus(simulation.fish(), { centre: [0, 0, 0], radius: 0 }, Infinity);
    this.reach = REACH.radii * this.focus.radius + REACH.bodyLengths * simulation.scale.bodyLength;
    this.time = simulation.world.clock.time;
  }

  /** To be called after every step. */
  step(): void {
    this.escapes.step();
  }

  /** Fills `spare` if it is the right size. */
  frame(stamp: number, spare?: Frame['poses']): Frame {
    const { scale, world } = this.simulation;
    const { step, time } = world.clock;
    const seconds = (time - this.time) / scale.timePerSecond;
    this.time = time;
    const school = this.simulation.fish();
    const gone = this.fish.update(school, { cruiseSpeed: scale.cruiseSpeed, beats: FISH_BEATS }, seconds);
    const poses = spare?.length === this.fish.poses.length ? spare : new Float32Array(this.fish.poses.length);
    poses.set(this.fish.poses);
    // In a periodic box a school leaves by one face and comes back by another, so the whole box is watched.
    this.focus =
      world.period > 0
        ? { centre: [0, 0, 0], radius: world.period / 2 }
        : refocus(school, this.focus, this.reach);
    return {
      step,
      time,
      stamp,
      count: school.count,
      caught: world.tally.caught,
      poses,
      predators: this.posePredators(seconds),
      rocks: this.poseRocks(),
      puffs: this.agePuffs(gone, seconds),
      hasDiver: world.diver !== undefined,
      escape: this.presentEscape(),
      focus: this.focus,
    };
  }

  private posePredators(seconds: number): PredatorPose[] {
    const { scale, world } = this.simulation;
    const { id, kind, catches, since, until } = world.Predator;
    const poser = this.predators;
    poser.update(
      this.simulation.predators(),
      { cruiseSpeed: PREDATOR.speed * speedUnit(scale), beats: PREDATOR.beats },
      seconds,
    );
    return world.predators.map((entity, n) => {
      const at = POSE_FLOATS * poser.seats[n];
      const margin = Math.min(this.time - since[entity], until[entity] - this.time) / scale.timePerSecond;
      return {
        id: id[entity],
        kind: KIND_NAMES[kind[entity]],
        pose: poser.poses.slice(at, at + POSE_FLOATS),
        // It starts faintly visible, so that one released during a pause can be seen.
        presence: Math.min(1, 0.15 + margin / FADE_SECONDS),
        isHeld: world.Helm.isHeld[entity] === 1,
        catches: catches[entity],
      };
    });
  }

  private poseRocks(): RockPose[] {
    const rocks = this.simulation.world.reef?.rockfall.rocks ?? [];
    return rocks.map(({ id, radius, turn, position: { x, y, z } }) => ({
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

  /** The latest to have been recognised, of those that are still going on. */
  private presentEscape(): EscapePattern | undefined {
    const { found } = this.escapes;
    const second = this.time / this.simulation.scale.timePerSecond;
    while (found.length > 0 && second - found[0].until > NAMED_SECONDS) found.shift();
    return found.findLast(({ until }) => second - until <= NAMED_SECONDS)?.pattern;
  }
}
