import * as errors from "@barback/kit/errors";
import { errorHandler } from "@barback/kit/middleware";
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertRejects,
} from "@std/assert";
import { Hono } from "hono";
import { CLASSES } from "../support/catalogue.ts";
import { rawServer, serve } from "../support/servers.ts";

const { errorFromResponse } = errors;
const from = (body, status, headers) =>
  errorFromResponse(
    new Response(typeof body === "object" ? JSON.stringify(body) : body, {
      status,
      headers,
    }),
  );
const facts = (
  { constructor, status, message },
) => [constructor.name, status, message];

Deno.test("each exposed class arrives as itself, and the rest as a server error", async () => {
  const app = new Hono().onError(
    errorHandler({ format: "problem", withError() {} }),
  ).get("/:name", (c) => {
    throw new errors[c.req.param("name")]({ hint: "A hint." });
  });
  await using server = serve(app.fetch);
  for (const [name, Class] of CLASSES) {
    const sent = new Class({ hint: "A hint." });
    const error = await errorFromResponse(await fetch(`${server.url}/${name}`));
    if (sent.expose) {
      assertEquals([...facts(error), error.code], [...facts(sent), sent.code]);
    } else {assertEquals([error.isServerError, error.status, error.message], [
        true,
        sent.status,
        sent.statusName,
      ]);}
    assertInstanceOf(error, errors.CommonError);
  }
});

Deno.test("errorFromResponse() brings back issues, registered classes and given ones", async () => {
  const send = (error, options) =>
    errorFromResponse(
      Response.json(errors.toProblemDetails(error), { status: error.status }),
      options,
    );
  const issues = [{ message: "Bad", path: ["a/b~ %", "0"] }, {
    message: "Whole",
    path: [],
  }];
  assertEquals(
    (await send(new errors.ValidationError({ issues }))).issues,
    issues,
  );

  const { SoldOutError } = errors.registry("SoldOut");
  assertInstanceOf(await send(new SoldOutError({ status: 409 })), SoldOutError);
  class QuotaError extends errors.AuthError {}
  assertInstanceOf(
    await send(new QuotaError(), { classes: [QuotaError] }),
    QuotaError,
  );
  const unknown = await send(new QuotaError());
  assertEquals([unknown.constructor, unknown.name], [
    errors.ForbiddenError,
    "QuotaError",
  ]);
});

Deno.test("errorFromResponse() reads what other servers write", async () => {
  for (
    const [body, message, type] of [
      [{
        type: "https://example.com/credit",
        title: "No credit",
        detail: "You have 30.",
      }, "You have 30."],
      [{ title: "No credit" }, "No credit"],
      [{ error: "Nope" }, "Nope"],
      [{ error: { message: "Nested" } }, "Nested"],
      [{ error: "Forbidden", message: "Fuller" }, "Fuller"],
      [{ error: "Refused", message: ["One", "Two"] }, "Refused"],
      [{ errors: [{ detail: "No", pointer: "#/a" }] }, "Forbidden"],
      ["In words\n", "In words"],
      ["<h1>403</h1>", "Forbidden", "text/html"],
      ['{"detail":"cut of', "Forbidden"],
      [{ detail: 7, error: [], name: {}, code: [], errors: 1 }, "Forbidden"],
      [null, "Forbidden"],
      [undefined, "Forbidden"],
    ]
  ) {
    assertEquals(
      facts(await from(body, 403, type && { "content-type": type })),
      ["ForbiddenError", 403, message],
    );
  }
  assertEquals((await from("<h1>x</h1>", 502)).data.body, "<h1>x</h1>");
});

Deno.test("errorFromResponse() lets the Response's status win over a body that lies", async () => {
  for (
    const name of [
      "NotFoundError",
      "TypeError",
      "constructor",
      "__proto__",
      "default",
    ]
  ) {
    const error = await from({ name, status: 404 }, 500);
    assertEquals([error.constructor.name, error.name, error.status], [
      "InternalServerError",
      "InternalServerError",
      500,
    ]);
  }
  assertEquals(
    (await from({ name: "NoAccessError" }, 404)).name,
    "NotFoundError",
  );
  assertEquals(
    (await from({ name: "DatabaseError" }, 400)).name,
    "BadRequestError",
  );
  const error = await from(
    '{"__proto__":{"x":1},"headers":{"a":"b"},"getResponse":1,"expose":true}',
    502,
  );
  assertEquals(
    [error.x, error.headers, error.expose, typeof error.getResponse],
    [undefined, undefined, false, "function"],
  );
});

