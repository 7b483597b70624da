// apolloErrors(), and nestErrors() on a resolver.

import assert from "node:assert/strict";
import test from "node:test";
import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";
import {
  ConflictError,
  ForbiddenError,
  NotFoundError,
  UnauthorizedError,
} from "@barback/kit/errors";
import { apolloErrors } from "@barback/kit/middleware";
import { ApolloDriver } from "@nestjs/apollo";
import { BadRequestException } from "@nestjs/common";
import { Args, GraphQLModule, Query, Resolver } from "@nestjs/graphql";
import { GraphQLError } from "graphql";
import { captureLog } from "./loopback.mjs";
import { decorate, startNest } from "./nest_servers.mjs";
import { askerOf, serveApollo } from "./serve_apollo.mjs";

const fail = (error) => {
  throw error;
};
const sdkError = () =>
  Object.assign(new Error("The key server refused"), {
    status: 401,
    config: {
      url: "http://keys/a",
      headers: { authorization: "Bearer SECRET-1" },
    },
  });

const API = {
  typeDefs: `input Page { size: Int! = 1 }
    type Thing { id: ID }
    type Query {
      items(first: Int! = 10, ids: [Int!], page: Page): Int, int: Int
      bug(n: Int): Int, own: Int, list: [Int], thing: Thing, many(withBug: Boolean): Int
    }`,
  resolvers: {
    Query: {
      int: () => "PRIVATE",
      bug: (_, { n }) => fail(n ? new Error(`Bug ${n}`) : sdkError()),
      own: () => fail(new GraphQLError("Own.")),
      list: () =>
        [1, 2].map((id) => Promise.reject(new GraphQLError(`No ${id}.`))),
      thing: () => ({ id: () => fail(new GraphQLError("No id.")) }),
      many: (_, { withBug }) =>
        fail(
          new AggregateError([
            new NotFoundError(),
            withBug ? new Error("PRIVATE") : new ConflictError("Taken."),
          ]),
        ),
    },
  },
  includeStacktraceInErrorResponses: true,
};

const messagesOf = ({ errors }) => errors.map((it) => it.message);

test("a bug is masked, and its entry names the operation and the field", async (t) => {
  const log = captureLog(t);
  const ask = await serveApollo(t, { ...API, ...apolloErrors() });
  const reply = await ask("query Mine { bug int many(withBug: true) }");
  assert.doesNotMatch(
    JSON.stringify(reply),
    /PRIVATE|SECRET|refused|stacktrace/,
  );
  const { errorId } = reply.errors[0].extensions;
  assert.deepEqual([reply.status, log.length], [200, 3]);
  assert.ok(
    log[0].startsWith(
      `[errorId ${errorId}] POST Mine at bug Error: The key server refused`,
    ),
  );
  assert.doesNotMatch(log[0], /SECRET/);
});

