// The compiler's cost for a schema with a resolver for every type, on `Resolvers`
// and on what graphql-codegen writes. It checks the built package, and takes the
// numbers of types as its arguments.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as typescriptResolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";
import { barback } from "./load.mjs";
import { median } from "./measure.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const TSC = path.join(HERE, "../../node_modules/typescript/bin/tsc");
const ROUNDS = 3;

/** Twelve fields, in the style of the docs. */
const model = (i, length) =>
  `{
    id: ID!           // never changes
    name: String!     // what it is called
    summary: String
    count: Int!
    weight: Float
    isActive: Boolean!
    tags: [String!]!
    scores: [Int]
    createdAt: String! @deprecated(reason: "Use the log.")
    next: Type${(i + 1) % length}
    others: [Type${(i * 7) % length}!]!
    label(prefix: String! = "a", like: Type${i}): String!  // worked out
  }`;

function project(length) {
  const names = Array.from({ length }, (_, i) => `Type${i}`);
  const tree = Object.fromEntries(
    names.map((it, i) => [it, { model: model(i, length) }]),
  );
  const resolvers = names.map((name) =>
    `export const of${name} = {
      label: (source, { prefix, like }) => prefix + source.name + like?.count,
    } satisfies Resolve["${name}"];`
  ).join("\n");
  const ours =
    `import { defineType, type Infer, type Resolvers } from "../../../esm/schemaql/mod.js";
    ${
      names.map((it) =>
        `const ${it} = defineType({ model: \`${tree[it].model}\` });`
      ).join("\n")
    }
    type Tree = { ${names.map((it) => `${it}: typeof ${it}`).join("; ")} };
    type Resolve = Resolvers<Tree, { nonNull: "both" }>;
    export const name: Infer<Tree>["InputType0"]["name"] = "";
    ${resolvers}`;
  return { sdl: barback.schemaQL(tree, { nonNull: "both" }), ours, resolvers };
}

function generate(sdl) {
  return codegen({
    filename: "generated.ts",
    schema: parse(sdl),
    documents: [],
    config: {},
    plugins: [{ typescript: {} }, { typescriptResolvers: {} }],
    pluginMap: { typescript, typescriptResolvers },
  });
}

function check(file) {
  const flags =
    "--noEmit --strict --skipLibCheck --module nodenext --target es2022 --lib es2022 --types graphql --extendedDiagnostics";
  const report = execFileSync(
    process.execPath,
    ["--max-old-space-size=8192", TSC, ...flags.split(" "), file],
    { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] },
  );
  const figure = (name) =>
    Number(new RegExp(`^${name}: +([\\d.]+)`, "m").exec(report)[1]);
  return { count: figure("Instantiations"), seconds: figure("Total time") };
}

const sizes = process.argv.length > 2
  ? process.argv.slice(2).map(Number)
  : [20, 200, 2000];
// Here, so that the files find graphql.
const dir = fs.mkdtempSync(path.join(HERE, "types-"));
try {
  console.log(
    "| types | instantiations | time | codegen's | its time | ratio |",
  );
  console.log("| --- | --- | --- | --- | --- | --- |");
  for (const size of sizes) {
    const { sdl, ours, resolvers } = project(size);
    const files = [
      ours,
      `${await generate(sdl)}\ntype Resolve = Resolvers;\n${resolvers}`,
    ].map((text, at) => {
      const file = path.join(dir, `${at}.mts`);
      fs.writeFileSync(file, text);
      return file;
    });
    const rounds = Array.from({ length: ROUNDS }, () => files.map(check));
    const cells = [0, 1].flatMap((at) => [
      rounds[0][at].count.toLocaleString("en"),
      `${median(rounds.map((it) => it[at].seconds))} s`,
    ]);
    const ratio = median(rounds.map(([a, b]) => a.seconds / b.seconds));
    console.log(`| ${size} | ${cells.join(" | ")} | ${ratio.toFixed(2)}× |`);
  }
} finally {
  fs.rmSync(dir, { recursive: true });
}
