import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { checkExhibit } from '../../src/content/exhibit.ts';
import { checkLesson } from '../../src/content/lesson.ts';
import { t } from '../../src/i18n/i18n.ts';
import { ACTIONS } from '../../src/input/actions.ts';
import { nameOfKey } from '../../src/input/key-names.ts';
import { MODELS, MODEL_NAMES } from '../../src/models/models.ts';
import { isChoice } from '../../src/models/parameters.ts';
import { checkScenario } from '../../src/scenario/check.ts';
import { presetFile } from '../../src/scenario/presets.ts';
import { ROOT, workspace } from '../support/command.ts';
import { headingsOf, mean, simulate } from '../support/simulate.ts';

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

/** `npm run docs` rewrites the tables. */
async function expectTable(page: string, table: string) {
  const path = join(ROOT, page);
  const [before, , after] = readFileSync(path, 'utf8').split(/<!-- prettier-ignore-(?:start|end) -->/);
  await expect(
    `${before}<!-- prettier-ignore-start -->\n${table}\n<!-- prettier-ignore-end -->${after}`,
  ).toMatchFileSnapshot(path);
}

test.for(MODEL_NAMES)('the page of %s has its parameter table', (model) =>
  expectTable(`docs/reference/models/${model}.md`, tableOf(model)),
);

test('the list of controls has every action', () => {
  const places = {
    toolbar: 'Toolbar',
    corner: 'Corner',
    hunters: 'More',
    menu: 'More',
    headset: 'Headset',
    dome: 'Dome',
  };
  const rows = ACTIONS.map(({ label, keys = [], pad = '', on = [], exhibit }) => [
    t(label),
    [...new Set(keys.map(nameOfKey))].join(', '),
    pad,
    on.map((surface) => places[surface]).join(', '),
    exhibit ? `\`${exhibit}\`` : '',
  ]);
  const head = ['Action', 'Key', 'Gamepad', 'Button', 'In an exhibit, with'];
  const table = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return expectTable('docs/explore/page.md', table.join('\n'));
});

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).map((name) => join('docs', name)),
].filter((page) => page.endsWith('.md'));

const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page: string) {
  const prose = read(page).replaceAll(/^```[^]*?^```/gm, '');
  return [...prose.matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page: string) {
  return [...read(page).matchAll(/\]\(([^)#:]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

test.for(pages)('the links of %s lead to a file, and to a heading in it', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/```json\n([^`]*"version"[^`]*)```/g)].map(([, json]) => [page, json]),
);

test.for(examples)('an example file in %s is valid', ([, json]) => {
  const file = JSON.parse(json);
  const check = () =>
    'playlist' in file
      ? checkExhibit(file, { picture: String, json: () => presetFile('reef') })
      : ('aims' in file ? checkLesson : checkScenario)(file);
  expect(check).not.toThrow();
});

test('every page can be reached from the README', () => {
  const reached = new Set(['README.md']);
  for (const page of reached)
    for (const { file } of linksOf(page)) if (pages.includes(file)) reached.add(file);
  expect(pages.filter((page) => !reached.has(page))).toEqual([]);
});

test('the files and folders that the pages name exist', () => {
  const paths = pages.flatMap((page) =>
    [...read(page).matchAll(/`((?:src|systems|tests|assets|scripts|docs|\.ci)\/[\w./-]+)`/g)].map(
      ([, path]) => path,
    ),
  );
  expect(paths).toContain('systems/core/schedule.ts');
  expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

test('the example system turns the fish of every model along x', async () => {
  const [, source] = /```ts\n([^]*?)```/.exec(read('docs/develop/new-system.md'));
  const { path, write } = workspace();
  const { drift } = await import(path(write('drift.ts', source)));
  for (const name of MODEL_NAMES) {
    const model = MODELS[name];
    const compose = (params, surroundings) => ({
      ...model.compose(params, surroundings),
      boundary: [drift(10, model.scale(params))],
    });
    const [plain, pulled] = [model, { ...model, compose }].map((variant) => {
      MODELS[name] = variant;
      return mean(
        headingsOf(
          simulate({ model: name, count: 30, ...(name === 'pelagic' && { seed: 3 }) }, 50).fish(),
        ).map(([x]) => x),
      );
    });
    MODELS[name] = model;
    expect(pulled, name).toBeGreaterThan(plain + 0.3);
  }
});
