// What a GraphQLError must not carry to a client, and what a query must not do to the log.

import { graphqlErrorHandler, yogaErrorHandler } from "@barback/kit/middleware";
import { assert, assertEquals, assertMatch } from "@std/assert";
import { buildSchema, GraphQLError } from "graphql";
import { createHandler } from "graphql-http/lib/use/fetch";
import { captureErrors } from "../support/console.ts";
import { YOGAS } from "../support/versions.ts";

const SDL = `input In { next: In }
  type Query { text(in: In): String, list: [Query], self: Query }`;

const SERVERS = {
  "graphql-http": (schema, options) =>
    createHandler({ schema, formatError: graphqlErrorHandler(options) }),
};
for (const [version, { createYoga }] of YOGAS) {
  SERVERS[`the plugin on ${version}`] = (schema, options) =>
    createYoga({
      schema,
      logging: "error",
      plugins: [yogaErrorHandler(options)],
    }).fetch;
  SERVERS[`maskError on ${version}`] = (schema, options) =>
    createYoga({
      schema,
      logging: false,
      maskedErrors: { maskError: graphqlErrorHandler(options) },
    }).fetch;
}

const fail = (error) => () => {
  throw error;
};
const withExtensions = (extensions) =>
  new GraphQLError("PRIVATE", { extensions });
const response = { url: "http://a/?key=PRIVATE", status: 401, body: "PRIVATE" };
const clientError = Object.assign(new Error(), {
  config: { url: "http://a/PRIVATE" },
});

for (const [name, create] of Object.entries(SERVERS)) {
  const ask = async (
    query,
    resolve,
    options = { strict: true },
    variables = "{}",
  ) => {
    using console = captureErrors();
    const schema = buildSchema(SDL);
    const { text, list, self } = schema.getQueryType().getFields();
    text.resolve = resolve;
    list.resolve = () => [{}, {}, {}];
    self.resolve = () => ({});
    const sent = await create(schema, options)(
      new Request("http://localhost/graphql", {
        method: "POST",
        headers: {
          "content-type": "application/json",
          "accept": "application/graphql-response+json",
        },
        body: `{ "query": ${
          JSON.stringify(query)
        }, "variables": ${variables} }`,
      }),
    );
    const body = await sent.text();
    return {
      status: sent.status,
      body,
      errors: JSON.parse(body).errors,
      log: console.lines,
    };
  };

  Deno.test(`${name} masks and logs a GraphQLError of another server, thrown or returned`, async () => {
    for (
      const [error, strictStatus] of [
        [withExtensions({ code: "UNAUTHENTICATED", response }), 502],
        [
          withExtensions({ code: "MINE", details: { error: clientError } }),
          502,
        ],
        ...[
          { config: { url: "/a", headers: { a: "PRIVATE" } } },
          { config: { url: "/a", auth: "PRIVATE" } },
          { request: { url: "/a", method: "POST", body: "PRIVATE" } },
          { request: { url: "http://user:PRIVATE@a/" } },
          { request: new Request("http://a/PRIVATE") },
          { response: { url: "http://a/PRIVATE" } },
        ].map((it) => [withExtensions({ code: "MINE", ...it }), 502]),
        [withExtensions({ code: "DOWNSTREAM_SERVICE_ERROR" }), 502],
        [withExtensions({ code: "INTERNAL_SERVER_ERROR" }), 500],
      ]
    ) {
      for (const resolve of [fail(error), () => error]) {
        for (const strict of [true, false]) {
          const { body, errors, log } = await ask("{ text }", resolve, {
            strict,
          });
          assert(!body.includes("PRIVATE"), body);
          assertEquals([errors[0].extensions.status, log.length], [
            strict ? strictStatus : 500,
            1,
          ]);
        }
      }
    }
  });

  Deno.test(`${name} sends an error's own extensions, without stacks and exceptions`, async () => {
    const bug = new Error("PRIVATE");
    const error = new GraphQLError("Meant", {
      extensions: {
        code: "MINE",
        at: new Date(0),
        stack: 64,
        stacktrace: ["PRIVATE"],
        exception: { sql: "PRIVATE" },
        trace: bug.stack,
        more: [{ id: 7, bug }, { message: "PRIVATE", stack: "Error" }],
      },
    });
    const { errors, log } = await ask("{ text }", fail(error));
    assertEquals([errors[0].message, errors[0].path, log], [
      "Meant",
      ["text"],
      [],
    ]);
    assertEquals(errors[0].extensions, {
      code: "MINE",
      at: "1970-01-01T00:00:00.000Z",
      stack: 64,
      more: [{ id: 7 }],
    });
  });

  Deno.test(`${name} logs a repeated failure once, with its count and its id`, async () => {
    const aliases = Array.from({ length: 200 }, (_, at) => `a${at}: text`);
    let calls = 0;
    const resolve = () => {
      throw new Error(calls++ === 0 ? "Rare" : "Common");
    };
    const { errors, log } = await ask(`{ ${aliases} list { text } }`, resolve);
    const ids = [...new Set(errors.map((it) => it.extensions.errorId))];
    assertEquals(errors.length, 203);
    assertEquals(log.map(([label, error]) => [label, error.message]), [
      [`[errorId ${ids[0]}]`, "Rare"],
      [`[errorId ${ids[1]}] [202 times in one request]`, "Common"],
    ]);
    assertEquals(ids.length, 2);
  });

  Deno.test(`${name} gives a 400 for a query that overflows the stack, and logs nothing`, async () => {
    const deep = 30_000;
    const fragments = Array.from(
      { length: deep / 2 },
      (_, at) => `fragment F${at} on Query { ...F${at + 1} }`,
    );
    const queries = {
      nesting: ["{self".repeat(deep) + "{text}" + "}".repeat(deep)],
      literal: [
        `{ text(in: ${"{next:".repeat(deep)}null${"}".repeat(deep)}) }`,
      ],
      variables: [
        "query ($in: In) { text(in: $in) }",
        `{"in":${'{"next":'.repeat(deep)}null${"}".repeat(deep)}}`,
      ],
      fragments: [
        `{ ...F0 } ${fragments.join(" ")} fragment F${
          deep / 2
        } on Query { text }`,
      ],
    };
    for (const [kind, [query, variables]] of Object.entries(queries)) {
      // graphql-http lets the failure of its own validation escape every hook.
      if (name === "graphql-http" && kind === "fragments") continue;
      const { errors, log, status } = await ask(
        query,
        () => "a",
        undefined,
        variables,
      );
      assertEquals([errors[0].extensions.status, log], [400, []], kind);
      if (name !== "graphql-http") assertEquals(status, 400, kind);
    }
  });

  Deno.test(`${name} still logs an endless recursion in a resolver`, async () => {
    const recurse = () => [recurse()];
    const { errors, log } = await ask("{ text }", recurse);
    assertEquals(errors[0].extensions.status, 500);
    assertMatch(log[0][1].message, /Maximum call stack/);
  });
}

Deno.test("graphqlErrorHandler() logs the same failure of two requests twice", async () => {
  using console = captureErrors();
  const formatError = graphqlErrorHandler({ strict: true });
  const error = new GraphQLError("", {
    path: ["a"],
    originalError: new Error("Bug"),
  });
  const ids = [error, error].map((it) => formatError(it).extensions.errorId);
  await Promise.resolve();
  assertEquals(console.logged, ids.map((it) => `[errorId ${it}]`));
});
