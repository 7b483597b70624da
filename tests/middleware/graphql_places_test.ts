// Every place where a GraphQL server runs the app's code, with each way to fail there.

import {
  AuthenticationRequiredError,
  BadRequestError,
  TooManyRequestsError,
} from "@barback/kit/errors";
import {
  formatGraphQLError,
  graphqlErrorHandler,
  yogaErrorHandler,
} from "@barback/kit/middleware";
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { GraphQLError, GraphQLScalarType } from "graphql";
import { captureErrors } from "../support/console.ts";
import { serve } from "../support/servers.ts";
import { YOGAS } from "../support/versions.ts";

/** The request that reaches each place. */
const PLACES = {
  context: ["{ text }"],
  resolver: ["{ text }"],
  serialize: ["{ code }"],
  resolveType: ["{ any { __typename } }"],
  subscribe: ["subscription { tick }"],
  stream: ["subscription { tick }"],
  event: ["subscription { tick }"],
  variable: ["query ($c: Code) { text(code: $c) }", { c: 1 }],
  literal: ["{ text(code: 1) }"],
  default: ["query ($c: Code = 1) { text(code: $c) }"],
  plugin: ["{ text }"],
};
const INPUTS = ["variable", "literal", "default"];

/** Has the server throw `thrown` at one place, and gives its answer. */
async function failAt({ createSchema, createYoga }, setUp, place, thrown) {
  const at = (here, value) => {
    if (place === here) throw thrown;
    return value;
  };
  const schema = createSchema({
    typeDefs: `scalar Code  type Thing { id: ID }  union Any = Thing
      type Query { text(code: Code): String, code: Code, any: Any }
      type Subscription { tick: Int }`,
    resolvers: {
      Code: new GraphQLScalarType({
        name: "Code",
        serialize: (value) => at("serialize", value),
        parseValue: (value) => at("variable", value),
        parseLiteral: () => at("literal", at("default", 1)),
      }),
      Any: { __resolveType: () => at("resolveType", "Thing") },
      Query: {
        text: () => at("resolver", "a"),
        code: () => 1,
        any: () => ({}),
      },
      Subscription: {
        tick: {
          subscribe: () =>
            at(
              "subscribe",
              async function* () {
                yield 1;
                at("stream");
              }(),
            ),
          resolve: (value) => at("event", value),
        },
      },
    },
  });
  const plugins = [...setUp.plugins ?? [], {
    onExecute: () => void at("plugin"),
  }];
  const yoga = createYoga({
    schema,
    context: () => at("context", {}),
    ...setUp,
    plugins,
  });
  await using server = serve((request) => yoga.fetch(request));
  const [query, variables] = PLACES[place];
  const response = await fetch(`${server.url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query, variables }),
  });
  const text = await response.text();
  const [error] = JSON.parse(/\{.*"errors".*/.exec(text)[0]).errors;
  return { status: response.status, headers: response.headers, text, error };
}

const masking = (maskError) => ({
  logging: false,
  maskedErrors: { maskError },
});

for (const [version, yoga] of YOGAS) {
  for (
    const [name, setUp] of Object.entries({
      "formatGraphQLError()": masking(formatGraphQLError),
      "graphqlErrorHandler()": masking(graphqlErrorHandler()),
      "yogaErrorHandler()": { plugins: [yogaErrorHandler()] },
    })
  ) {
    const test = (title, body) =>
      Deno.test(`${name} on ${version} ${title}`, async () => {
        using console = captureErrors();
        await body(
          (place, thrown) => failAt(yoga, setUp, place, thrown),
          console.logged,
        );
      });
    // Validation never reaches maskError.
    const places = Object.keys(PLACES).filter((it) =>
      setUp.plugins || it !== "literal" && it !== "default"
    );

    test("masks a bug in every place", async (ask, logged) => {
      for (const place of places) {
        for (
          const thrown of [
            new Error("PRIVATE"),
            Object.assign(new TypeError("PRIVATE"), {
              extensions: { code: "PRIVATE" },
            }),
            "PRIVATE",
            { message: "PRIVATE" },
          ]
        ) {
          logged.length = 0;
          const { text, error } = await ask(place, thrown);
          assert(!/PRIVATE|"http"/.test(text), `${place}: ${text}`);
          const isInput = INPUTS.includes(place);
          assertEquals(
            error.extensions.status,
            isInput ? 400 : 500,
            `${place}: ${text}`,
          );
          if (thrown instanceof Error) {
            const isLogged = !isInput && name !== "formatGraphQLError()";
            assertEquals(logged, isLogged ? [thrown] : [], place);
          }
        }
      }
    });

    test("treats a stream's GraphQLError as a resolver's", async (ask) => {
      const bare = await ask("stream", new GraphQLError("PRIVATE"));
      assertEquals(bare.error.message, "Internal Server Error");
      const coded = await ask(
        "stream",
        new GraphQLError("Meant", { extensions: { code: "MINE" } }),
      );
      assertEquals(coded.error.message, "Meant");
    });

    test("names the variable, and passes what a scalar means to say", async (ask) => {
      const { status, error } = await ask("variable", new Error("PRIVATE"));
      assertEquals([status, error.message], [
        400,
        'Variable "$c" got an invalid value.',
      ]);
      for (const place of places.filter((it) => INPUTS.includes(it))) {
        for (
          const thrown of [
            new GraphQLError("Meant"),
            new BadRequestError("Meant"),
          ]
        ) {
          assertStringIncludes(
            (await ask(place, thrown)).error.message,
            "Meant",
          );
        }
      }
    });

    test("gives the response the status of the context's error, and not of a field's", async (ask) => {
      const thrown = new AuthenticationRequiredError({ challenge: "Basic" });
      const whole = await ask("context", thrown);
      assertEquals([whole.status, whole.headers.get("www-authenticate")], [
        401,
        "Basic",
      ]);
      const limited = await ask(
        "context",
        new TooManyRequestsError({ retryAfter: 3 }),
      );
      assertEquals([limited.status, limited.headers.get("retry-after")], [
        429,
        "3",
      ]);
      const field = await ask("resolver", thrown);
      assertEquals([field.status, field.headers.get("www-authenticate")], [
        200,
        null,
      ]);
    });
  }

  Deno.test(`yogaErrorHandler() on ${version} gives its callbacks the context`, async () => {
    const seen = [];
    const plugins = [yogaErrorHandler({
      errorId: (_, { request }) => request.method,
      withError: (error, { request }, outcome) =>
        seen.push([error.message, request.url, outcome]),
    })];
    const { error } = await failAt(
      yoga,
      { plugins },
      "resolver",
      new Error("bug"),
    );
    assertEquals(error.extensions.errorId, "POST");
    const [[message, url, outcome], ...more] = seen;
    assertEquals([message, outcome, more], ["bug", {
      status: 500,
      errorId: "POST",
    }, []]);
    assertMatch(url, /\/graphql$/);
  });
}
