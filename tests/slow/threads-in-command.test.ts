import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { checkMemory } from '../../src/cli/workers/memory.ts';
import { nodeThreads } from '../../src/cli/workers/threads.ts';
import { checkScenario } from '../../src/scenario/check.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import type { StepWorker } from '../../src/simulation/worker-pool.ts';
import { BIN, ROOT, workspace } from '../support/command.ts';
import { busyScenario } from '../support/scenarios.ts';
import { advance, simulate } from '../support/simulate.ts';

test('threads give the same bits in a periodic box, with more threads than fish, and with none', () => {
  const { run, write } = workspace();
  for (const count of [0, 3, 2500]) {
    const file = write('box.json', { version: 1, model: 'vicsek', count, boundary: { kind: 'periodic' } });
    expect(run(file, '--steps', 40, '--threads', 5).hash).toBe(run(file, '--steps', 40, '--threads', 1).hash);
  }
});

test('by default a small school takes one thread, and a large one as many cores as are useful', () => {
  const { run } = workspace();
  expect(run('giant-vortex', '--steps', 1, '--set', 'count=500').threads).toBe(1);
  expect(run('giant-vortex', '--steps', 1).threads).toBe(Math.min(4, availableParallelism()));
});

test('an asynchronous run stays on one thread, and says so', () => {
  const { stdout, stderr } = workspace().baitball(
    'run',
    'counter-rotation',
    '--steps',
    1,
    '--threads',
    2,
    '--json',
  );
  expect(JSON.parse(stdout).threads).toBe(1);
  expect(stderr).toContain('stays on one thread');
});

test.for(['0', 'many', '1.5', '-2', '65'])('--threads %s is refused by name', (value) => {
  expect(workspace().refusal('run', 'giant-vortex', `--threads=${value}`)).toContain(
    '--threads must be a whole number from 1 to 64',
  );
});

test('a count that does not fit is refused with the size that it needs', () => {
  const args = ['run', 'giant-vortex', '--set', 'count=1000000', '--threads'];
  expect(workspace().refusal(...args, 64)).toMatch(/1000000 fish on 64 threads need 1[\d.]+ GiB/);
  const { status, stderr } = spawnSync(process.execPath, ['--wasm-max-mem-pages=4000', BIN, ...args, '1'], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({
    status: 2,
    stderr: expect.stringMatching(/1000000 fish need 0\.\d+ GiB/),
  });
  const million = checkScenario({ version: 1, model: 'vicsek', count: 1e6 });
  expect(() => checkMemory(million, 2 ** 29)).toThrow(
    /need about 0\.\d+ GiB of memory, and there is 0.5 GiB/,
  );
});

/** A simulation on three threads, with its workers. */
function threaded(file, url = pathToFileURL(join(ROOT, 'dist/cli/step-worker.js')), isTold = true) {
  const workers: StepWorker[] = [];
  const threading = nodeThreads(3, url);
  const start = (onDeath) => workers[workers.push(threading.start(isTold ? onDeath : () => {})) - 1];
  const simulation = new Simulation(checkScenario({ version: 1, ...file }), { ...threading, start });
  onTestFinished(() => simulation.dispose());
  return { simulation, workers };
}

test('a fish has the same mind on three threads', () => {
  const file = busyScenario('vicsek');
  const [alone, shared] = [simulate(file), threaded(file).simulation];
  for (const simulation of [alone, shared]) simulation.watch(1500);
  expect(advance(shared, 3).mind()).toEqual(advance(alone, 3).mind());
  expect(shared.mind()!.others.length).toBeGreaterThan(0);
});

test.for([
  ['is known to have died', true, 'a thread has died: it was ended.'],
  ['dies unnoticed', false, 'a thread has died, or does not answer.'],
] as const)('a thread that %s ends the run with an error', async ([, isTold, message]) => {
  const { simulation, workers } = threaded({ model: 'vicsek' }, undefined, isTold);
  advance(simulation, 2);
  await workers[1].terminate();
  expect(() => simulation.step()).toThrow(message);
});

test('an error in a worker ends the run, and is reported', () => {
  const { write, path } = workspace();
  const stepWorker = pathToFileURL(join(ROOT, 'dist/cli/step-worker.js'));
  write(
    'faulty.mjs',
    `import '${stepWorker.href}'; Math.floor = () => { throw new Error('out of herring'); };`,
  );
  const { simulation } = threaded({ model: 'vicsek' }, pathToFileURL(path('faulty.mjs')));
  expect(() => simulation.step()).toThrow('a thread has failed: Error: out of herring');
});
