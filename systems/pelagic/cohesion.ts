// The weak pull to the school: with the route, the only thing that a fish knows from afar.
import { cbrt } from '../backends/wasm/functions.ts';
import type { School } from '../core/school.ts';
import type { System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { IsPelagic } from './components.ts';

export interface Cohesion {
  /** The pull on a calm fish, and on a fully alarmed one. */
  readonly cohesion: number;
  readonly huddle: number;
  /** In radii of the school as a ball: a calm fish this far from the centre has strayed. */
  readonly reach: number;
}

/** About this many fish, evenly picked by id, stand for the school. */
const SAMPLE = 256;
/** In body lengths: within this distance of the centre, or less in a small school, the pull fades to nothing. */
const CORE = 6;
/** It is this share as strong up and down, so that a ball is not pressed flat. */
const VERTICAL = 0.4;
/** The added pull on a fish that has strayed: one that is out of reach, or sees fewer than so many others. It trebles from two reaches to four. */
const STRAYED = { pull: 1.5, company: 30 };
/**
 * A fully alarmed fish has this reach. It makes for where the school was `lag` seconds ago, which halts the school while
 * its fish swim on. Its pull is damped, at these rates a second as it swims away and as it closes. None of that favours a
 * way round.
 */
const ALARMED = { reach: 2, lag: 5, leaving: 0.8, closing: 0.4 };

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
  // As a ball, a school has about a cubic body length for each fish.
  SchoolCentre.radius[0] = 1 + cbrt((3 * count) / (4 * Math.PI));
}

export function pullToSchool({ cohesion, huddle, reach }: Cohesion): System<IsPelagic> {
  const way = new Vector();
  return {
    before: locate,
    run(school, { fish, from, to }) {
      const { Position, Heading, Speed, CrowdSide, Alarm, Steering } = school;
      const { position, velocity: drift, radius } = school.SchoolCentre;
      const core = Math.min(CORE, 0.6 * radius[0]);
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const alarm = Alarm.level[i];
        const lag = ALARMED.lag * alarm;
        way.x = position[0] - lag * drift[0] - Position.x[i];
        way.y = position[1] - lag * drift[1] - Position.y[i];
        way.z = position[2] - lag * drift[2] - Position.z[i];
        const distance = way.wrap(school).length();
        const inverse = 1 / (distance + core);
        const reaches = distance / (radius[0] * (reach + (ALARMED.reach - reach) * alarm));
        const out = Math.min(1, reaches);
        const lost = Math.max(0, Math.min(2, reaches - 2));
        const astray = Math.max(out * out * out * out, 1 - CrowdSide.count[i] / STRAYED.company);
        const ahead = way.x * Heading.x[i] + way.y * Heading.y[i] + way.z * Heading.z[i];
        const closing = Speed.value[i] * ahead * inverse;
        const damping = closing * (closing < 0 ? ALARMED.leaving : ALARMED.closing);
        const pull =
          (cohesion + (huddle - cohesion - damping) * alarm + STRAYED.pull * (astray + lost)) * inverse;
        Steering.x[i] += pull * way.x;
        Steering.y[i] += pull * way.y;
        Steering.z[i] += VERTICAL * pull * way.z;
      }
    },
  };
}
