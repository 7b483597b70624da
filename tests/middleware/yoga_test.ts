import { DatabaseError, UnauthorizedError } from "@barback/kit/errors";
import { yogaErrorHandler } from "@barback/kit/middleware";
import { assert, assertEquals } from "@std/assert";
import { GraphQLError } from "graphql";
import { captureErrors } from "../support/console.ts";
import { serve } from "../support/servers.ts";
import { YOGAS } from "../support/versions.ts";

const refusal = () =>
  new GraphQLError("Sign in.", { extensions: { http: { status: 401 } } });
const fail = (error) => {
  throw error;
};
const aboutRow = () => fail(new GraphQLError("Not one: PRIVATE"));
const ROW = { secret: "PRIVATE" };
const BUG = new Error("PRIVATE");

const API = {
  typeDefs: `scalar Code  enum Colour { RED }
    type Thing { id: ID }  type Picky { id: ID }  type Angry { id: ID }
    union Any = Thing  union Odd = Thing
    type Query {
      thrown: Any, rejected: Picky, returned: Int, method: Thing, bug: Int
      int: Int, code: Code, colour: Colour, picky: Picky, angry: Angry, any: Any, odd: Odd, list: [Int]
    }
    type Subscription { refused: Int, later: Int, broken: Int }`,
  resolvers: {
    Code: { serialize: aboutRow, coerceOutputValue: aboutRow },
    Picky: { __isTypeOf: () => false },
    Angry: { __isTypeOf: aboutRow },
    Any: { __resolveType: aboutRow },
    Odd: { __resolveType: () => ROW },
    Query: {
      thrown: () => fail(refusal()),
      rejected: () => Promise.reject(refusal()),
      returned: refusal,
      method: () => ({ id: () => fail(refusal()) }),
      bug: () => fail(BUG),
      ...Object.fromEntries(
        "int code colour picky angry any odd list".split(" ").map((
          it,
        ) => [it, () => ROW]),
      ),
    },
    Subscription: {
      refused: { subscribe: () => fail(refusal()) },
      later: {
        async *subscribe() {
          yield { later: 1 };
          throw refusal();
        },
      },
      broken: { subscribe: () => ROW },
    },
  },
};

for (const [version, { createSchema, createYoga }] of YOGAS) {
  const ask = async (query, plugins, more) => {
    using console = captureErrors();
    const yoga = createYoga({ schema: createSchema(API), plugins, ...more });
    await using server = serve((request) => yoga.fetch(request));
    const response = await fetch(`${server.url}/graphql?query=${query}`);
    const text = await response.text();
    const [error] = JSON.parse(/\{.*"errors".*/.exec(text)[0]).errors;
    assert(!/PRIVATE|"http"/.test(text), text);
    return [response.status, error.message, console.logged.length];
  };
  const strict = () => [yogaErrorHandler({ strict: true })];

  Deno.test(`under strict, ${version} sends the GraphQLError of a resolver or of context`, async () => {
    for (
      const query of [
        "{thrown{__typename}}",
        "{rejected{id}}",
        "{returned}",
        "{method{id}}",
      ]
    ) {
      assertEquals(await ask(query, strict()), [401, "Sign in.", 0], query);
    }
    for (const query of ["subscription{refused}", "subscription{later}"]) {
      assertEquals(
        (await ask(query, strict())).slice(1),
        ["Sign in.", 0],
        query,
      );
    }
    assertEquals(
      await ask("{int}", strict(), { context: () => fail(refusal()) }),
      [401, "Sign in.", 0],
    );
    assertEquals(await ask("{returned}", [yogaErrorHandler()]), [
      200,
      "Internal Server Error",
      1,
    ]);
  });

  Deno.test(`under strict, ${version} masks what is raised about a result`, async () => {
    const composite = ["picky", "angry", "any", "odd"].map((it) =>
      `{${it}{__typename}}`
    );
    for (
      const query of [
        "{int}",
        "{code}",
        "{colour}",
        "{list}",
        ...composite,
        "subscription{broken}",
      ]
    ) {
      assertEquals((await ask(query, strict())).slice(1), [
        "Internal Server Error",
        1,
      ], query);
    }
  });

  Deno.test(`on ${version}, what a plugin stops with is masked, wherever ours stands`, async () => {
    const result = () => ({ errors: [new DatabaseError({ data: ROW })] });
    async function* stream() {
      yield result();
    }
    for (
      const [query, stopper] of [
        ["{int}", {
          onExecute: (it) => it.setResultAndStopExecution(result()),
        }],
        ["{int}", { onParams: (it) => it.setResult(result()) }],
        ["subscription{later}", {
          onSubscribe: (it) => it.setResultAndStopExecution(stream()),
        }],
      ]
    ) {
      for (
        const plugins of [[stopper, yogaErrorHandler()], [
          yogaErrorHandler(),
          stopper,
        ]]
      ) {
        assertEquals((await ask(query, plugins)).slice(1), [
          "Internal Server Error",
          1,
        ]);
      }
    }
    const deny = {
      onExecute: (it) =>
        it.setResultAndStopExecution({
          errors: [new UnauthorizedError("No.")],
        }),
    };
    assertEquals(await ask("{int}", [deny, yogaErrorHandler()]), [
      401,
      "No.",
      0,
    ]);
  });

  Deno.test(`on ${version}, a later plugin sees what was thrown`, async () => {
    const seen = [];
    const reporter = {
      onExecute: () => ({
        onExecuteDone: ({ result }) =>
          void seen.push(result.errors[0].originalError),
      }),
    };
    for (const maskedErrors of [true, false]) {
      assertEquals(
        await ask("{bug}", [yogaErrorHandler(), reporter], { maskedErrors }),
        [200, "Internal Server Error", 1],
      );
    }
    assertEquals(seen, [BUG, BUG]);
  });
}
