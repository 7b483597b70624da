import assert from "node:assert/strict";
import test from "node:test";
import {
  errorFromGraphQL,
  errorFromResponse,
  formatGraphQLError,
  graphqlErrorHandler,
  TooManyRequestsError,
} from "@barback/kit";
import { GraphQLScalarType } from "graphql";
import { DETAILS, MESSAGE, outOfStock, OutOfStockError } from "./defined.ts";
import { serveApollo } from "./serve_apollo.mjs";

const fail = () => {
  throw new Error("PRIVATE");
};

const API = {
  typeDefs: `scalar Code
    union Any = Query
    type Query {
      order: ID, limited: ID, bug: ID, text: ID, upstream: ID
      int: Int, code(of: Code): Code, any: Any
    }`,
  resolvers: {
    Code: new GraphQLScalarType({
      name: "Code",
      serialize: fail,
      parseValue: fail,
      parseLiteral: fail,
    }),
    Any: { __resolveType: fail },
    Query: {
      order: () => Promise.reject(outOfStock()),
      limited: () =>
        Promise.reject(new TooManyRequestsError({ retryAfter: 3 })),
      bug: fail,
      text: () => Promise.reject("PRIVATE"),
      async upstream() {
        throw await errorFromResponse(new Response("PRIVATE", { status: 401 }));
      },
      int: () => "PRIVATE",
      code: () => 1,
      any: () => ({}),
    },
  },
  includeStacktraceInErrorResponses: true,
};

for (
  const [name, formatError] of Object.entries({
    "formatGraphQLError": formatGraphQLError,
    "graphqlErrorHandler()": graphqlErrorHandler({ withError() {} }),
  })
) {
  test(`${name}: a defined error arrives with its class, details and path`, async (t) => {
    const ask = await serveApollo(t, { ...API, formatError });
    const reply = await ask("{ order }");
    const error = errorFromGraphQL(reply.errors[0], {
      classes: [OutOfStockError],
    });
    assert.deepEqual(
      [
        reply.status,
        error.constructor,
        error.message,
        error.details,
        error.path,
      ],
      [200, OutOfStockError, MESSAGE, DETAILS, ["order"]],
    );
    assert.doesNotMatch(JSON.stringify(reply), /PRIVATE|stacktrace|http/);
  });

  test(`${name}: nothing private leaves any place where user code runs`, async (t) => {
    const ask = await serveApollo(t, { ...API, formatError });
    const askWithBadContext = await serveApollo(
      t,
      { ...API, formatError },
      fail,
    );
    const replies = await Promise.all([
      ..."bug text upstream int code any{__typename} code(of:1) nothing {"
        .split(" ").map((it) => ask(`{ ${it} }`)),
      ask("query ($of: Code) { code(of: $of) }", { of: 1 }),
      ask("query ($of: Code = 1) { code(of: $of) }"),
      askWithBadContext("{ order }"),
    ]);
    for (const reply of replies) {
      assert.equal(reply.errors.length, 1);
      assert.doesNotMatch(JSON.stringify(reply), /PRIVATE|stacktrace/);
    }
  });

  test(`${name}: a client's mistake keeps its message and its 400`, async (t) => {
    const ask = await serveApollo(t, { ...API, formatError });
    for (
      const [query, variables, words] of [
        ["{ nothing }", {}, /Cannot query field "nothing"/],
        ["{", {}, /Syntax Error/],
        ["query ($of: Code) { code(of: $of) }", { of: 1 }, /"\$of"/],
        ["query A { bug } query B { bug }", {}, /operation name/],
        ["", {}, /non-empty `query`/],
      ]
    ) {
      const { status, errors } = await ask(query, variables);
      assert.match(errors[0].message, words);
      assert.equal(status, 400, query);
    }
  });
}

test("graphqlErrorHandler() takes its options, and logs what was thrown once", async (t) => {
  const logged = t.mock.method(console, "error", () => {}).mock;
  const formatError = graphqlErrorHandler({
    errorId: () => "id",
    relay: false,
  });
  const ask = await serveApollo(t, { ...API, formatError });
  const extensionsOf = async (query) => (await ask(query)).errors[0].extensions;

  assert.deepEqual(await extensionsOf("{ bug }"), {
    code: "INTERNAL_SERVER_ERROR",
    status: 500,
    errorId: "id",
  });
  const { name, retryAfter } = await extensionsOf("{ limited }");
  assert.deepEqual([name, retryAfter], ["TooManyRequestsError", 3]);
  assert.deepEqual(logged.calls.map((it) => `${it.arguments}`), [
    "[errorId id],Error: PRIVATE",
  ]);
  assert.equal((await extensionsOf("{ upstream }")).status, 502);
});
