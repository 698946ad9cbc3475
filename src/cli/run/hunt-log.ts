import type { EscapePattern } from '../../analysis/escapes/escapes.ts';
import { EscapeWatch } from '../../simulation/escape-watch.ts';
import type { SchoolRun } from '../../simulation/school-run.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import { StartleWave, type WaveFigures } from '../../simulation/startle-wave.ts';
import { tidyTime } from '../io/csv.ts';

export interface HuntSummary {
  readonly attacks: number;
  readonly caught: number;
  /** Times are the world's. */
  readonly escapes: readonly { pattern: EscapePattern; time: number; until: number; predator: number }[];
  readonly startleWave: WaveFigures;
}

/** What every `run` watches each school for. It costs nothing while nothing threatens the fish. */
export class HuntLog {
  private readonly school: SchoolRun;
  private readonly escapes: EscapeWatch;
  private readonly wave: StartleWave;

  constructor(simulation: Simulation, school: SchoolRun) {
    this.school = school;
    this.escapes = new EscapeWatch(simulation, school);
    this.wave = new StartleWave(school);
  }

  step(): void {
    this.escapes.step();
    this.wave.step();
  }

  finish(): HuntSummary {
    const {
      prey: { attacks, caught },
      scale,
    } = this.school;
    const timeOf = (second: number): number => tidyTime(second * scale.timePerSecond);
    const escapes = this.escapes.found
      .toSorted((a, b) => a.from - b.from)
      .map(({ pattern, from, until, predator }) => ({
        pattern,
        time: timeOf(from),
        until: timeOf(until),
        predator,
      }));
    return { attacks, caught, escapes, startleWave: this.wave.figures() };
  }

  save(): { escapes: ReturnType<EscapeWatch['save']>; wave: ReturnType<StartleWave['save']> } {
    return { escapes: this.escapes.save(), wave: this.wave.save() };
  }

  restore({ escapes, wave }: ReturnType<HuntLog['save']>): void {
    this.escapes.restore(escapes);
    this.wave.restore(wave);
  }
}

/** A few lines for people, or none if nothing happened. */
export function describeHunt({
  attacks,
  caught,
  escapes,
  startleWave: { speed, reach },
}: HuntSummary): string[] {
  return [
    ...(attacks > 0 ? [`${caught} caught in ${attacks} attacks`] : []),
    ...(speed === null
      ? []
      : [`startles spread at ${speed} cruise speeds, for up to ${reach.toFixed(1)} body lengths`]),
    ...escapes.map(({ pattern, time, until }) => `  ${pattern.padEnd(20)}from ${time} to ${until}`),
  ];
}
