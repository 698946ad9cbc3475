import { KIND_NAMES, speedUnit } from '../../../systems/predators/kinds.ts';
import type { Triple } from '../../../systems/world/vector.ts';
import { MAX_PREDATORS } from '../../../systems/world/world.ts';
import type { EscapePattern } from '../../measure/escapes/escapes.ts';
import { EscapeWatch } from '../../simulation/escape-watch.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import { Detail, roomForTiers } from './detail.ts';
import { refocus } from './focus.ts';
import { Lighting } from './lighting.ts';
import {
  type Focus,
  type Frame,
  POSE,
  POSE_FLOATS,
  PUFFS,
  type PredatorPose,
  type Puff,
  type RockPose,
  type Wishes,
} from '../../view/frame.ts';
import { Poser } from './poses.ts';
import { Subject, viewOf } from './subject.ts';
import { Tints } from './tints.ts';
import { Trails } from './trails.ts';

/** Tail beats a second at cruise speed. A predator cruises about three times as fast as a fish. */
const FISH_BEATS = 3;
const PREDATOR = { beats: 0.8, speed: 3 };
const FADE_SECONDS = 1.5;
/** An escape's name stays up this long after it has ended. */
const NAMED_SECONDS = 1.8;
/** The camera heeds fish within this many of the school's starting radii, and body lengths. */
const REACH = { radii: 4, bodyLengths: 20 };

export interface Occasion {
  readonly stamp: number;
  readonly wishes: Wishes;
  readonly isPaused: boolean;
}

/** Turns a simulation's states into frames for the view. */
export class Framer {
  readonly subject: Subject;
  private readonly simulation: Simulation;
  private readonly fish: Poser;
  private readonly predators = new Poser(MAX_PREDATORS);
  private readonly escapes: EscapeWatch;
  private readonly lighting = new Lighting();
  private readonly detail: Detail;
  private readonly tints: Tints;
  /** Each fish's startle, in the school's order. */
  private readonly alarm: Float32Array;
  private trails?: Trails;
  private readonly reach: number;
  private puffs: Puff[] = [];
  private focus: Focus;
  private time: number;

  constructor(simulation: Simulation) {
    this.simulation = simulation;
    this.fish = new Poser(simulation.world.stock);
    this.detail = new Detail(simulation.world.stock);
    this.alarm = new Float32Array(simulation.world.stock);
    this.tints = new Tints(simulation);
    this.subject = new Subject(simulation);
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
  frame({ stamp, wishes, isPaused }: Occasion, spare?: Frame['poses']): Frame {
    const { scale, world } = this.simulation;
    const { step, time } = world.clock;
    const { fish } = this;
    const seconds = (time - this.time) / scale.timePerSecond;
    this.time = time;
    const mind = this.subject.mind(wishes.showsMind, isPaused);
    const school = this.simulation.fish();
    const alarm = this.readAlarm();
    const gait = { cruiseSpeed: scale.cruiseSpeed, beats: FISH_BEATS };
    const gone = fish.update(school, gait, seconds, wishes.isCalm ? undefined : this.alarm);
    // In a periodic box a school leaves by one face and comes back by another, so the whole box is watched.
    this.focus =
      world.period > 0
        ? { centre: [0, 0, 0], radius: world.period / 2 }
        : refocus(school, this.focus, this.reach);
    this.lighting.cast(school, this.focus, scale.bodyLength);
    this.lighting.light(fish.poses, seconds);
    const tints = mind
      ? this.tints.byPart(school, mind)
      : this.tints.by(wishes.colouring, school, this.alarm);
    for (let n = 0; n < school.count; n++) fish.poses[POSE_FLOATS * fish.seats[n] + POSE.tint] = tints[n];
    this.trails = wishes.hasTrails ? (this.trails ?? new Trails()) : undefined;
    const length = fish.poses.length + roomForTiers(world.stock);
    const poses = spare?.length === length ? spare : new Float32Array(length);
    const { id } = this.subject;
    return {
      step,
      time,
      stamp,
      count: school.count,
      caught: world.tally.caught,
      attacks: world.tally.attacks,
      poses,
      seats: world.stock,
      tiers: this.detail.arrange(fish.poses, poses, scale.bodyLength, wishes.viewer),
      colouring: wishes.colouring,
      trails: this.trails?.draw(fish.poses, scale.bodyLength, seconds),
      subject:
        id === undefined
          ? undefined
          : { id, seat: fish.seats[school.id.indexOf(id)], mind: mind && viewOf(mind) },
      alarm,
      against: this.tints.against,
      predators: this.posePredators(seconds),
      rocks: this.poseRocks(),
      puffs: this.agePuffs(gone, seconds),
      hasDiver: world.diver !== undefined,
      escape: this.presentEscape(),
      focus: this.focus,
    };
  }

  /** Returns the share of the fish that are startled. */
  private readAlarm(): number {
    const { Startle, Roster, count } = this.simulation.world;
    let startled = 0;
    for (let n = 0; n < count; n++) startled += Math.sign((this.alarm[n] = Startle.strength[Roster.fish[n]]));
    return startled / Math.max(1, count);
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
    this.lighting.light(poser.poses, seconds);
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
