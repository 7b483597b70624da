// yogaErrors(), and the client's mistakes that no strict handler may turn into a 500.

import {
  BadRequestError,
  ConflictError,
  NotFoundError,
  UnauthorizedError,
} from "@barback/kit/errors";
import { yogaErrorHandler, yogaErrors } from "@barback/kit/middleware";
import { assert, assertEquals, assertMatch } from "@std/assert";
import { GraphQLError } from "graphql";
import { format } from "node:util";
import { captureErrors } from "../support/console.ts";
import { serve } from "../support/servers.ts";
import { YOGAS } from "../support/versions.ts";

const fail = (error) => {
  throw error;
};
const sdkError = () =>
  Object.assign(new Error("The key server refused"), {
    config: {
      url: "http://keys/a",
      headers: { authorization: "Bearer SECRET-1" },
    },
  });
const noItem = (id) => new GraphQLError(`No item ${id}.`);

const API = {
  typeDefs: `input Page { size: Int! = 1 }
    type Query {
      items(first: Int! = 10, ids: [Int!], page: Page): Int
      list: [[Int]], bug(n: Int): Int, taken: Int, odd: Int, own: Int, many(withBug: Boolean): Int
    }
    type Subscription { count(to: Int! = 1): Int }`,
  resolvers: {
    Query: {
      items: () => 1,
      list: () =>
        Promise.resolve([[1, 2].map((id) => Promise.reject(noItem(id))), [
          noItem(3),
        ]]),
      bug: (_, { n }) => fail(new Error(`Bug ${n}`)),
      odd: () =>
        Promise.reject(
          new Proxy(new Error(), { getPrototypeOf: () => fail(new Error()) }),
        ),
      taken: () => fail(new RangeError("PRIVATE")),
      own: () =>
        fail(
          new GraphQLError("Sign in.", {
            extensions: { code: "UNAUTHENTICATED" },
          }),
        ),
      many: (_, { withBug }) =>
        fail(
          new AggregateError([
            new NotFoundError(),
            withBug ? new Error("PRIVATE") : new BadRequestError("Odd."),
          ]),
        ),
    },
    Subscription: {
      count: {
        async *subscribe() {
          yield { count: 1 };
        },
      },
    },
  },
};

const post = (query, variables) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify({ query, variables }),
});

