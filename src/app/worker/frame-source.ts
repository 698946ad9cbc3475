// What a worker can step through and make frames of: a simulation, or the tracks of real fish.
import { Framer } from '../../render/extract/frame-builder.ts';
import type { Occasion } from '../../render/extract/school-frame-builder.ts';
import type { Frame } from '../../render/frame.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { type Observed, Simulation } from '../../simulation/simulation.ts';
import type { Threading } from '../../simulation/worker-pool.ts';

export interface Show {
  readonly source: Observed;
  /** Tracks have none, and take no commands. */
  readonly simulation?: Simulation;
  /** The step after which there is nothing. */
  readonly end: number;
  /** The fish that the visitor has chosen. */
  readonly subject: { id?: number };
  step(): void;
  frame(occasion: Occasion, spare?: Frame['poses']): Frame;
}

/** `lead` seconds are stepped through first. */
export function simulationShow(scenario: Scenario, lead = 0, threading?: Threading): Show {
  const simulation = new Simulation(scenario, threading);
  const { dt, timePerSecond } = simulation.scale;
  for (let n = Math.round((lead * timePerSecond) / dt); n > 0; n--) simulation.step();
  const framer = new Framer(simulation);
  return {
    source: simulation,
    simulation,
    end: Infinity,
    subject: framer.subject,
    step() {
      simulation.step();
      framer.step();
    },
    frame: (occasion, spare) => framer.frame(occasion, spare),
  };
}
