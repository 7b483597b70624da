// The handlers on the real frameworks, and what each adds to a bundle.

import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import test from "node:test";
import { gzipSync } from "node:zlib";
import { openEditor } from "../support/language_service.mjs";
import {
  bundle,
  CONSUMER,
  CURRENT,
  HERE,
  NODE,
  OLDEST,
  run,
  runTests,
  tool,
  writeFolder,
} from "./support.mjs";

for (const file of ["handlers.mjs", "nest_servers.mjs", "loopback.mjs"]) {
  fs.cpSync(path.join(HERE, "current", file), path.join(OLDEST, file));
}

for (
  const [title, app, file] of [
    [
      "the latest Express, Fastify and NestJS pass the table for HTTP",
      CURRENT,
      "handlers.mjs",
    ],
    ["the oldest pass it too", OLDEST, "handlers.mjs"],
    [
      "Apollo Server and NestJS's resolvers follow the policy",
      CURRENT,
      "graphql_handlers.mjs",
    ],
  ]
) {
  test(title, () => runTests(file, app));
}

test("each handler fits its framework's types", () => {
  const flags =
    "--strict --skipLibCheck --module nodenext --types node --declaration --emitDeclarationOnly --outDir handler_types";
  run(
    NODE,
    [tool("tsc", CURRENT), ...flags.split(" "), "handler_types.ts"],
    CURRENT,
  );
});

test("an editor strikes through an older handler that is not strict", () => {
  const calls = [
    "errorHandler(…)",
    "notFoundHandler(…)",
    "withErrorHandler(…)",
    "graphqlErrorHandler(…)",
    "catchStreamErrors(c, () => {}, …)",
  ];
  const lines = [
    `import { ${
      calls.map((it) => it.split("(")[0])
    } } from "@barback/kit/middleware";`,
    'declare const c: import("hono").Context;',
    ...["{ strict: true }", "{}"].flatMap((options) =>
      calls.map((it) => it.replace("…", options))
    ),
  ];
  const dir = writeFolder(path.join(CONSUMER, "deprecated"), {
    "main.mts": lines.join("\n"),
  });
  const ts = createRequire(path.join(dir, "main.js"))("typescript");
  const editor = openEditor(ts, dir, ["main.mts"], { lib: ["es2022", "dom"] });
  assert.deepEqual(
    editor.deprecations("main.mts").map((it) => lines[it]),
    lines.slice(-calls.length),
  );
});

/** A text that only one handler's own code has. */
const MARKS = {
  honoErrors: "bodyCache",
  expressErrors: '"expressErrors"',
  fastifyErrors: "validationContext",
  nestErrors: "getArgs",
  fetchErrors: '"fetchErrors"',
  yogaErrors: "onPluginInit",
  apolloErrors: "contextCreationDidFail",
};
const withOneClass = (handler) =>
  bundle(`export { ${handler} } from "@barback/kit/middleware";
    export { NotFoundError } from "@barback/kit/errors";`);
const sizeOf = (code) => gzipSync(code, { level: 9 }).length;

test("a bundle with one handler holds no other, and no driver", (t) => {
  for (const handler of Object.keys(MARKS)) {
    const code = withOneClass(handler);
    t.diagnostic(`${handler}: ${sizeOf(code)} bytes`);
    const held = Object.keys(MARKS).filter((it) => code.includes(MARKS[it]));
    assert.deepEqual(held, [handler]);
    assert.doesNotMatch(code, /40P01/);
  }
  const withMapper = withOneClass("honoErrors, mapDuplicateKey");
  t.diagnostic(`honoErrors and mapDuplicateKey: ${sizeOf(withMapper)} bytes`);
  assert.match(withMapper, /40P01/);
});

test("the handlers for Hono stay within their sizes", (t) => {
  for (
    const [handler, limit] of [["honoErrors", 24_800], ["errorHandler", 29_000]]
  ) {
    const size = sizeOf(withOneClass(handler));
    t.diagnostic(`${handler}: ${size} bytes`);
    assert.ok(size <= limit, `${handler}: ${size} bytes`);
  }
});
