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

/** The processor is timed in so many rounds, over all pairs of so many points. That takes some 15 ms. */
const TRIAL = { rounds: 12, points: 600 };
/** How many fish one core keeps in real time for each unit of its `speed`, and the worth of each further core. */
const CAPACITY = { fish: 60, furtherCore: 0.5, mostCores: 5 };
/** What a fish of a paper's model costs, beside one of `pelagic`. */
const PAPER_FISH = 2;
/** The large school keeps at least `least` fish, is no larger than `software` without a graphics card, and is a multiple of `step`. */
const COUNT = { least: 3000, software: 4000, step: 1000 };
const SOFTWARE = /swiftshader|llvmpipe|softpipe|software|basic render/i;

/** The best round counts, since the first run before the code is compiled, and any may be interrupted. */
function timeProcessor(): number {
  const { rounds, points } = TRIAL;
  const places = Float32Array.from({ length: 3 * points }, (_, n) => Math.sin(n));
  const times = Array.from({ length: rounds }, () => {
    const started = performance.now();
    places[0] = sumOfDistances(places) % 1;
    return performance.now() - started;
  });
  // Some browsers round their clock to a millisecond, so the quicker half is averaged.
  const best = times.toSorted((a, b) => a - b).slice(0, rounds / 2);
  return (points ** 2 * best.length) / (1000 * best.reduce((sum, time) => sum + time));
}

function sumOfDistances(places: Float32Array): number {
  let sum = 0;
  for (let a = 0; a < places.length; a += 3)
    for (let b = 0; b < places.length; b += 3)
      sum += Math.sqrt(
        (places[a] - places[b]) ** 2 +
          (places[a + 1] - places[b + 1]) ** 2 +
          (places[a + 2] - places[b + 2]) ** 2,
      );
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
