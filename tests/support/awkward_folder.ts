const named = (
  name,
) => [`${name}.js`, `export default ${JSON.stringify(name)};`];

/** File names that break a careless URL, object key or generated string. */
export const AWKWARD_NAMES = [
  "a b",
  "a#b",
  "100%",
  "%41",
  "a?b",
  "v1.2",
  "日本語",
  "it's",
  'say "hi"',
  "${x}`",
  "class",
  "9",
  "__proto__",
  "constructor",
  "*",
];

export const AWKWARD_FILES = {
  ...Object.fromEntries(AWKWARD_NAMES.map(named)),
  "dir #1/then.js": "export function then() {}",
  "named.ts": "export const a: number = 1, b = 'two';",
  "common.cjs": "module.exports = { c: 3 };",
  "compiled.cjs": "exports.__esModule = true; exports.default = 4;",
  "alone/mod.ts": "export default [5];",
  "merged/index.js": "export default { own: 6, both: 'own' };",
  "merged/both.js": "export default 'sibling';",
  "merged/other.js": "export default 7;",
  "under/index.ts": "export default class Under { u = 8; }",
  "under/beside.js": "export default 9;",
};
