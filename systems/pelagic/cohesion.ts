// The weak pull to the school: with the route, the only thing that a fish knows from afar.
import { cbrt } from '../backends/wasm/functions.ts';
import type { School } from '../core/school.ts';
import type { System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { IsPelagic } from './components.ts';

export interface Cohesion {
  /** The pull on a calm fish, on a fully alarmed one, and what is added for one that has strayed. */
  readonly calm: number;
  readonly alarmed: number;
  readonly strayed: number;
  /** An alarmed fish makes for where the school was this many seconds ago. That stops the school, whose fish swim on. */
  readonly lag: number;
  readonly damping: number;
  /** In radii of the school as a ball: a calm fish has strayed from here on, and an alarmed one from 1. */
  readonly reach: number;
}

/** About this many fish, evenly picked by id, stand for the school. */
const SAMPLE = 256;
/** As a ball, a school has this many cubic body lengths for each fish. */
const VOLUME = 1;
/** A fish that sees fewer others than this has strayed too, wherever it is. */
const COMPANY = 30;
/** In body lengths: within this distance of the centre the pull fades to nothing. */
const CORE = 6;

const HUDDLED_REACH = 2;
const IN = Number((globalThis as any).process?.env.IN ?? 0.5),
  VZ = Number((globalThis as any).process?.env.VZ ?? 0.6);
const centre = new Vector();
const velocity = new Vector();
const point = new Vector();

function locate(school: School & IsPelagic): void {
  const { count, FishList, Position, Heading, Speed, SchoolCentre } = school;
  if (count === 0) return;
  const stride = Math.ceil(count / SAMPLE);
  const weight = 1 / Math.ceil(count / stride);
  const first = FishList.fish[0];
  centre.load(Position, first);
  velocity.set(0, 0, 0);
  for (let n = 0; n < count; n += stride) {
    const fish = FishList.fish[n];
    centre.addScaled(point.between(school, first, fish), weight);
    velocity.addScaled(point.load(Heading, fish), weight * Speed.value[fish]);
  }
  centre.pack(SchoolCentre.position, 0);
  velocity.pack(SchoolCentre.velocity, 0);
}

export function pullToSchool({ calm, alarmed, strayed, lag, reach, damping }: Cohesion): System<IsPelagic> {
  const way = new Vector();
  return {
    before: locate,
    run(school, { fish, from, to }) {
      const { Position, Heading, Speed, CrowdSide, Alarm, Steering } = school;
      const { position, velocity: drift } = school.SchoolCentre;
      const perRadius = 1 / (cbrt((VOLUME * school.count * 3) / (4 * Math.PI)) + 1);
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const alarm = Alarm.level[i];
        const back = lag * alarm;
        way.x = position[0] - back * drift[0] - Position.x[i];
        way.y = position[1] - back * drift[1] - Position.y[i];
        way.z = position[2] - back * drift[2] - Position.z[i];
        const distance = way.wrap(school).length();
        const out = Math.min(1, (distance * perRadius) / (reach + (HUDDLED_REACH - reach) * alarm));
        const astray = Math.max(out * out * out * out, 1 - CrowdSide.count[i] / COMPANY);
        const inverse = 1 / (distance + CORE);
        const closing =
          Speed.value[i] * inverse * (way.x * Heading.x[i] + way.y * Heading.y[i] + way.z * Heading.z[i]);
        const brake = alarm * damping * (closing < 0 ? closing : IN * closing);
        const pull = (calm + (alarmed - calm) * alarm + strayed * astray - brake) * inverse;
        Steering.x[i] += pull * way.x;
        Steering.y[i] += pull * way.y;
        Steering.z[i] += VZ * pull * way.z;
      }
    },
  };
}
