import {
  httpError,
  NotFoundError,
  UnauthorizedError,
  ValidationError,
} from "@barback/kit/errors";
import { formatGraphQLError } from "@barback/kit/middleware";
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertStringIncludes,
} from "@std/assert";
import { GraphQLError } from "graphql";
import { graphql16 } from "../support/versions.ts";
import { GRAPHQL_SERVERS, graphqlServer } from "../support/graphql_servers.ts";

const rejecting = (thrown) => () => Promise.reject(thrown);
const MASKED = { code: "INTERNAL_SERVER_ERROR", status: 500 };

for (const [name, create] of Object.entries(GRAPHQL_SERVERS)) {
  Deno.test(`${name}: a resolver's error keeps its place, and gets a code`, async () => {
    await using server = graphqlServer(create);
    const ask = async (thrown) =>
      (await server.ask("{ text }", rejecting(thrown))).error;
    assertEquals(await ask(new NotFoundError()), {
      message: "Resource not found.",
      locations: [{ line: 1, column: 3 }],
      path: ["text"],
      extensions: { code: "NOT_FOUND", status: 404 },
    });
    for (
      const [status, code] of [
        [400, "BAD_USER_INPUT"],
        [401, "UNAUTHENTICATED"],
        [403, "FORBIDDEN"],
        [418, "IM_A_TEAPOT"],
        [429, "TOO_MANY_REQUESTS"],
        [470, "BAD_REQUEST"],
        [502, "BAD_GATEWAY"],
      ]
    ) {
      assertEquals((await ask(httpError(status))).extensions, { code, status });
    }
    const invalid = await ask(
      new ValidationError({ issues: [{ message: "Bad", path: ["a"] }] }),
    );
    assertEquals(invalid.extensions, {
      code: "BAD_USER_INPUT",
      status: 422,
      errors: [{ detail: "Bad", pointer: "#/a" }],
    });
    assertEquals(
      (await ask(new GraphQLError("Meant", { extensions: { code: "MINE" } })))
        .message,
      "Meant",
    );
  });

  Deno.test(`${name}: bugs and results that fail serialization are masked`, async () => {
    await using server = graphqlServer(create);
    for (
      const [query, resolve] of [
        ["{ text }", rejecting(new TypeError("PRIVATE"))],
        ["{ text }", rejecting({ a: "PRIVATE" })],
        ["{ text }", () => ({ a: "PRIVATE" })],
        ...["int", "colour", "code"].map((
          field,
        ) => [`{ ${field} }`, () => "PRIVATE"]),
        ["{ any { __typename } }", () => ({ __typename: "PRIVATE" })],
      ]
    ) {
      const { error, bytes } = await server.ask(query, resolve);
      assertEquals([error.message, error.extensions], [
        "Internal Server Error",
        MASKED,
      ]);
      assert(!bytes.includes("PRIVATE"));
    }
  });

  Deno.test(`${name}: syntax, validation and variable errors pass`, async () => {
    await using server = graphqlServer(create);
    assertStringIncludes((await server.ask("{")).error.message, "Syntax Error");
    assertStringIncludes(
      (await server.ask("{ txt }")).error.message,
      'Cannot query field "txt"',
    );
    assertStringIncludes(
      (await server.ask("query ($c: Code) { text(code: $c) }", null, { c: 1 }))
        .error.message,
      "Code cannot represent 1",
    );
  });
}

Deno.test("graphql-yoga: an error in making the context follows the policy", async () => {
  for (
    const [thrown, message, extensions] of [
      [new UnauthorizedError("Who?"), "Who?", {
        code: "UNAUTHENTICATED",
        status: 401,
      }],
      [new Error("PRIVATE"), "Internal Server Error", MASKED],
    ]
  ) {
    await using server = graphqlServer(
      GRAPHQL_SERVERS["graphql-yoga"],
      rejecting(thrown),
    );
    assertEquals((await server.ask("{ text }")).error, { message, extensions });
  }
});

Deno.test("formatGraphQLError() answers in the caller's copy of graphql, and takes expose", async () => {
  const { errors } = await graphql16.graphql({
    schema: graphql16.buildSchema("type Query { a: Int }"),
    source: "{ a }",
    rootValue: { a: rejecting(new Error("bug")) },
  });
  const [masked] = errors.map(formatGraphQLError);
  assertInstanceOf(masked, graphql16.GraphQLError);
  assertEquals([masked.message, masked.path, masked.originalError], [
    "Internal Server Error",
    ["a"],
    undefined,
  ]);
  assertEquals(formatGraphQLError(errors[0], { expose: true }).message, "bug");
});
