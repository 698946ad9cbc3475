// What a worker can step through and make frames of: a simulation, or the tracks of real fish.
import type { FrameRequest } from '../../render/extract/fish-frame-builder.ts';
import { FrameBuilder } from '../../render/extract/frame-builder.ts';
import type { Timeline } from '../../render/extract/school-frame-builder.ts';
import type { Frame } from '../../render/frame.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { FishSource } from '../../simulation/fish-source.ts';
import { Simulation } from '../../simulation/simulation.ts';
import type { Threading } from '../../simulation/worker-pool.ts';

export interface FrameSource {
  readonly timeline: Timeline;
  readonly schools: readonly FishSource[];
  /** Tracks have none, and take no commands. */
  readonly simulation?: Simulation;
  /** The last step. */
  readonly end: number;
  /** The selected fish. */
  readonly selected: { id?: number };
  step(): void;
  frame(request: FrameRequest, spare?: Frame['poses']): Frame;
}

/** Runs `warmUpSeconds` of simulation first. */
export function simulationFrameSource(
  scenario: Scenario,
  warmUpSeconds = 0,
  threading?: Threading,
): FrameSource {
  const simulation = new Simulation(scenario, threading);
  const { dt, timePerSecond } = simulation.scale;
  for (let n = Math.round((warmUpSeconds * timePerSecond) / dt); n > 0; n--) simulation.step();
  const frameBuilder = new FrameBuilder(simulation);
  return {
    timeline: simulation.world,
    schools: simulation.schools,
    simulation,
    end: Infinity,
    selected: frameBuilder.selected,
    step: () => simulation.step(),
    frame: (request, spare) => frameBuilder.frame(request, spare),
  };
}
