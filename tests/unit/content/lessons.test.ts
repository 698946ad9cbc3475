import { expect, onTestFinished, test } from 'vitest';
import { GoalTracker, gaugesOf } from '../../../src/content/goal-tracker.ts';
import { areOffered, scenarioWith, settingsIn } from '../../../src/content/lesson-settings.ts';
import { checkLesson } from '../../../src/content/lesson.ts';
import { loadLocale, setLocale } from '../../../src/i18n/i18n.ts';
import { goalText, readingText } from '../../../src/ui/goal-text.ts';
import { LESSON, STEP } from '../../support/site-content.ts';

test('a goal has to hold without a break', () => {
  const goalTracker = new GoalTracker({ goals: [{ measure: 'radius', least: 1, most: 2 }], hold: 4 });
  const held = [1.5, 2, 2.1, 1, 1, 1].map((radius, n) => goalTracker.observe({ radius } as never, 2 * n));
  expect(held).toEqual([0, 0.5, 0, 0, 0.5, 1]);
});

test('the peak of a wave of alarm is kept after it has passed', () => {
  const after = (alarms: number[]) =>
    alarms.reduce((earlier, alarm) => gaugesOf({} as never, { alarm } as never, earlier), undefined);
  expect(after([0.1, 0.4, 0.2, 0])).toMatchObject({ startled: 0, mostStartled: 0.4 });
});

test('a goal that takes in its end says so, and a rounded reading stays on its side of the goal', () => {
  expect(goalText({ measure: 'attacks', least: 12 })).toBe('goal: at least 12');
  expect(goalText({ measure: 'radius', least: 0, most: 0.0005 })).toBe('goal: 0 to 0.0005');
  const order = { measure: 'polarization', least: 0.9 } as const;
  expect([0.8996, 0.9, 0.9004, 0.123].map((reading) => readingText(order, reading))).toEqual([
    '0.8996',
    '0.90',
    '0.90',
    '0.12',
  ]);
  const risk = { measure: 'risk', most: 0.02 } as const;
  expect([goalText(risk), readingText(risk, 0.0233), readingText(risk, 0.07)]).toEqual([
    'goal: at most 2%',
    '2.3%',
    '7%',
  ]);
});

test('goals and readings are written as the language writes numbers', async () => {
  await loadLocale('de');
  setLocale('de');
  onTestFinished(() => setLocale('en'));
  const goal = { measure: 'rotation', least: 0.75 } as const;
  expect([goalText(goal), readingText(goal, 0.5)]).toEqual(['Ziel: mindestens 0,75', '0,50']);
});

test('a count keeps the schools’ proportions and the other settings, whatever was chosen before', () => {
  const scenario = { version: 1, schools: [30, 10].map((count) => ({ model: 'vicsek', count })) };
  const controls = [...STEP.controls, { kind: 'count', choices: [0, 80], solution: 80 }];
  const [step] = checkLesson({ ...LESSON, scenario, steps: [{ ...STEP, controls }] }).steps;
  expect(settingsIn(scenarioWith(step, [1.5, 0]), step)).toEqual([1.5, 0]);
  expect(scenarioWith(step, [1.5, 80]).schools).toMatchObject([
    { count: 60, params: { noise: 1.5 } },
    { count: 20, params: { noise: 0 } },
  ]);
  const tried = [[1.5, 80], [0, 40], [3, 80], [1.5, 7], [true, 80], [1.5]];
  expect(tried.filter((settings) => areOffered(step, settings))).toEqual(tried.slice(0, 2));
});
