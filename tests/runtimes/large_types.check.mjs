// The largest types and schemas that the manual says the compiler reads.

import path from "node:path";
import test from "node:test";
import { CONSUMER, CURRENT, run, tool, writeFolder } from "./support.mjs";

const many = (length, write) =>
  Array.from({ length }, (_, at) => write(at)).join("");

const tree = {
  Wide: { model: `{ ${many(5000, (at) => `f${at}: Int! `)} }` },
  Long: { kind: "enum", model: `{ ${many(5000, (at) => `V${at} `)} }` },
  Wordy: { model: `{\n${many(5000, (at) => `  // line ${at}\n`)} a: Int! }` },
};
const linked = `interface Node { id: ID! }\ntype Query { node: Node }\n${
  many(1200, (at) =>
    `type T${at} ${at % 500 ? "" : "implements Node"} { id: ID! }\n`)
}`;

const MAIN =
  `import type { Complete, Infer, Resolvers } from "@barback/kit/schemaql";
const tree = ${JSON.stringify(tree)} as const;
type Api = Infer<typeof tree, { strict: true }>;
export const wide: Api["Wide"]["f4999"] = 1;
export const long: Api["Long"] = "V4999";
export const wordy: Api["Wordy"] = { a: 1 };
const linked = ${JSON.stringify(linked)};
export const resolvers: Resolvers<typeof linked> = { Node: { __resolveType: () => "T1000" } };
({ Query: { node: () => null }, Node: { __resolveType: () => "T0" } }) satisfies Complete<typeof linked>;
// @ts-expect-error: none of them is unknown
export const wrong: Api["Wide"]["f4999"] | Api["Long"] | Api["Wordy"] = true;
// @ts-expect-error: it does not implement Node
export const other: Resolvers<typeof linked> = { Node: { __resolveType: () => "T1" } };`;

for (const [name, app] of [["5.9", CONSUMER], ["the latest", CURRENT]]) {
  test(`5,000 fields, values and lines of comment compile on TypeScript ${name}`, () => {
    const dir = writeFolder(path.join(app, "large"), { "main.mts": MAIN });
    run(
      tool("tsc", app),
      "--noEmit --strict --skipLibCheck --module nodenext main.mts".split(" "),
      dir,
    );
  });
}
