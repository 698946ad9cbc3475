import type { Command } from 'commander';
import { listPresets } from '../../scenario/presets.ts';
import { schoolsOf, totalStock } from '../../scenario/scenario.ts';

export function addPresets(program: Command): void {
  program
    .command('presets')
    .description('list the scenarios that come with Baitball')
    .option('--json', 'print a JSON list, with each whole scenario')
    .action(({ json }: { json?: boolean }) =>
      console.log(json ? JSON.stringify(entries(), undefined, 2) : asTable()),
    );
}

// oxlint-disable-next-line typescript/explicit-function-return-type -- the entry is its own type
const entries = () =>
  listPresets().map(({ name, scenario }) => {
    const { title, description } = scenario;
    const [model, count] = [schoolsOf(scenario)[0].model, totalStock(scenario)];
    return { name, title, description, model, count, scenario };
  });

function asTable(): string {
  const rows = entries().map(({ name, model, count, description }) => {
    return `${name.padEnd(22)}${model.padEnd(11)}${String(count).padStart(6)} fish  ${description}`;
  });
  return rows.join('\n');
}
