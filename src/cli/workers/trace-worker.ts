// The entry of the threads that `reproduce` runs its plans on.
export { runPlan as default } from '../../experiments/reproduce/trace.ts';
