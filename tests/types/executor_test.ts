// graphql's executor is the oracle of the types: a program must compile exactly if its
// query gives the right data. Each row of executor/ is one program:
//
// - `sdl`, `resolvers`, and perhaps `declarations`, type `options` and a `config`;
// - `query`, `variables`, and the `data` that its author wants;
// - `refused`: a part of the compile error, if it must not compile;
// - `worksInFolder`: `refused` holds only for maps, since `schemaConfig()` makes it work;
// - `differs`: the reason, if the types differ from the executor on purpose;
// - `atStartUp`: `schemaConfig()` must refuse it in the same words;
// - `onlyAtStartUp`: its query would work, but `schemaConfig()` refuses it in these words.

import { schemaConfig } from "@barback/kit/schemaql";
import { makeExecutableSchema } from "@graphql-tools/schema";
import { assert, assertEquals } from "@std/assert";
import { join, toFileUrl } from "@std/path";
import { execute, parse, subscribe, validateSchema } from "graphql";
import { barback, barbackInProcess } from "../support/cli.ts";
import { folder, ROOT } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";
import { DIFFERENCES } from "./executor/differences.ts";
import { PROGRAMS } from "./executor/programs.ts";
import { VALUES } from "./executor/values.ts";

const ROWS = Object.entries({ ...VALUES, ...PROGRAMS });
const SCHEMAS = [...new Set(ROWS.map(([, row]) => row.sdl))];

const LIBRARIES = {
  DataLoader: 'import DataLoader from "dataloader";',
  DateTimeResolver: 'import { DateTimeResolver } from "graphql-scalars";',
  GraphQLScalarType: 'import { GraphQLScalarType } from "graphql";',
  withFilter: 'import { withFilter } from "graphql-subscriptions";',
};

function isParsable(sdl) {
  try {
    return Boolean(parse(sdl));
  } catch {
    return false;
  }
}

/** The lines of a row's file that belong to each way of checking it. */
const LINES = {
  plain: [1],
  folder: [2, 3],
  maps: [2, 4],
  codegen: [5, 6],
  IsComplete: [2, 7],
};

function programOf(
  { sdl, resolvers, declarations = "", options = "{}", config = {} },
  at,
  isGenerated,
) {
  const text = JSON.stringify(sdl);
  const imports = Object.entries(LIBRARIES)
    .filter(([name]) => `${declarations}${resolvers}`.includes(name));
  // The index refuses a syntax error itself, so such SDL is a string in the tree.
  const file = isParsable(sdl) ? `Tree["s${SCHEMAS.indexOf(sdl)}"]` : text;
  return `export const plain = () => (${resolvers}) satisfies Complete<${text}, Options>;
    export const inFolder = () => (${resolvers}) satisfies Resolvers<Types, Options>;
    (tree: Folder) => tree satisfies Complete<Folder, Options>;
    (maps: Maps) => maps satisfies Complete<Types, Options, Maps>;
    export const generated = () => (${
    isGenerated ? resolvers : "{}"
  }) satisfies Generated.Resolvers;
    true satisfies Generated.IsComplete<ReturnType<typeof generated>>;
    true satisfies IsComplete<Types, Options, Maps>;
    import type { Complete, IsComplete, Resolvers } from "@barback/kit/schemaql";
    import type * as Generated from "./types${at}.ts";
    import type { Tree } from "./tree.ts";
    ${imports.map(([, line]) => line).join("\n")}
    ${declarations}
    export type Options = ${options} & ${JSON.stringify(config)};
    type Types = { "schema.config": { strict: true }; schema: ${file} };
    type Folder = Types & { "schema.resolvers": ReturnType<typeof inFolder> };
    type Maps = ReturnType<typeof inFolder>[];`;
}

/** Stands in for the output of `barback codegen`, where the command refuses the SDL. */
const NO_TYPES =
  "export type Resolvers = {}; export type IsComplete<_> = true;";

/** Writes a row's program and its generated types. Gives whether the command took the SDL. */
async function writeRow(dir, row, at) {
  const [sdl, program, types] = [
    `row${at}.graphql`,
    `row${at}.ts`,
    `types${at}.ts`,
  ];
  await dir.write(sdl, row.sdl);
  await dir.write(program, programOf(row, at, true));
  const { code } = await barbackInProcess(
    ...["codegen", dir.at(sdl)],
    ...["--options", dir.at(program), "--out", dir.at(types)],
  );
  if (code === 0) return true;
  await dir.write(program, programOf(row, at, false));
  await dir.write(types, NO_TYPES);
  return false;
}

