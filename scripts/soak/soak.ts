// `npm run soak -- --minutes 30`: simulated visitors give random input to an exhibit of every preset, and its memory is
// measured after each visit.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import * as fc from 'fast-check';
import type { Page } from 'playwright-core';
import { plot } from '../../bench/plot.ts';
import type { App } from '../../src/app/app.ts';
import type { Kiosk } from '../../src/app/modes/kiosk/kiosk.tsx';
import { CONTROLS } from '../../src/content/exhibit.ts';
import { listPresets } from '../../src/scenario/presets.ts';
import { schoolsOf, totalStock } from '../../src/scenario/scenario.ts';
import { withPage } from '../page.ts';
import { type ResourceCounts, countResources } from './resource-counts.ts';

const SCREEN = { width: 480, height: 360 };
const KEYS = [
  'KeyP',
  'KeyG',
  'KeyO',
  'KeyK',
  'KeyM',
  'KeyW',
  'KeyA',
  'ArrowUp',
  'Shift',
  'Space',
  'Tab',
  'Enter',
  'Escape',
];
const ACTIONS_PER_VISIT = 24;
/**
 * A count has levelled off if its peak in the last third exceeds its earlier peak by at most this fraction, plus
 * these megabytes.
 */
const SLACK = { share: 0.05, megabytes: 1.5 };
const MEGABYTES = {
  pageHeap: 'page’s heap',
  workerHeap: 'workers’ heap',
  webAssembly: 'WebAssembly',
} as const;

type Action = (page: Page) => Promise<unknown>;
type Sample = ResourceCounts & { readonly minutes: number };

const point = fc.tuple(fc.nat(SCREEN.width - 1), fc.nat(SCREEN.height - 1));
const nextScene: Action = async (page) => {
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  await page.keyboard.press('KeyN');
  await page.waitForFunction(
    () => {
      const { session } = Reflect.get(window, Symbol.for('baitball.app')) as App;
      return session.shown === session.scenario;
    },
    undefined,
    { polling: 50 },
  );
};
const nextFrame: Action = (page) => page.evaluate('new Promise(requestAnimationFrame)');
const actions = fc.oneof(
  fc.constant(nextScene),
  fc.constantFrom(...KEYS).map(
    (key): Action =>
      (page) =>
        page.keyboard.press(key, { delay: 100 }),
  ),
  point.map(
    (at): Action =>
      (page) =>
        page.mouse.click(...at),
  ),
  fc.tuple(point, point).map(([from, to]): Action => async ({ mouse }) => {
    await mouse.move(...from);
    await mouse.down();
    await mouse.move(...to, { steps: 2 });
    await mouse.up();
  }),
);

function grown(samples: readonly Sample[]): string[] {
  const split = Math.floor((2 * samples.length) / 3);
  return (Object.keys(samples[0]) as (keyof Sample)[]).filter((name) => {
    const [before, after] = [samples.slice(0, split), samples.slice(split)].map((part) =>
      Math.max(...part.map((sample) => sample[name])),
    );
    return (
      name !== 'minutes' && after > before * (1 + SLACK.share) + (name in MEGABYTES ? SLACK.megabytes : 0)
    );
  });
}

function plotOf(samples: readonly Sample[]): string {
  const names = Object.keys(MEGABYTES) as (keyof typeof MEGABYTES)[];
  const scaleTo = (name: string, most: number): Parameters<typeof plot>[1] => {
    const tick = [1, 2, 5, 10, 20, 50, 100, 200, 500].find((size) => most / size < 8) ?? most;
    return { name, from: 0, to: most, ticks: Array.from({ length: most / tick + 1 }, (_, n) => [n * tick]) };
  };
  return plot(
    'Memory after each visit',
    scaleTo('minutes', samples.at(-1)!.minutes),
    scaleTo('megabytes', 1.1 * Math.max(...samples.flatMap((sample) => names.map((name) => sample[name])))),
    names.map((name) => ({
      name: MEGABYTES[name],
      lines: [samples.map((sample) => [sample.minutes, sample[name]] as const)],
    })),
  );
}

const text = (usual: string): { type: 'string'; default: string } => ({ type: 'string', default: usual });
const { values } = parseArgs({ options: { minutes: text('30'), seed: text('1'), out: text('soak') } });
const [minutes, seed] = [values.minutes, values.seed].map(Number);
if (!(minutes > 0 && Number.isInteger(seed)))
  throw new Error('--minutes needs a number above 0, and --seed a whole number.');

const playlist = listPresets().map(({ name, scenario }) => ({
  preset: name,
  count: Math.min(totalStock(scenario), 150 * schoolsOf(scenario).length),
}));
const exhibit = join(values.out, 'exhibit.json');
mkdirSync(values.out, { recursive: true });
writeFileSync(exhibit, JSON.stringify({ version: 1, idle: 2, quality: 'low', controls: CONTROLS, playlist }));

await withPage(
  async (open) => {
    const page = await open('', SCREEN);
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    // Software rendering is slow, so the frame rate is limited.
    await page.evaluate(
      `{ const ask = requestAnimationFrame; requestAnimationFrame = (then) => setTimeout(() => ask(then), 250); }`,
    );
    const session = await page.context().newCDPSession(page);
    const samples: Sample[] = [];
    const started = performance.now();
    for (let visit = 0; visit < 4 || samples.at(-1).minutes < minutes; visit++) {
      // The first visitor draws every scene, so that everything is loaded before the first sample. Later ones start at
      // varying scenes.
      const tour =
        visit === 0
          ? playlist.flatMap(() => [nextScene, nextFrame])
          : Array.from({ length: (seed + 7 * visit) % playlist.length }, () => nextScene);
      for (const action of [
        ...tour,
        ...fc.sample(actions, { seed: 1000 * seed + visit, numRuns: ACTIONS_PER_VISIT, unbiased: true }),
      ])
        await action(page);
      await page.waitForFunction(
        () => window.baitball!.status().attract && window.baitball!.status().time < 5,
        undefined,
        { polling: 100 },
      );
      await page.waitForTimeout(500);
      samples.push({
        minutes: (performance.now() - started) / 60_000,
        ...(await countResources(page, session)),
      });
    }
    const { resets, faults } = await page.evaluate(() => {
      const { session: run, mode } = Reflect.get(window, Symbol.for('baitball.app')) as App;
      return { resets: run.client.run, faults: (mode as Partial<Kiosk>).healthMonitor!.faultLog.faults };
    });
    errors.push(
      ...faults.filter(({ kind }) => kind !== 'scattered').map(({ kind, detail }) => `${kind}: ${detail}`),
    );
    errors.push(...grown(samples).map((name) => `${name} does not level off`));
    writeFileSync(join(values.out, 'memory.svg'), plotOf(samples));
    writeFileSync(join(values.out, 'samples.json'), JSON.stringify(samples));
    const shown = [0, 1 / 3, 2 / 3, 1].map((share) => samples[Math.round(share * (samples.length - 1))]);
    console.table(
      shown.map((sample) =>
        Object.fromEntries(Object.entries(sample).map(([name, value]) => [name, Number(value.toFixed(1))])),
      ),
    );
    console.log(
      [
        `${samples.length} visits, ${resets} resets, ${errors.length} errors. The plot is in ${values.out}.`,
        ...errors,
      ].join('\n'),
    );
    process.exitCode = Number(errors.length > 0);
  },
  ['--exhibit', exhibit],
);
