import type { Command } from 'commander';
import { listPresets } from '../../scenario/presets.ts';

export function addPresets(program: Command): void {
  program
    .command('presets')
    .description('list the scenarios that come with Baitball')
    .option('--json', 'print a JSON list, with each whole scenario')
    .action(({ json }: { json?: boolean }) => console.log(json ? asJson() : asTable()));
}

function asJson(): string {
  const entries = listPresets().map(({ name, scenario }) => {
    const { title, description, model, count } = scenario;
    return { name, title, description, model, count, scenario };
  });
  return JSON.stringify(entries, undefined, 2);
}

function asTable(): string {
  const rows = listPresets().map(({ name, scenario: { model, count, description } }) => {
    return `${name.padEnd(22)}${model.padEnd(11)}${String(count).padStart(6)} fish  ${description}`;
  });
  return rows.join('\n');
}
