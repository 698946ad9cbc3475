// The test browser draws well even where GLSL is undefined, or slow on Apple's GPUs. So these tests check the sources
// instead.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/command.ts';

const STRINGS_AND_COMMENTS = /\/\/.*|\/\*[^]*?\*\/|(['"])(?:\\.|(?!\1).)*\1|`(?:\\.|[^`\\])*`/g;
const isComment = (text) => text.startsWith('/');

/** A shader's code, or the strings of a TypeScript file, in which a shader might be. */
const codeOf = (name, text) =>
  name.endsWith('.ts')
    ? (text.match(STRINGS_AND_COMMENTS) ?? []).filter((part) => !isComment(part)).join('\n')
    : text.replaceAll(/\/\/.*|\/\*[^]*?\*\//g, '');

/** The arguments of the call whose bracket is at `open`, and where the call ends. */
function callAt(code, open) {
  const parts = [''];
  let end = open + 1;
  for (let depth = 0; end < code.length && (depth > 0 || code[end] !== ')'); end++) {
    depth += Number(code[end] === '(') - Number(code[end] === ')');
    if (depth === 0 && code[end] === ',') parts.push('');
    else parts[parts.length - 1] += code[end];
  }
  return { parts: parts.map((part) => part.trim()), end: end + 1 };
}

const callsOf = (name, code) =>
  [...code.matchAll(new RegExp(`(?<![\\w.])${name}\\s*\\(`, 'g'))].map(({ index }) => {
    const { parts, end } = callAt(code, code.indexOf('(', index));
    return { parts, before: code.slice(0, index), text: code.slice(index, end) };
  });

/** Whether an expression plainly cannot be negative. A variable goes by the last value that it was given `before`. */
function isNeverNegative(expression, before) {
  if (/^[a-z]\w*$/i.test(expression)) {
    const given = [...before.matchAll(new RegExp(`\\b${expression} *([-+*/]?)=(?!=) *([^;]+);`, 'g'))].at(-1);
    return given?.[1] === '' && isNeverNegative(given[2], before.slice(0, given.index));
  }
  const name = /^(abs|length|exp|fract|smoothstep|max|clamp)\(/.exec(expression)?.[1];
  if (!name) return Number(expression) >= 0;
  const { parts, end } = callAt(expression, name.length);
  return end === expression.length && (!/max|clamp/.test(name) || Number(parts[1]) >= 0);
}

const faultsOf = (code) => [
  ...(code.match(/\bflat\s+(?:in|out|varying)\s+\w+\s+\w+|\bvarying\s+flat\b|@interpolate\(\s*flat/g) ?? []),
  ...callsOf('pow', code)
    .filter(({ parts: [base], before }) => !isNeverNegative(base, before))
    .map(({ text }) => text),
  // Any other edges go through `ramp` of water.glsl.
  ...callsOf('smoothstep', code)
    .filter(({ parts: [first, second] }) => !(Number(first) < Number(second)))
    .map(({ text }) => text),
];

test('no shader has a flat varying, a power of what may be negative, or edges that may fall', () => {
  const files = ['assets', 'src']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((name) => /\.(glsl|wgsl|ts)$/.test(name));
  expect(files).toContain(join('src', 'render', 'environment', 'shaders', 'water.glsl'));
  const faults = files.flatMap((name) =>
    faultsOf(codeOf(name, readFileSync(join(ROOT, name), 'utf8'))).map((fault) => `${name}: ${fault}`),
  );
  expect(faults).toEqual([]);
});

test.for([
  ['a.glsl', 'flat out int vInstance;', 1],
  ['a.glsl', 'pow(fract(y) - 0.5, 2.0)', 1],
  ['a.glsl', 'pow(max(y, -1.0), 2.0) + pow(y, 2.0)', 2],
  ['a.glsl', 'float y = abs(x); y -= 1.0; return pow(y, 2.0);', 1],
  ['a.glsl', 'float y = max(dot(a, b), 0.0); return pow(y, 9.0);', 0],
  ['a.glsl', 'smoothstep(0.0, 1.0, smoothstep(-0.2, -0.5, x)) * smoothstep(blur, 0.0, x)', 2],
  ['a.glsl', '// smoothstep(1.0, 0.0, x)', 0],
  ['a.ts', "// It's a shader.\nconst source = `flat in float v;\n${head} pow(v, 2.0)`;", 2],
  ['a.ts', "const [kind, area] = ['flat', Math.pow(x, 2)];", 0],
])('the check reads %s with %j', ([name, text, faults]) => {
  expect(faultsOf(codeOf(name, text))).toHaveLength(faults);
});