test("a client's mistakes keep their messages, and are not logged", async (t) => {
  const log = captureLog(t);
  const ask = await serveApollo(t, { ...API, ...apolloErrors() });
  const own = await ask("{ own list thing { id } }");
  assert.deepEqual(messagesOf(own).sort(), [
    "No 1.",
    "No 2.",
    "No id.",
    "Own.",
  ]);
  const [{ message, extensions }] = (await ask("{ many }")).errors;
  assert.deepEqual([message, extensions.status], [
    "Resource not found. Taken.",
    400,
  ]);
  for (
    const query of [
      "query($n: Int) { items(first: $n) }",
      "query($n: Int = 1) { items(ids: [$n]) }",
      "query($n: Int) { items(page: { size: $n }) }",
      "query($n: Boolean = true) { items @skip(if: $n) }",
    ]
  ) {
    const { status, errors: [error] } = await ask(query, { n: null });
    assert.match(error.message, /^Argument "/);
    assert.deepEqual([status < 500, error.extensions.code], [
      true,
      "BAD_USER_INPUT",
    ], query);
  }
  assert.equal((await ask("{ nothing }")).status, 400);
  assert.deepEqual(log, []);
});

test("an error of context or of a plugin sets the status, and is logged once", async (t) => {
  const entries = [];
  const errors = apolloErrors({
    log: ({ level, status }) => entries.push(`${level} ${status}`),
  });
  const shared = new UnauthorizedError("Sign in.");
  const denier = {
    requestDidStart: () => ({
      didResolveOperation: () => fail(new ForbiddenError()),
    }),
  };
  const server = new ApolloServer({
    ...API,
    ...errors,
    plugins: [...errors.plugins, denier],
  });
  const thrown = {
    shared: () => shared,
    sdk: sdkError,
    frozen: () => Object.freeze(sdkError()),
  };
  const { url } = await startStandaloneServer(server, {
    listen: { host: "127.0.0.1", port: 0 },
    context: ({ req }) =>
      thrown[req.headers.kind] ? fail(thrown[req.headers.kind]()) : {},
  });
  t.after(() => server.stop());
  const ask = async (kind) => {
    const response = await fetch(`${url}?query={items}`, {
      headers: { kind, "apollo-require-preflight": "1" },
    });
    const [message] = messagesOf(await response.json());
    return [response.status, response.headers.get("www-authenticate"), message];
  };
  const refused = [401, "Bearer", "Sign in."];
  assert.deepEqual(await Promise.all([ask("shared"), ask("shared")]), [
    refused,
    refused,
  ]);
  assert.equal("extensions" in shared, false);
  for (const kind of ["sdk", "frozen"]) {
    assert.deepEqual(await ask(kind), [500, null, "Internal Server Error"]);
  }
  assert.deepEqual(await ask("none"), [403, null, "Forbidden"]);
  assert.deepEqual(entries, [
    "info 401",
    "info 401",
    "error 500",
    "error 500",
    "info 403",
  ]);
});

test("what another plugin's hook throws is logged once, redacted and with its cause", async (t) => {
  const log = captureLog(t);
  const logger = { ...console, error: (line) => log.push(line) };
  const broken = {
    requestDidStart: () => ({ didResolveSource: () => fail(sdkError()) }),
  };
  const errors = apolloErrors();
  const ask = await serveApollo(t, {
    ...API,
    ...errors,
    logger,
    plugins: [broken, ...errors.plugins],
  });
  const { status, errors: [{ message, extensions }] } = await ask("{ items }");
  assert.deepEqual([status, message, log.length], [
    500,
    "Internal Server Error",
    1,
  ]);
  assert.ok(
    log[0].startsWith(
      `[errorId ${extensions.errorId}] POST Error: The key server refused`,
    ),
    log[0],
  );
});

test("the default log prints 100 failures of a request, and one entry for the rest", async (t) => {
  const log = captureLog(t);
  const ask = await serveApollo(t, { ...API, ...apolloErrors() });
  const aliases = Array.from(
    { length: 300 },
    (_, n) => `a${n}: bug(n: ${n + 1})`,
  );
  const { errors } = await ask(`{ ${aliases.join(" ")} }`);
  assert.equal(log.length, 101);
  const text = log.join();
  assert.ok(errors.every((it) => text.includes(it.extensions.errorId)));
});

test("a server whose plugins replace ours still masks, and one that takes the options for a plugin does not start", async (t) => {
  captureLog(t);
  const ask = await serveApollo(
    t,
    { ...API, ...apolloErrors(), plugins: [] },
    () => fail(sdkError()),
  );
  assert.deepEqual(messagesOf(await ask("{ bug }")), ["Internal Server Error"]);
  await assert.rejects(
    new ApolloServer({ ...API, plugins: [apolloErrors()] }).start(),
    /Spread it into the options/,
  );
});

for (const withApollo of [false, true]) {
  test(`NestJS: a resolver's error is masked and logged once, ${withApollo ? "with" : "without"} apolloErrors()`, async (t) => {
    const thrown = {
      sdk: sdkError(),
      missing: new NotFoundError(),
      own: new GraphQLError("Own."),
      exception: new BadRequestException({ message: "Bad.", why: sdkError() }),
    };
    class Items {
      item(kind) {
        throw thrown[kind];
      }
    }
    Reflect.defineMetadata(
      "design:paramtypes",
      [String],
      Items.prototype,
      "item",
    );
    Args("kind")(Items.prototype, "item", 0);
    decorate(Items, "item", Query("item"));
    Resolver()(Items);
    const entries = [];
    const policy = { log: (it) => entries.push([it.status, it.request]) };
    const graphql = GraphQLModule.forRoot({
      driver: ApolloDriver,
      typeDefs: "type Query { item(kind: String): Int }",
      includeStacktraceInErrorResponses: false,
      ...withApollo && apolloErrors(policy),
    });
    const { port, close } = await startNest("Express", {
      policy,
      module: { imports: [graphql], providers: [Items] },
    });
    t.after(close);
    const ask = askerOf(`http://127.0.0.1:${port}/graphql`);
    const messages = [];
    for (const kind of Object.keys(thrown)) {
      const reply = await ask(`query Mine { item(kind: "${kind}") }`);
      assert.doesNotMatch(JSON.stringify(reply), /SECRET/);
      messages.push(...messagesOf(reply));
    }
    assert.deepEqual(messages, [
      "Internal Server Error",
      "Resource not found.",
      "Own.",
      "Bad.",
    ]);
    const request = { operation: "Mine", path: ["item"] };
    assert.deepEqual(entries, [500, 404, 400, 400].map((it) => [it, request]));
  });
}
