import { describe, expect, test } from 'vitest';
import { GoalTracker, gaugesOf } from '../../../src/content/goal-tracker.ts';
import type { LessonStep } from '../../../src/content/lesson.ts';
import { FrameBuilder } from '../../../src/render/extract/frame-builder.ts';
import { switched } from '../../../src/scenario/switches.ts';
import { Simulation } from '../../../src/simulation/simulation.ts';
import { LESSONS, MISTAKES } from '../../support/lessons.ts';

/** The seconds of the wall clock after which the measures pass a step, if they do within `patience`. */
function play(step: LessonStep, values: (number | boolean)[], patience: number) {
  const { controls, speed, settle, colouring } = step;
  const count = controls[0].kind === 'count' && values.length > 0 ? Number(values[0]) : step.scenario.count;
  const simulation = new Simulation({ ...step.scenario, count });
  const { dt, timePerSecond } = simulation.scale;
  const seconds = () => simulation.world.clock.time / timePerSecond;
  const swim = (span) => {
    for (let n = Math.round((span * timePerSecond) / dt); n > 0; n--) simulation.step();
  };
  swim(settle + speed);
  values.forEach((value, n) => {
    const control = controls[n];
    if (control.kind === 'switch')
      simulation.send({ kind: 'rules', ...switched(simulation.scenario, control.name, Boolean(value)) });
    if (control.kind === 'slider')
      simulation.send({ kind: 'rules', params: { [control.name]: Number(value) } });
  });
  const [frameBuilder, goalTracker] = [new FrameBuilder(simulation), new GoalTracker(step)];
  const viewOptions = { colouring, hasTrails: false, showsMind: false, reducesMotion: false };
  for (let wall = 0; wall < patience; wall += 0.25) {
    swim(0.25 * speed);
    const frame = frameBuilder.frame({ stamp: 0, viewOptions, isPaused: false });
    if (goalTracker.observe(gaugesOf(simulation.measure().measures, frame.schools[0]), seconds()) === 1)
      return wall;
  }
  return undefined;
}

describe.for([...LESSONS.keys()])('the lesson %s', (name) => {
  const { steps } = LESSONS.get(name)!;
  test.for(steps.map((_, n) => n))(
    'step %d is passed by its solution, and not by waiting or by a mistake',
    (n) => {
      const step = steps[n];
      const solution = step.controls.map((control) => control.solution);
      const needed = play(step, solution, 30);
      expect(needed).toBeDefined();
      for (const values of [[], MISTAKES[name][n]])
        expect(play(step, values, 2 * needed! + 4), `with [${values.join()}]`).toBeUndefined();
    },
  );
});

test('a goal has to hold without a break', () => {
  const goalTracker = new GoalTracker({ goals: [{ measure: 'radius', least: 1, most: 2 }], hold: 4 });
  const held = [1.5, 2, 2.1, 1, 1, 1].map((radius, n) => goalTracker.observe({ radius } as never, 2 * n));
  expect(held).toEqual([0, 0.5, 0, 0, 0.5, 1]);
});
