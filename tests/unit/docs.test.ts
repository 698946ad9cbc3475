import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { checkExhibit } from '../../src/content/exhibit.ts';
import { checkLesson } from '../../src/content/lesson.ts';
import { MODELS, MODEL_NAMES } from '../../src/models/models.ts';
import { isChoice } from '../../src/models/parameters.ts';
import { checkScenario } from '../../src/scenario/check.ts';
import { presetFile } from '../../src/scenario/presets.ts';
import { ROOT } from '../support/command.ts';

function tableOf(model: keyof typeof MODELS) {
  const rows = Object.entries(MODELS[model].parameters).map(([name, parameter]) => {
    const usual =
      typeof parameter.default === 'number' ? Number(parameter.default.toPrecision(4)) : parameter.default;
    const [unit, allowed] = isChoice(parameter)
      ? ['', parameter.choices.join(', ')]
      : [parameter.unit ?? '', parameter.range.join(' to ')];
    return `| \`${name}\`${parameter.symbol ? ` (${parameter.symbol})` : ''} | ${`${usual} ${unit}`.trim()} | ${allowed} | ${parameter.about} |`;
  });
  return ['| Parameter | Default | Range | Meaning |', '| --- | --- | --- | --- |', ...rows].join('\n');
}

// `npm run docs` rewrites the tables.
test.for(MODEL_NAMES)('the page of %s has its parameter table', async (model) => {
  const path = join(ROOT, 'docs/models', `${model}.md`);
  const [before, , after] = readFileSync(path, 'utf8').split(/<!-- prettier-ignore-(?:start|end) -->/);
  await expect(
    `${before}<!-- prettier-ignore-start -->\n${tableOf(model)}\n<!-- prettier-ignore-end -->${after}`,
  ).toMatchFileSnapshot(path);
});

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).map((name) => join('docs', name)),
];

test.for(pages.filter((page) => page.endsWith('.md')))(
  'the links of %s lead somewhere, and its files are valid',
  (page) => {
    const text = readFileSync(join(ROOT, page), 'utf8');
    const targets = [...text.matchAll(/\]\(([^)#:]+)[#)]/g)].map(([, target]) =>
      join(ROOT, dirname(page), target),
    );
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
    for (const [, json] of text.matchAll(/```json\n([^`]*"version"[^`]*)```/g)) {
      const file = JSON.parse(json);
      if ('playlist' in file) checkExhibit(file, { picture: String, json: () => presetFile('reef') });
      else ('aims' in file ? checkLesson : checkScenario)(file);
    }
  },
);
