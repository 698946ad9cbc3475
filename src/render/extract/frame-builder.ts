import type { EscapePattern } from '../../analysis/escapes/escapes.ts';
import { EscapeWatch } from '../../simulation/escape-watch.ts';
import type { SchoolRun } from '../../simulation/school-run.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import type { Frame, RockPose } from '../frame.ts';
import { FishFrameBuilder, type FrameRequest } from './fish-frame-builder.ts';
import { HunterAnimator } from './hunter-animator.ts';
import { Puffs } from './puffs.ts';
import { SchoolFrameBuilder } from './school-frame-builder.ts';
import { SelectedFish } from './selected-fish.ts';

/** An escape's name stays up this long after it has ended. */
const NAMED_SECONDS = 1.8;
/** In body lengths: how far a caught fish's scales spread. Only so many of a frame's catches leave any. */
const SCALES = { radius: 2.2, most: 4 };

/** Turns a simulation's states into frames for the view, with the fish, the predators and the rocks. */
export class FrameBuilder {
  readonly selected: SelectedFish;
  private readonly simulation: Simulation;
  private readonly fish: FishFrameBuilder;
  private readonly hunters: HunterAnimator;
  private readonly puffs = new Puffs();
  /** One for each school. */
  private readonly escapes: EscapeWatch[];

  constructor(simulation: Simulation) {
    const { schools, world } = (this.simulation = simulation);
    this.fish = new FishFrameBuilder(
      world,
      schools.map(
        (school) => new SchoolFrameBuilder(school, school.keys.centre, undefined, school.keys.species),
      ),
    );
    this.hunters = new HunterAnimator(simulation, this.fish.schools, this.puffs);
    this.selected = new SelectedFish(simulation);
    this.escapes = schools.map((school) => new EscapeWatch(simulation, school));
    simulation.onSchoolStep = ({ place }) => this.escapes[place].step();
  }

  /** Reuses the buffer `spare` if it is the right size. */
  frame(request: FrameRequest, spare?: Frame['poses']): Frame {
    const { tally, world, schools } = this.simulation;
    const mind = this.selected.mind(request.viewOptions.showsMind, request.isPaused);
    const alarms = schools.map((school) => this.readFish(school));
    const frame = this.fish.frame(request, { id: this.selected.id, mind }, spare);
    this.puffs.advance(this.fish.seconds);
    for (const { gone, bodyLength } of this.fish.schools)
      for (const start of gone.slice(0, SCALES.most))
        this.puffs.add('scales', { start, radius: SCALES.radius * bodyLength });
    return {
      ...frame,
      caught: tally.caught,
      schools: schools.map(({ place, prey: { attacks, caught } }) => ({
        ...frame.schools[place],
        attacks,
        caught,
        alarm: alarms[place],
        escape: this.presentEscape(place),
      })),
      predators: this.hunters.poses(this.fish.seconds),
      puffs: this.puffs.rows(),
      rocks: this.poseRocks(),
      hasDiver: world.divers().length > 0,
    };
  }

  /** Copies each fish's startle and size to its school's builder, and returns the fraction that are startled. */
  private readFish({ place, state: { Startle, Individual, FishList, count } }: SchoolRun): number {
    const { alarm, sizes } = this.fish.schools[place];
    let startled = 0;
    for (let n = 0; n < count; n++) {
      sizes[n] = Individual.size[FishList.fish[n]];
      startled += Math.sign((alarm[n] = Startle.strength[FishList.fish[n]]));
    }
    return startled / Math.max(1, count);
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

  /** The most recently recognised escape, of those that are under way or have just ended. */
  private presentEscape(place: number): EscapePattern | undefined {
    const { found } = this.escapes[place];
    const second = this.simulation.world.clock.time / this.simulation.scale.timePerSecond;
    while (found.length > 0 && second - found[0].until > NAMED_SECONDS) found.shift();
    return found.findLast(({ until }) => second - until <= NAMED_SECONDS)?.pattern;
  }
}
