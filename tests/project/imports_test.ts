import { assert, assertEquals } from "@std/assert";
import { walk } from "@std/fs";
import { dirname, join, relative } from "@std/path";
import { ROOT } from "../support/files.ts";

/** A room imports from the lines below its own, and from itself. */
const FLOORS = [
  ["scripts/cli"],
  ["middleware", "mixins", "schemaql", "utils"],
  ["utils/deep_require", "utils/promisify"],
  ["apollo", "express", "fastify", "fetch", "hono", "nest", "yoga"].map((it) =>
    `middleware/${it}`
  ),
  ["middleware/graphql"],
  ["middleware/http"],
  ["middleware/report"],
  ["schemaql/codegen"],
  ["schemaql/inference/complete"],
  ["schemaql/inference/resolvers"],
  ["schemaql/inference/schema"],
  ["schemaql/inference/parse"],
  ["schemaql/inference"],
  ["schemaql/check", "schemaql/resolvers"],
  ["schemaql/twins"],
  ["schemaql/merge"],
  ["schemaql/read"],
  ["schemaql/print"],
  ["schemaql/model"],
  ["errors"],
  ["errors/client", "errors/openapi"],
  [
    "errors/define",
    "errors/registry",
    "errors/settings",
    "errors/serialize",
    "errors/wrap",
  ],
  ["errors/catalogue"],
  ["errors/response"],
  ["errors/base"],
  ["errors/redact"],
  ["errors/foreign"],
  ["internal"],
];
const ROOMS = FLOORS.flat();

/** The innermost room that holds a file. */
const roomOf = (file) =>
  ROOMS.filter((room) => file.startsWith(`${room}/`)).sort().at(-1);
const floorOf = (file) => FLOORS.findIndex((it) => it.includes(roomOf(file)));
const moduleOf = (file) => file.split("/")[0];

/** The source files below a folder, as paths from the root. */
async function sourcesIn(folder) {
  const entries = walk(join(ROOT, folder), {
    includeDirs: false,
    exts: [".ts"],
  });
  return await Array.fromAsync(entries, ({ path }) => relative(ROOT, path));
}
const read = (file) => Deno.readTextFileSync(join(ROOT, file));

const MODULES = ROOMS.filter((it) => it === "scripts/cli" || !it.includes("/"));
const SOURCES = (await Promise.all(MODULES.map(sourcesIn))).flat();

/** Every import and re-export of shipped code, of types too, as [from, to]. */
const IMPORTS = SOURCES.flatMap((file) => {
  const text = read(file);
  return [...text.matchAll(/^(?:import|export|\}).* from "(.+)";$/gm)].map((
    [, specifier],
  ) => [
    file,
    specifier.startsWith(".")
      ? relative(ROOT, join(ROOT, dirname(file), specifier))
      : specifier,
  ]);
});
const LOCAL = IMPORTS.filter(([, to]) => to.endsWith(".ts"));

Deno.test("imports point down", () => {
  assert(LOCAL.length > 300);
  assertEquals(
    LOCAL.filter(([from, to]) =>
      roomOf(from) !== roomOf(to) && floorOf(to) <= floorOf(from)
    ),
    [],
  );
});

Deno.test("no file imports itself by way of others", () => {
  // What imports nothing that is left cannot be on a circle.
  let left = LOCAL;
  for (let before = Infinity; left.length < before;) {
    before = left.length;
    const importers = new Set(left.map(([from]) => from));
    left = left.filter(([, to]) => importers.has(to));
  }
  assertEquals(left, []);
});

Deno.test("CommonError imports neither a driver's matcher nor the strict log", () => {
  const reached = new Set(["errors/catalogue/common_error.ts"]);
  for (const file of reached) {
    for (const [from, to] of LOCAL) if (from === file) reached.add(to);
  }
  assert(reached.has("errors/redact/hide_secrets/_policy.ts"));
  assertEquals(
    [...reached].filter((it) =>
      /^errors\/(wrap|serialize|redact\/show_safe)\//.test(it)
    ),
    [],
  );
});

Deno.test("one module reaches another through its mod.ts and its internal.ts alone", () => {
  assertEquals(
    LOCAL.filter(([from, to]) =>
      moduleOf(from) !== moduleOf(to) &&
      !/^(internal\/.*|\w+\/(mod|internal)\.ts)$/.test(to)
    ),
    [],
  );
});

Deno.test("a package is imported only where it belongs", () => {
  const used = IMPORTS.filter(([, to]) => !to.endsWith(".ts")).map((
    [from, to],
  ) => `${moduleOf(from)} ${to.replace(/:.*/, ":")}`);
  assertEquals([...new Set(used)].sort(), [
    "middleware hono",
    "schemaql graphql",
    "scripts node:",
  ]);
});

// JSR writes declarations with no `export {}`, in which a private type counts as
// exported. Two of one name then collide where `export *` joins their files.
Deno.test("the files that the root entry joins declare no name twice", () => {
  const files = new Set(["mod.ts"]);
  const names = [];
  for (const file of files) {
    const text = read(file);
    for (const [, to] of text.matchAll(/^export (?:type )?\* from "(.+)";/gm)) {
      files.add(join(dirname(file), to));
    }
    const declared = text.matchAll(
      /^(?:export )?(?:type|interface|class) (\w+)/gm,
    );
    names.push(...[...declared].map(([, name]) => name));
  }
  assert(names.length > 100);
  assertEquals(names.filter((it, at) => names.indexOf(it) !== at), []);
});