for (const [version, { createSchema, createYoga }] of YOGAS) {
  const ask = async (plugins, init, search = "", more) => {
    using console = captureErrors();
    const yoga = createYoga({
      schema: createSchema(API),
      plugins,
      logging: "error",
      ...more,
    });
    await using server = serve(async (request) => {
      try {
        return await yoga.fetch(request);
      } catch (error) {
        // As Yoga's adapter for Node does.
        return new Response(error.stack, { status: 500 });
      }
    });
    const response = await fetch(`${server.url}/graphql${search}`, init);
    const text = await response.text();
    const { errors } = JSON.parse(/\{.*"errors".*/.exec(text)?.[0] ?? "{}");
    const log = console.lines.map((it) => format(...it));
    assert(!/PRIVATE|SECRET/.test(text), text);
    assert(!log.join().includes("SECRET"), log.join());
    return { status: response.status, text, errors, log };
  };

  for (
    const [name, create] of Object.entries({
      "yogaErrors()": yogaErrors,
      "yogaErrorHandler()": () => yogaErrorHandler({ strict: true }),
    })
  ) {
    const test = (title, body) =>
      Deno.test(`${name} on ${version} ${title}`, body);

    test("sends graphql's message about a null variable, and logs nothing", async () => {
      for (
        const query of [
          "query($n: Int) { items(first: $n) }",
          "query($n: Int = 1) { items(ids: [$n]) }",
          "query($n: Int) { items(page: { size: $n }) }",
          "query($n: Boolean = true) { items @skip(if: $n) }",
          "subscription($n: Int) { count(to: $n) }",
        ]
      ) {
        const { errors, log } = await ask([create()], post(query, { n: null }));
        assertMatch(errors[0].message, /^Argument "/, query);
        assertEquals(
          [errors[0].extensions?.code, log],
          ["BAD_USER_INPUT", []],
          query,
        );
      }
    });

    test("sends a resolver's GraphQLError from inside a list", async () => {
      const { errors, log } = await ask([create()], post("{ list }"));
      assertEquals([errors.map((it) => it.message).sort(), log], [[
        "No item 1.",
        "No item 2.",
        "No item 3.",
      ], []]);
    });

    test("gives a 400 for a request that cannot be read", async () => {
      const multipart = (map) => {
        const body = new FormData();
        body.set("operations", '{"query":"{items}"}');
        body.set("map", map);
        return { method: "POST", body };
      };
      for (
        const [init, search] of [
          [{}, "?query={items}&variables={"],
          [{}, "?query={items}&extensions=nope"],
          [multipart("{")],
          [multipart('{"0":7}')],
          [multipart('{"0":[7]}')],
          [{ ...post(), body: "{" }],
        ]
      ) {
        const { status, log, text } = await ask([create()], init, search);
        assertEquals([status, log], [400, []], text);
      }
      const large = await ask([create()], post("{ items }"), "", {
        maxRequestBodySize: 5,
      });
      assertEquals([large.status, large.log], [413, []]);
    });

    test("leaves an app's own parser its error, and an aggregate its status", async () => {
      const extensions = { code: "UNAUTHENTICATED", realm: "shop" };
      const parser = () => fail(new GraphQLError("Sign in.", { extensions }));
      const own = { onRequestParse: (it) => it.setRequestParser(parser) };
      assertEquals(
        (await ask([own, create()], post("{ items }"))).errors[0].extensions,
        extensions,
      );

      const all = Object.assign(
        new AggregateError([new NotFoundError()], "Not saved."),
        { status: 409, expose: true },
      );
      const { status, errors } = await ask([create()], post("{ items }"), "", {
        context: () => fail(all),
      });
      assertEquals([status, errors[0].message], [409, "Not saved."]);
    });

    test("prints 100 different failures of a request, and one entry for the rest", async () => {
      const aliases = Array.from(
        { length: 500 },
        (_, n) => `a${n}: bug(n: ${n})`,
      );
      const { errors, log } = await ask(
        [create()],
        post(`{ ${aliases.join(" ")} }`),
      );
      assertEquals([errors.length, log.length], [500, 101]);
      assertMatch(log.at(-1), /400 more failures in one request/);
      const logged = new Set(log.map((it) => /errorId (\S+)\]/.exec(it)[1]));
      assertEquals(new Set(errors.map((it) => it.extensions.errorId)), logged);
    });
  }

  Deno.test(`on ${version}, log gets each failure once, with its operation and its path`, async () => {
    const entriesFor = async (query, more) => {
      const entries = [];
      const mapError = (it) =>
        it instanceof RangeError ? new ConflictError() : undefined;
      const log = ({ level, status, request }, context) =>
        entries.push([level, status, request, context.request.method]);
      await ask([yogaErrors({ log, mapError })], post(query), "", more);
      return entries;
    };
    const at = (path) => ({ method: "POST", operation: "Mine", path: [path] });
    assertEquals(await entriesFor("query Mine { a: bug b: bug taken own }"), [
      ["error", 500, at("a"), "POST"],
      ["error", 500, at("b"), "POST"],
      ["info", 409, at("taken"), "POST"],
      ["info", 401, at("own"), "POST"],
    ]);
    for (const query of ["{", "{ nothing }"]) {
      assertEquals(await entriesFor(query), [[
        "info",
        400,
        { method: "POST" },
        "POST",
      ]]);
    }
    const context = () => fail(new UnauthorizedError());
    assertEquals(await entriesFor("{ items }", { context }), [["info", 401, {
      method: "POST",
    }, "POST"]]);
    const aliases = Array.from(
      { length: 150 },
      (_, n) => `a${n}: bug(n: ${n})`,
    );
    assertEquals((await entriesFor(`{ ${aliases.join(" ")} }`)).length, 150);
  });

  Deno.test(`on ${version}, the default log names the operation and the field`, async () => {
    const { errors, log } = await ask(
      [yogaErrors()],
      post("query Mine { bug(n: 1) }"),
    );
    assert(
      log[0].startsWith(
        `[errorId ${
          errors[0].extensions.errorId
        }] POST Mine at bug Error: Bug 1`,
      ),
      log[0],
    );
  });

  Deno.test(`on ${version}, several client errors are sent, and a bug among them is not`, async () => {
    const several = await ask([yogaErrors()], post("{ many }"));
    assertEquals([
      several.errors.map((it) => it.message).join(" "),
      several.log,
    ], ["Resource not found. Odd.", []]);
    assertEquals(
      (await ask([yogaErrors()], post("{ many(withBug: true) }"))).log.length,
      1,
    );
  });

  for (
    const hook of [
      "onRequest",
      "onRequestParse",
      "onParams",
      "onParse",
      "onValidate",
      "onResultProcess",
    ]
  ) {
    Deno.test(`on ${version}, what another plugin throws in ${hook} is redacted`, async () => {
      for (const isFirst of [true, false]) {
        for (const maskedErrors of [true, false]) {
          const plugins = [{ [hook]: () => fail(sdkError()) }, yogaErrors()];
          const { status, text, log } = await ask(
            isFirst ? plugins : plugins.reverse(),
            post("{ items }"),
            "",
            { maskedErrors },
          );
          assertEquals(status, 500);
          assert(!/key server| {4}at /.test(text), text);
          assertMatch(log[0], /^\[errorId .* The key server refused/);
          if (hook !== "onResultProcess") {
            assertEquals(log.length, 1, log.join());
          }
        }
      }
    });
  }

  Deno.test(`on ${version}, a plugin's own abort and an unreadable error are logged 500s`, async () => {
    const timeout = {
      onParams: () => fail(Object.assign(sdkError(), { name: "AbortError" })),
    };
    for (
      const [plugins, query] of [[[timeout], "{ items }"], [[], "{ odd }"]]
    ) {
      const { errors, log } = await ask(
        [...plugins, yogaErrors()],
        post(query),
      );
      assertEquals([errors[0].extensions.status, log.length], [500, 1]);
    }
  });

  Deno.test(`on ${version}, log gets graphql's error about an input without the input`, async () => {
    for (
      const [query, variables, words] of [
        ["query($n: Int) { bug(n: $n) }", { n: "hunter2" }, /Variable \S+\$n/],
        ['{ bug(n: "hunter2") }', {}, /Expected.*"column":10/],
        ['{ bug(n "hunter2") }', {}, /Syntax Error: Expected/],
        [
          "query($n: Int = 1) { items(ids: [$n, 482913]) }",
          { n: null },
          /Argument \S+ids/,
        ],
      ]
    ) {
      const texts = [];
      const log = ({ error }) => texts.push(JSON.stringify(error));
      await ask([yogaErrors({ log })], post(query, variables));
      assertMatch(texts.join(), words);
      assert(!/hunter2|482913/.test(texts), texts.join());
    }
  });

  Deno.test(`on ${version}, a plugin can refuse a request before it is parsed`, async () => {
    const auth = {
      onRequestParse: () => fail(new UnauthorizedError("Sign in.")),
    };
    const { status, errors, log } = await ask(
      [auth, yogaErrors()],
      post("{ items }"),
    );
    assertEquals([status, errors[0].message, log], [401, "Sign in.", []]);
  });
}