/** Compiles all rows as one program, and gives each error with its row and line. */
async function compileErrors(dir) {
  const { stderr } = await deno(["check", ...CONFIG, dir.path]);
  return stderr.split(/^(?=TS\d+ )/m).map((text) => {
    const [, row, line] = /^ {4}at .*\/row(\d+)\.ts:(\d+)/m.exec(text) ?? [];
    assert(Object.values(LINES).flat().includes(Number(line)), text);
    // The quoted line of the program is no part of the message.
    const message = text.replace(/^.*\n *[~^]+$/gm, "");
    return { row: Number(row), line: Number(line), message };
  });
}

/** Whether a server gives the row's data, and what stopped it from starting. */
async function outcomeOf({ query, variables, data }, configure) {
  let schema;
  try {
    schema = makeExecutableSchema(configure());
    if (validateSchema(schema).length > 0) return { works: false };
  } catch (error) {
    return { works: false, startUp: error.message };
  }
  const request = { schema, document: parse(query), variableValues: variables };
  let result = await (query.startsWith("subscription") ? subscribe : execute)(
    request,
  );
  if (result.next) result = (await result.next()).value ?? {};
  const failures = result.errors?.filter((it) => it.message !== "on purpose");
  try {
    const isRight = JSON.stringify(result.data) === JSON.stringify(data);
    return { works: isRight && !failures?.length };
  } catch {
    return { works: false };
  }
}

/** How the compiler, the executor and the row disagree about one way of checking it. */
function* disagreements(row, way, message, { works, startUp = "" }) {
  const compiles = message === "";
  const refused = way === "folder" && row.worksInFolder ? "" : row.refused;
  const wanted = refused?.[way === "plain" ? "plain" : "folder"] ?? refused;
  if (wanted ? !message.includes(wanted) : !compiles) {
    yield `wanted ${wanted || "no error"}, and got: ${message}`;
  }
  if (way === "folder" && (row.atStartUp || row.onlyAtStartUp)) {
    if (!startUp.includes(row.onlyAtStartUp ?? wanted)) {
      yield `start-up said: ${startUp}`;
    }
  } else if (
    (compiles !== works) !== Boolean(row.differs ?? row.onlyAtStartUp)
  ) {
    yield `compiles: ${compiles}, works: ${works} ${startUp}`;
  }
}

Deno.test("a program compiles exactly if its query gives the right data", async () => {
  await using dir = await folder(Object.fromEntries(
    SCHEMAS.map((sdl, at) => [`sdl/s${at}.graphql`, sdl])
      .filter(([, sdl]) => isParsable(sdl)),
  ));
  const isGenerated = [];
  for (const [at, [, row]] of ROWS.entries()) {
    isGenerated.push(await writeRow(dir, row, at));
  }
  const index = "index sdl --extensions graphql --out tree.ts".split(" ");
  assertEquals((await barback(dir, ...index)).code, 0);
  const errors = await compileErrors(dir);

  const found = [];
  for (const [at, [name, row]] of ROWS.entries()) {
    const program = await import(toFileUrl(dir.at(`row${at}.ts`)).href);
    const { typeDefs } = await import(toFileUrl(dir.at(`types${at}.ts`)).href);
    const servers = {
      plain: () => ({ typeDefs: row.sdl, resolvers: program.plain() }),
      maps: () => ({ typeDefs: row.sdl, resolvers: [program.inFolder()] }),
      IsComplete: () => servers.maps(),
      codegen: () => ({ typeDefs, resolvers: program.generated() }),
      folder: () =>
        schemaConfig({
          "schema.config": { strict: true, ...row.config },
          "schema": row.sdl,
          "schema.resolvers": program.inFolder(),
        }),
    };
    for (const [way, lines] of Object.entries(LINES)) {
      if (way === "codegen" && !isGenerated[at]) {
        const { works } = await outcomeOf(row, servers.plain);
        if (works) found.push(`${name}: barback codegen refuses valid SDL`);
        continue;
      }
      const message = errors
        .filter((it) => it.row === at && lines.includes(it.line))
        .map((it) => it.message).join("");
      const outcome = await outcomeOf(row, servers[way]);
      for (const problem of disagreements(row, way, message, outcome)) {
        found.push(`${name} (${way}): ${problem}`);
      }
    }
  }
  assert(found.length === 0, found.join("\n"));
});

Deno.test("the docs list each difference that a row names", async () => {
  const page = await Deno.readTextFile(join(ROOT, "docs/schema-types.md"));
  const named = new Set(ROWS.map(([, row]) => row.differs));
  for (const phrase of Object.values(DIFFERENCES)) {
    assert(named.has(phrase), `No row has: ${phrase}`);
    assert(page.replace(/\s+/g, " ").includes(phrase), `Not listed: ${phrase}`);
  }
});
