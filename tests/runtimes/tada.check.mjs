// gql.tada's own generated introspection judges `Introspection`.

import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import {
  CONSUMER,
  CURRENT,
  HERE,
  NODE,
  run,
  tool,
  writeFolder,
} from "./support.mjs";

const ON_TREE = [
  `query ($by: Filter!, $key: Key) { find(by: $by, key: $key) { __typename
    ... on Book { id title cells size printed old rank secret { hash } cover(width: 1) author { books { id } } }
    ... on Node { id } } }`,
  `query ($id: ID!) { author(id: $id) { books { nearest { __typename id ... on Author { id } } related { __typename } } } }`,
  `mutation ($book: InputBook!, $patch: PatchBook) { change(book: $book, patch: $patch) { title } }`,
  `subscription ($size: Size = SMALL) { added(size: $size) { size } }`,
];
const RENAMED = `schema { query: Root, mutation: Changes, subscription: Events }
  type Root { plan: Subscription! } type Subscription { cents: Int }
  type Changes { go(at: [Day!]!): Day } type Events { tick: Int! } scalar Day`;
const ON_RENAMED = [
  "{ plan { cents } }",
  "mutation ($at: [Day!]!) { go(at: $at) }",
  "subscription { tick }",
];

/** Each is its name, what `Introspection` is given, the options that print it, and the queries. */
const CASES = [
  ["input", "typeof tree", "{}", ON_TREE],
  ["strict", "typeof tree, { strict: true }", "{ strict: true }", ON_TREE],
  ["sdl", "typeof printed", "{ strict: true }", ON_TREE],
  ["renamed", "typeof printed", undefined, ON_RENAMED],
];

const GENERATE = `import fs from "node:fs";
import { schemaQL } from "@barback/kit";
import { minifyIntrospection, outputIntrospectionFile } from "@gql.tada/internal";
import { buildSchema, introspectionFromSchema } from "graphql";
import { tree } from "./tree.mts";
function write(name, sdl) {
  const introspection = minifyIntrospection(introspectionFromSchema(buildSchema(sdl)));
  const types = outputIntrospectionFile(introspection, { fileType: ".d.ts", shouldPreprocess: true }).split("import * as")[0];
  fs.writeFileSync(name + "_theirs.mts", types + "export const printed = " + JSON.stringify(sdl));
}
${
  CASES.map(([name, , options]) =>
    `write("${name}", ${
      options ? `schemaQL(tree, ${options})` : JSON.stringify(RENAMED)
    });`
  ).join("\n")
}`;

const verdict = ([name, given, , queries]) =>
  `import type { Introspection } from "@barback/kit/schemaql";
  import { initGraphQLTada, type ResultOf, type VariablesOf } from "gql.tada";
  import type { introspection, printed } from "./${name}_theirs.mjs";
  import type { tree } from "./tree.mjs";
  const ours = initGraphQLTada<{ introspection: Introspection<${given}>; scalars: { Day: Date } }>();
  const theirs = initGraphQLTada<{ introspection: introspection; scalars: { Day: Date } }>();
  /** Assignability overlooks an optional key that one side lacks, so all are made required. */
  type Exact<T> = T extends Date | string ? T : { [Key in keyof T]-?: [Exact<T[Key]>, undefined extends T[Key] ? 1 : 0] };
  type Both<Query> = Exact<[ResultOf<Query>, VariablesOf<Query>]>;
  declare function same<A, B>(a: A, b: B, verdict: [Both<A>, Both<B>] extends [Both<B>, Both<A>] ? true : false): void;
  ${
    queries.map((it) => `same(ours(\`${it}\`), theirs(\`${it}\`), true);`).join(
      "\n",
    )
  }
  // This check can fail.
  same(ours(\`${queries[0]}\`), theirs(\`${queries[1]}\`), false);`;

test("results and variables equal those from gql.tada's own introspection", () => {
  const files = Object.fromEntries(
    CASES.map((it) => [`${it[0]}.mts`, verdict(it)]),
  );
  const dir = writeFolder(path.join(CURRENT, "tada"), {
    ...files,
    "tree.mts": fs.readFileSync(path.join(HERE, "consumer/judged/tree.mts")),
    "generate.mjs": GENERATE,
  });
  run(NODE, ["generate.mjs"], dir);
  const flags = "--noEmit --strict --skipLibCheck --module nodenext".split(" ");
  for (const app of [CONSUMER, CURRENT]) {
    run(tool("tsc", app), [...flags, ...Object.keys(files)], dir);
  }
});
