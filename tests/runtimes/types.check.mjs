import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import {
  CONSUMER,
  CURRENT,
  npmInstall,
  OLDEST,
  ROOT,
  run,
  TARBALL,
  tool,
  WORK,
  writeFolder,
} from "./support.mjs";

const FLAGS =
  "--strict --exactOptionalPropertyTypes --noUncheckedIndexedAccess --declaration --emitDeclarationOnly --outDir out --module node16 --target es2022 --types node"
    .split(" ");

/** Compiles a folder of tests/types below `parent`, with the TypeScript of `app`. */
function compile(
  app,
  type,
  { folder = "consumer", parent = app, without = [], flags = [] } = {},
) {
  const dir = writeFolder(path.join(parent, `types_${folder}_${type}`), {
    "package.json": JSON.stringify({ type }),
  });
  const source = path.join(ROOT, "tests/types", folder);
  fs.cpSync(source, dir, { recursive: true });
  const files = fs.readdirSync(source).filter((it) => !without.includes(it));
  run(tool("tsc", app), [...FLAGS, ...flags, ...files], dir);
}

for (const type of ["module", "commonjs"]) {
  test(`a strict consumer compiles on TypeScript 5.9 and Hono 4, as ${type}`, () =>
    compile(CONSUMER, type));
}

test("it compiles on the latest TypeScript and Hono", () =>
  compile(CURRENT, "module"));

test("the programs for earlier releases compile, with their declaration files", () =>
  compile(CONSUMER, "module", {
    folder: "released",
    flags: ["--skipLibCheck"],
  }));

test("a strict consumer compiles on the oldest, where Hono's client cannot know the errors", () =>
  compile(OLDEST, "module", { without: ["defined.ts", "routes.ts"] }));

test("it compiles whole on the first Hono whose client can", () => {
  const parent = path.join(OLDEST, "typed_client");
  npmInstall(parent, TARBALL, "hono@4.10.0", "graphql@16.9.0");
  // That release's own declarations have an error.
  compile(OLDEST, "module", { parent, flags: ["--skipLibCheck"] });
});

test("every entry compiles without Hono, with its declarations checked", () => {
  const dir = path.join(WORK, "without_hono");
  npmInstall(dir, TARBALL, "graphql@16", "@types/node@20");
  fs.writeFileSync(
    path.join(dir, "main.mts"),
    `export * as kit from "@barback/kit";
    export * as express from "@barback/kit/middleware/express";
    import { catchErrors } from "@barback/kit/middleware";
    export const handler = catchErrors((request) => new Response(request.url));
    // @ts-expect-error: Hono is not installed
    export type { Hono } from "hono";`,
  );
  run(tool("tsc", CONSUMER), [...FLAGS, "main.mts"], dir);
});
