// The scenario's JSON Schema, made from the fields that check a scenario. Editors use it to complete and explain keys.
import { type JsonSchema, schemaOf } from './fields.ts';
import { scenarioField } from './schema.ts';
import { byModel, worldField } from './schools-schema.ts';

export const scenarioSchema = (): JsonSchema => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'A Baitball scenario',
  type: 'object',
  required: ['version'],
  if: { required: ['schools'] },
  // oxlint-disable-next-line unicorn/no-thenable -- it is JSON Schema's own keyword
  then: schemaOf(worldField([])),
  else: byModel(scenarioField),
});
