import type { EscapePattern } from '../../analysis/escapes/escapes.ts';
import { EscapeWatch } from '../../simulation/escape-watch.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import { StartleWave, type WaveFigures } from '../../simulation/startle-wave.ts';
import { tidyTime } from '../io/csv.ts';

export interface HuntSummary {
  readonly attacks: number;
  readonly caught: number;
  /** Times are the model's. */
  readonly escapes: readonly { pattern: EscapePattern; time: number; until: number; predator: number }[];
  readonly startleWave: WaveFigures;
  /** How many times a fish met a solid, and was pushed out of it. */
  readonly pushedOut: number;
}

/** What every `run` watches for. It costs nothing while nothing threatens the fish. */
export class HuntLog {
  private readonly simulation: Simulation;
  private readonly escapes: EscapeWatch;
  private readonly wave: StartleWave;
  private pushedOut = 0;
  private counted: { reef?: object; pushes: number } = { pushes: 0 };

  constructor(simulation: Simulation) {
    this.simulation = simulation;
    this.escapes = new EscapeWatch(simulation);
    this.wave = new StartleWave(simulation);
    this.countPushes();
  }

  step(): void {
    this.escapes.step();
    this.wave.step();
    this.countPushes();
  }

  finish(): HuntSummary {
    const { world, scale } = this.simulation;
    const timeOf = (second: number): number => tidyTime(second * scale.timePerSecond);
    const escapes = this.escapes.found
      .toSorted((a, b) => a.from - b.from)
      .map(({ pattern, from, until, predator }) => ({
        pattern,
        time: timeOf(from),
        until: timeOf(until),
        predator,
      }));
    return { ...world.tally, escapes, startleWave: this.wave.figures(), pushedOut: this.pushedOut };
  }

  save(): {
    escapes: ReturnType<EscapeWatch['save']>;
    wave: ReturnType<StartleWave['save']>;
    pushedOut: number;
  } {
    return { escapes: this.escapes.save(), wave: this.wave.save(), pushedOut: this.pushedOut };
  }

  restore({ escapes, wave, pushedOut }: ReturnType<HuntLog['save']>): void {
    this.escapes.restore(escapes);
    this.wave.restore(wave);
    this.pushedOut = pushedOut;
  }

  /**
   * Each `Reef` counts its pushes from 0, and a new one is made for a restored state or for some changes of the
   * rules.
   */
  private countPushes(): void {
    const { reef } = this.simulation.world;
    const pushes = reef?.pushes ?? 0;
    this.pushedOut += pushes - (reef === this.counted.reef ? this.counted.pushes : 0);
    this.counted = { reef, pushes };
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
