import type { Command } from 'commander';
import { scenarioSchema } from '../../scenario/json-schema.ts';
import { withModelFile } from '../io/model-file.ts';

export function addSchema(program: Command): void {
  withModelFile(program.command('schema'))
    .description('print the JSON Schema of a scenario')
    .action(() => console.log(JSON.stringify(scenarioSchema())));
}