Deno.test("errorFromResponse() keeps Retry-After", async () => {
  const date = new Date(1e12);
  for (
    const [header, retryAfter] of [["30", 30], [date.toUTCString(), date], [
      "-1",
      undefined,
    ], ["soon", undefined]]
  ) {
    assertEquals(
      (await from("", 429, { "retry-after": header })).retryAfter,
      retryAfter,
    );
  }
});

Deno.test("errorFromResponse() reads 1 MiB, and not a byte more", async () => {
  const ofSize = (size) => `{"error":"Read"${" ".repeat(size - 16)}}`;
  assertEquals((await from(ofSize(2 ** 20), 400)).message, "Read");
  assertEquals((await from(ofSize(2 ** 20 + 1), 400)).message, "Bad Request");
});

Deno.test("errorFromResponse() ends on a body that floods, stalls, breaks or was read", async () => {
  const head = "HTTP/1.1 503 No\r\ncontent-length: 999999999999\r\n\r\n";
  const flood = (socket) =>
    socket.write("x".repeat(65536), (error) => error || flood(socket));
  for (const then of [flood, () => {}, (socket) => socket.end()]) {
    await using server = await rawServer((socket) =>
      socket.write(head, () => then(socket))
    );
    assertEquals(
      facts(await errorFromResponse(await fetch(server.url), { timeout: 100 })),
      ["UnavailableError", 503, "Service Unavailable"],
    );
  }
  const empties = new ReadableStream({
    pull: (controller) => controller.enqueue(new Uint8Array()),
  });
  assertEquals(
    (await errorFromResponse(new Response(empties, { status: 500 }), {
      timeout: 20,
    })).status,
    500,
  );
  const used = new Response("x", { status: 404 });
  await used.text();
  assertEquals((await errorFromResponse(used)).status, 404);
});

Deno.test("errorFromResponse() gives a body 2 seconds by default", async () => {
  const { setTimeout } = globalThis;
  // The timers are collected, and then fired in the order that they fall due.
  const messageAt = async (due) => {
    const timers = [];
    let controller;
    const body = new ReadableStream({ start: (it) => void (controller = it) });
    timers.push([
      due,
      () => controller.enqueue(new TextEncoder().encode('{"error":"Late."}')),
    ]);
    globalThis.setTimeout = (action, delay) =>
      void timers.push([delay, action]);
    const pending = errorFromResponse(new Response(body, { status: 404 }));
    globalThis.setTimeout = setTimeout;
    for (const [, action] of timers.sort(([a], [b]) => a - b)) {
      try {
        action();
      } catch {
        // The reader has let go of the stream.
      }
      await new Promise((resolve) => setTimeout(resolve));
    }
    return (await pending).message;
  };
  assertEquals([await messageAt(1999), await messageAt(2001)], [
    "Late.",
    "Not Found",
  ]);
});

Deno.test("errorFromResponse() takes a redirect for the other side's failure, and refuses a success", async () => {
  assertEquals(facts(await from("", 302)), [
    "ExternalServiceError",
    502,
    "The remote service answered with status 302.",
  ]);
  await assertRejects(
    () => from("", 200),
    errors.ArgumentInvalidError,
    "response.ok",
  );
  await assertRejects(
    () => errorFromResponse(Promise.resolve()),
    errors.ArgumentInvalidError,
    "Await",
  );
  const refusal = await assertRejects(() =>
    errorFromResponse(Response.error(), { timeout: -1 })
  );
  assert(refusal.message.includes("timeout"));
});

Deno.test("a format that reads only issues gives their text as the message of an invalid request", async () => {
  const format = {
    read: ({ email }) => ({ errors: [{ pointer: "#/email", detail: email }] }),
  };
  const listed = "Validation failed; email: is taken.";
  for (
    const [status, message] of [[422, listed], [400, listed], [
      401,
      "Unauthorized",
    ]]
  ) {
    const response = Response.json({ email: "is taken" }, { status });
    assertEquals(
      (await errorFromResponse(response, { format })).message,
      message,
    );
  }
});
