// On a slow machine the largest presets start with fewer fish. The counts are written into the scenario before its first
// step, so links and replays keep them.
import { THINNED_PRESETS } from '../content/page-presets.ts';
import { checkForPage } from '../content/shared-fields.ts';
import { withValues } from '../scenario/override.ts';
import type { Scenario } from '../scenario/scenario.ts';

export interface Machine {
  /** Distances between points that one core works out in a microsecond. */
  readonly speed: number;
  readonly cores: number;
  /** Whether the processor has to draw too. */
  readonly drawsInSoftware: boolean;
}

/** The processor is timed in so many rounds of so many milliseconds, on all pairs of so many points. */
const TRIAL = { rounds: 16, milliseconds: 2, points: 100 };
/** How many fish one core keeps in real time for each unit of its `speed`, with a third of its time left for frames, and the worth of each further core. */
const CAPACITY = { fish: 190, furtherCore: 0.5, mostCores: 5 };
/** What a fish of a paper's model costs, beside one of `pelagic`. */
const PAPER_FISH = 6;
/** The large school keeps at least `least` fish, is no larger than `software` without a graphics card, and is a multiple of `step`. */
const COUNT = { least: 3000, software: 4000, step: 1000 };
const SOFTWARE = /swiftshader|llvmpipe|softpipe|software|basic render/i;

/** The best round counts, since the first ones run before the code is compiled, and any may be interrupted. */
function timeProcessor(): number {
  const { rounds, milliseconds, points } = TRIAL;
  const places = Float32Array.from({ length: 3 * points }, (_, n) => Math.sin(n));
  let best = 0;
  // Some browsers round their clock, so each round starts at the tick on which the last one ended.
  for (let round = 0, started = performance.now(); round < rounds; round++) {
    let [pairs, now] = [0, started];
    for (; now - started < milliseconds; now = performance.now(), pairs += points ** 2)
      places[0] = sumOfDistances(places) % 1;
    [best, started] = [Math.max(best, pairs / (1000 * (now - started))), now];
  }
  return best;
}

function sumOfDistances(places: Float32Array): number {
  let sum = 0;
  for (let a = 0; a < places.length; a += 3)
    for (let b = 0; b < places.length; b += 3) {
      const x = places[a] - places[b];
      const y = places[a + 1] - places[b + 1];
      const z = places[a + 2] - places[b + 2];
      sum += Math.sqrt(x * x + y * y + z * z);
    }
  return sum;
}

function drawsInSoftware(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  if (!context) return true;
  const name = context.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER;
  const isSoftware = SOFTWARE.test(String(context.getParameter(name)));
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return isSoftware;
}

let measured: Machine | undefined;

const thisMachine = (): Machine =>
  (measured ??= {
    speed: timeProcessor(),
    // One core is left for drawing, and a page that is not isolated cannot share work.
    cores: crossOriginIsolated ? Math.max(1, navigator.hardwareConcurrency - 1) : 1,
    drawsInSoftware: drawsInSoftware(),
  });

/** Thins a preset's first school to what the machine can carry. The others keep their papers' counts. */
export function fitToMachine(preset: string, scenario: Scenario, machine?: Machine): Scenario {
  if (!THINNED_PRESETS.includes(preset) || !scenario.schools) return scenario;
  const { speed, cores, drawsInSoftware: isSoftware } = machine ?? thisMachine();
  const [large, ...others] = scenario.schools;
  const capacity =
    CAPACITY.fish * speed * (1 + CAPACITY.furtherCore * (Math.min(cores, CAPACITY.mostCores) - 1));
  const spare = capacity - PAPER_FISH * others.reduce((sum, { count }) => sum + count, 0);
  const most = Math.min(COUNT.step * Math.floor(spare / COUNT.step), isSoftware ? COUNT.software : Infinity);
  const count = Math.max(COUNT.least, most);
  return count >= large.count ? scenario : checkForPage(withValues(scenario, { 'schools.0.count': count }));
}
