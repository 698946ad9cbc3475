// The scenario's JSON Schema, made from the fields that check a scenario. Editors use it to complete and explain keys.
import { MODELS } from '../models/models.ts';
import { type JsonSchema, schemaOf } from './fields.ts';
import { modelName, scenarioField } from './schema.ts';

export function scenarioSchema(): JsonSchema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A Baitball scenario',
    type: 'object',
    required: ['version', 'model'],
    properties: { model: schemaOf(modelName) },
    allOf: Object.entries(MODELS).map(([name, model]) => ({
      if: { required: ['model'], properties: { model: { const: name } } },
      // oxlint-disable-next-line unicorn/no-thenable -- it is JSON Schema's own keyword
      then: schemaOf(scenarioField(model)),
    })),
  };
}
