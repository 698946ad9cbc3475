import type { Simulation } from '../simulation/simulation.ts';
import { refocus } from '../view/focus.ts';
import { type Focus, type Frame, POSE_FLOATS, type PredatorPose } from '../view/frame.ts';
import { Poser } from '../view/poses.ts';

/** Tail beats a second at cruise speed. A shark cruises three times as fast as a fish. */
const FISH_BEATS = 3;
const SHARK = { beats: 0.7, speed: 3 };
const FADE_SECONDS = 1.5;
/** The camera heeds fish within this many of the school's starting radii, and body lengths. */
const REACH = { radii: 4, bodyLengths: 20 };

/** Turns a simulation's states into frames for the view. */
export class Framer {
  private readonly simulation: Simulation;
  private readonly fish: Poser;
  private predators = new Map<number, Poser>();
  private readonly reach: number;
  private focus: Focus;
  private time: number;

  constructor(simulation: Simulation) {
    this.simulation = simulation;
    this.fish = new Poser(simulation.world.count);
    this.focus = refocus(simulation.fish(), { centre: [0, 0, 0], radius: 0 }, Infinity);
    this.reach = REACH.radii * this.focus.radius + REACH.bodyLengths * simulation.scale.bodyLength;
    this.time = simulation.world.clock.time;
  }

  /** Fills `spare` if it is the right size. */
  frame(stamp: number, spare?: Frame['poses']): Frame {
    const { scale, world } = this.simulation;
    const { step, time } = world.clock;
    const seconds = (time - this.time) / scale.timePerSecond;
    this.time = time;
    const school = this.simulation.fish();
    this.fish.update(school, { cruiseSpeed: scale.cruiseSpeed, beats: FISH_BEATS }, seconds);
    const length = POSE_FLOATS * school.count;
    const poses = spare?.length === length ? spare : new Float32Array(length);
    poses.set(this.fish.poses.subarray(0, length));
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
      poses,
      predators: this.posePredators(seconds),
      focus: this.focus,
    };
  }

  private posePredators(seconds: number): PredatorPose[] {
    const { scale, world } = this.simulation;
    const { since, until } = world.Predator;
    const school = this.simulation.predators();
    const known = this.predators;
    this.predators = new Map();
    return world.predators.map((entity, n) => {
      const id = school.id[n];
      const poser = known.get(id) ?? new Poser(1);
      this.predators.set(id, poser);
      poser.update(school, { cruiseSpeed: SHARK.speed * scale.cruiseSpeed, beats: SHARK.beats }, seconds, n);
      const margin = Math.min(this.time - since[entity], until[entity] - this.time) / scale.timePerSecond;
      // It starts faintly visible, so that a shark released during a pause can be seen.
      return { id, pose: poser.poses.slice(), presence: Math.min(1, 0.15 + margin / FADE_SECONDS) };
    });
  }
}
