import {
  deserializeError,
  mapErrorToHttpStatus,
  NotFoundError,
  serializeError,
  ValidationError,
  wrapError,
} from "@barback/kit/errors";
import { formatGraphQLError } from "@barback/kit/middleware";
import { withErrorHandler } from "@barback/kit/middleware/express";
import Boom from "@hapi/boom";
import { assertEquals, assertMatch } from "@std/assert";
import express from "express";
import express4 from "express-4";
import { HTTPException } from "hono/http-exception";
import { restoreSettings } from "../support/catalogue.ts";
import { captureErrors } from "../support/console.ts";
import { graphqlServer, HANDLED_SERVERS } from "../support/graphql_servers.ts";
import { listen } from "../support/servers.ts";
import { thrower, TRANSPORTS } from "../support/transports.ts";

const stranger = (fields) =>
  Object.assign(new Error("Words"), { status: 401, ...fields });
const wrapped = (...args) => wrapError(...args)[0];
const revived = (error, options) =>
  deserializeError(JSON.stringify(serializeError(error)), options);

const STRANGERS = () => [
  stranger(),
  stranger({ code: "NOT_FOUND", getResponse: () => ({}) }),
  { statusCode: 404, message: "Words" },
  wrapped(stranger()),
  wrapped(stranger(), { status: 403 }),
  wrapped(new Error("Outer", { cause: stranger() })),
  revived(stranger()),
  revived(wrapped(stranger())),
  wrapped(revived(stranger())),
  revived(stranger({ name: "NotFoundError" }), { classes: { NotFoundError } }),
];

const FOR_CLIENTS = () => [
  stranger({ expose: true }),
  new HTTPException(401, { message: "Words" }),
  Boom.unauthorized("Words"),
  wrapped(stranger(), { message: "Words" }),
  wrapped(stranger(), { expose: true }),
  wrapped(new HTTPException(401, { message: "Words" })),
  revived(new HTTPException(401, { message: "Words" })),
];

for (const [name, start] of Object.entries(TRANSPORTS)) {
  const test = (title, options, body) =>
    Deno.test(`${name} under strict ${title}`, async () => {
      using console = captureErrors();
      await using server = await thrower(start, { strict: true, ...options });
      await body(async (thrown) => {
        const { status, text } = await server.answer(thrown);
        return { status, ...JSON.parse(text) };
      }, console);
    });

  test(
    "answers a stranger with a logged 500",
    {},
    async (answer, { logged }) => {
      for (
        const thrown of STRANGERS().filter((it) =>
          it instanceof Error || name !== "errorHandler()"
        )
      ) {
        const { errorId, ...rest } = await answer(thrown);
        assertEquals(rest, { status: 500, error: "Internal Server Error" });
        assertEquals(logged.at(-1), `[errorId ${errorId}]`);
      }
    },
  );

  test("keeps what was made for a client", {}, async (answer) => {
    using _ = restoreSettings();
    mapErrorToHttpStatus("ExpiredError", 401);
    for (
      const thrown of [...FOR_CLIENTS(), stranger({ name: "ExpiredError" })]
    ) {
      const { status, error } = await answer(thrown);
      assertEquals([status, error], [401, "Words"]);
    }
    assertEquals(await answer(stranger({ expose: false })), {
      status: 401,
      error: "Unauthorized",
    });
    assertEquals((await answer(stranger({ responseBody: "" }))).status, 502);
  });

  test("names every exposed library error", {}, async (answer) => {
    assertEquals(
      await answer(
        new ValidationError({
          message: "No.",
          code: 7,
          issues: [{ message: "Short", path: ["a"] }],
        }),
      ),
      {
        status: 422,
        error: "No.",
        name: "ValidationError",
        code: 7,
        errors: [{ detail: "Short", pointer: "#/a" }],
      },
    );
  });

  test("yields to expose, relay and errorId", {
    expose: (it) => it.mine,
    relay: true,
    errorId: false,
  }, async (answer) => {
    assertEquals(await answer(stranger({ mine: true })), {
      status: 401,
      error: "Words",
    });
    assertEquals(await answer(stranger({ responseHeaders: {} })), {
      status: 401,
      error: "Unauthorized",
    });
    assertEquals(await answer(stranger()), {
      status: 500,
      error: "Internal Server Error",
    });
  });
}

for (const [name, create] of Object.entries(HANDLED_SERVERS)) {
  Deno.test(`${name} under strict masks a stranger, and keeps what was made for a client`, async () => {
    using _ = captureErrors();
    await using server = graphqlServer(create({ strict: true }));
    const ask = async (thrown) =>
      (await server.ask("{ text }", () => Promise.reject(thrown))).error;
    for (const thrown of STRANGERS()) {
      const { message, extensions } = await ask(thrown);
      assertEquals([message, typeof extensions.errorId], [
        "Internal Server Error",
        "string",
      ]);
    }
    for (const thrown of FOR_CLIENTS()) {
      assertEquals((await ask(thrown)).message, "Words");
    }
  });
}

Deno.test("formatGraphQLError() takes strict, and gives no errorId", () => {
  assertEquals(formatGraphQLError(stranger(), { strict: true }).extensions, {
    code: "INTERNAL_SERVER_ERROR",
    status: 500,
  });
});

Deno.test("Express's own refusal of a path stays a 400 under strict", async () => {
  for (const create of [express, express4]) {
    await using server = await listen(
      create().get("/:id", () => {}).use(withErrorHandler({ strict: true })),
    );
    const response = await fetch(`${server.url}/%zz`);
    assertMatch(
      `${response.status} ${await response.text()}`,
      /^400 .*Failed to decode/,
    );
  }
});
