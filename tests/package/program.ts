// A user's program. `.ci/package` type-checks it against the installed package, and does not run it.
import {
  InputError,
  type ModelDefinition,
  type Pattern,
  addModel,
  analyse,
  presets,
  simulate,
} from 'baitball';
import { mount } from 'baitball/embed';

const rising = {
  name: 'rising',
  parameters: { lift: { default: 1, range: [0, 2] } },
  compose: ({ lift }, systems) => [
    systems.rule('alignment', (fish) => fish.steer({ x: 0, y: 0, z: 1 }, lift)),
    systems.swim(),
  ],
} satisfies ModelDefinition<'lift'>;

export async function program(): Promise<[Pattern, Float32Array, number, string]> {
  addModel(rising);
  const school = await simulate(presets()[0], { count: 10 });
  school.send({ kind: 'release', predator: { kind: 'pack' } });
  // @ts-expect-error The types are real ones, and not `any`.
  school.send({ kind: 'release', predator: { kind: 'squid' } });
  const ocean = await mount(document.body, { scenario: school.save() });
  return [
    school.measure().pattern,
    school.fish().position,
    ocean.status().count,
    new InputError('none').message,
  ];
}

export async function measured(file: File): Promise<[number | null, Float32Array]> {
  const tracks = await analyse([file, { name: 'b.npy', data: new Uint8Array() }], { fps: 30, x: 4 });
  // @ts-expect-error Its options are known ones.
  await analyse(file, { fsp: 30 });
  return [tracks.metrics.polarization, tracks.frame(0).fish.position];
}
