import { expect, test } from 'vitest';
import { FrameBuilder } from '../../../src/render/extract/frame-builder.ts';
import { type Frame, POSE, POSE_FLOATS, type ViewOptions } from '../../../src/render/frame.ts';
import { sceneInfoOf } from '../../../src/render/scene-info.ts';
import { History } from '../../../src/ui/history.ts';
import { VIEW } from '../../support/frames.ts';
import { advance, minus, norm, range, simulate } from '../../support/simulate.ts';

const VORTEX = { model: 'vortex', count: 60 };
const SLOW = { model: 'three-zone', species: 'jack', count: 20, centre: [9, 0, 0] };

function watch(file, view: Partial<ViewOptions> = {}, isPaused = false) {
  const simulation = simulate(file);
  const builder = new FrameBuilder(simulation);
  const frame = (steps = 0) => {
    advance(simulation, steps);
    return builder.frame({ stamp: 0, viewOptions: { ...VIEW, ...view }, isPaused });
  };
  return { simulation, builder, frame };
}

const firstFish = ({ poses, schools }: Frame, place: number) =>
  Array.from(poses.subarray(schools[place].start, schools[place].start + 3));

test.for(['three-zone', 'vicsek'])(
  'a %s school moves evenly, though its steps are not the world’s',
  (model) => {
    const { frame } = watch({ schools: [{ model, count: 20, boundary: { kind: 'open' } }] });
    const path = range(40).map(() => firstFish(frame(1), 0));
    const legs = range(30).map((n) => norm(minus(path[n + 10], path[n + 9])));
    expect(Math.max(...legs) / Math.min(...legs)).toBeLessThan(1.15);
  },
);

test('the finer meshes go to the fish that look largest, within one budget for the world', () => {
  const viewer = { position: [0, -6, 0], ahead: [0, 1, 0], pixels: 4000, budgets: [40, 70] } as const;
  const schools = [VORTEX, { ...VORTEX, species: 'jack', centre: [2, 0, 0] }];
  const [small, large] = watch({ schools }, { viewer }).frame().schools;
  for (const lod of [0, 1])
    expect(small.lods[lod].count + large.lods[lod].count).toBeLessThanOrEqual(viewer.budgets[lod]);
  expect(large.lods[0].count).toBeGreaterThan(10);
  expect(small.lods[0].count).toBe(0);
});

test('the opening view takes in the schools that are near, and no far or empty one', () => {
  const focusWith = (other) => watch({ schools: [VORTEX, { ...SLOW, ...other }] }).frame();
  expect(focusWith({}).focus.centre[0]).toBeGreaterThan(4);
  for (const { focus, schools } of [focusWith({ centre: [500, 0, 0] }), focusWith({ count: 0 })])
    expect(focus).toEqual(schools[0].focus);
  expect(focusWith({ count: 0 }).schools[1].focus).toEqual({ centre: SLOW.centre, radius: 0 });
});

test('a periodic box is about its school’s centre, in metres', () => {
  const boxed = { ...SLOW, boundary: { kind: 'periodic', size: 30 } };
  const { simulation, frame } = watch({ schools: [VORTEX, boxed] }, { colouring: 'group' });
  const { schools, period, bodyLength } = sceneInfoOf(simulation.scenario, 1);
  expect([period, bodyLength]).toEqual([0, 0.5]);
  expect(schools[1]).toMatchObject({ centre: SLOW.centre, box: 15, period: 15 });
  const { poses, schools: drawn } = frame(5);
  expect(drawn[1].focus).toEqual({ centre: SLOW.centre, radius: 7.5 });
  expect(poses[drawn[1].start + POSE.tint]).toBeGreaterThanOrEqual(0);
});

test('predators have their true size whatever their prey, and only player 0’s is the visitor’s', () => {
  const commands = [1, 0].flatMap((player) => [
    { step: 0, kind: 'release', player, predator: { school: player } },
    { step: 0, kind: 'play', player },
  ]);
  const { predators } = watch({ schools: [VORTEX, SLOW], commands }).frame(1);
  expect(predators.map(({ length, isPlayed }) => [length, isPlayed])).toEqual([
    [expect.closeTo(3.2), false],
    [expect.closeTo(3.2), true],
  ]);
});

test('in a pause, a fish of a school with long steps has a mind', () => {
  const { builder, frame } = watch({ schools: [VORTEX, SLOW] }, { showsMind: true }, true);
  builder.selected.id = VORTEX.count;
  const paused = frame(1);
  expect(paused.selected).toMatchObject({ school: 1, mind: { senses: { kind: 'zones' } } });
  expect(POSE_FLOATS * paused.selected!.slot).toBe(paused.schools[1].start);
});

test('each school has its own history, and the table has a row for each', () => {
  const { simulation, frame } = watch({ schools: [VORTEX, SLOW], predators: [{ at: 0, school: 1 }] });
  const history = new History();
  const seen = [0, 1].map((chosen) => {
    const now = frame(5);
    const readings = simulation.schools.map((school) => school.measure());
    history.note(now, readings, chosen);
    return [history.readings.map(({ count }) => count), history.marks.some(({ kind }) => kind === 'hunt')];
  });
  expect(seen).toEqual([
    [[60], false],
    [[20, 20], true],
  ]);
  const rows = history.csv(true).trim().split('\n');
  expect(rows.map((row) => row.split(',').at(-1))).toEqual(['school', '0', '1', '0', '1']);
});
