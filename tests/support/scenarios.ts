/** Noise, occlusion, a hunt and changes of the rules, in a school that is large enough for threads and for sorting. */
export const busyScenario = (model) => ({
  version: 1,
  model,
  update: 'sync',
  count: model === 'optic-flow' ? 1100 : 2100,
  params: model === 'vortex' ? { integrator: 'heun', dt: 0.02 } : { noise: 0.4 },
  start: { kind: 'mill' },
  boundary: { kind: 'tether', radius: 3 },
  levelling: 0.1,
  anchor: 0.3,
  restock: true,
  predators: [{ kind: 'sailfish', position: [1, 0, 0] }, { kind: 'pack' }],
  commands: [
    { step: 4, kind: 'rules', occlusion: true },
    { step: 6, kind: 'rules', occlusion: false, update: model === 'vortex' ? 'sync' : 'async' },
    { step: 7, kind: 'rules', update: 'sync', ...(model === 'vortex' && { params: { capacity: 6 } }) },
  ],
});
