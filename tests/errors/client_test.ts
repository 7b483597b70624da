import * as errors from "@barback/kit/errors";
import { assertEquals, assertThrows } from "@std/assert";
import { DETAILS, outOfStock, OutOfStockError } from "../support/defined.ts";
import { closedUrl, rawServer } from "../support/servers.ts";

const { matchError, resultOf } = errors;
const typed = (body, type, status = 200) =>
  new Response(body, { status, headers: { "content-type": type } });

Deno.test("resultOf() gives the JSON, the text or nothing", async () => {
  for (
    const [response, data] of [
      [Response.json({ a: 1 }), { a: 1 }],
      [typed("null", "application/ld+json; charset=utf-8"), null],
      [new Response("12"), "12"],
      [new Response(null, { status: 204 }), undefined],
    ]
  ) {
    assertEquals(await resultOf(Promise.resolve(response)), {
      data,
      error: undefined,
    });
  }
});

Deno.test("resultOf() gives each failure its class, as another server's answer", async () => {
  await using hanging = await rawServer(() => {});
  await using cut = await rawServer((socket) =>
    socket.end("HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\nabc")
  );
  const closed = await closedUrl();
  for (
    const [call, name, code] of [
      [() => fetch(closed), "ConnectionError", "ECONNREFUSED"],
      [() => fetch(cut.url), "ConnectionError", "ECONNRESET"],
      [
        () => fetch(hanging.url, { signal: AbortSignal.abort() }),
        "ConnectionError",
        "ECONNABORTED",
      ],
      [
        () => fetch(hanging.url, { signal: AbortSignal.timeout(20) }),
        "TimeoutError",
      ],
      [() => typed("<h1>502</h1>", "text/html", 502), "ExternalServiceError"],
      [() => typed("{", "application/json"), "ExternalServiceError"],
      [() => new Response(null, { status: 304 }), "ExternalServiceError"],
      [
        () => Response.json({ error: "No", name: "Nope" }, { status: 409 }),
        "Nope",
      ],
    ]
  ) {
    const { data, error } = await resultOf(call());
    assertEquals([
      data,
      error.name,
      error.code,
      error.fromUpstream,
      error.expose,
    ], [undefined, name, code, true, false]);
  }
});

Deno.test("resultOf() does not reject for a wrong call, and says what is wrong", async () => {
  for (
    const [args, argument] of [[["http://localhost"], "response"], [[
      new Response(),
      { classes: [1] },
    ], "classes"]]
  ) {
    assertEquals((await resultOf(...args)).error.argumentName, argument);
  }
});

Deno.test("a client gets the details with no class, and has them checked with one", async () => {
  const wrong = () =>
    Response.json({
      error: "No",
      name: "OutOfStockError",
      details: { left: "2" },
    }, { status: 409 });
  for (
    const read of [
      errors.errorFromResponse,
      async (...args) => (await resultOf(...args)).error,
    ]
  ) {
    const facts = async (...args) => {
      const { constructor, name, details } = await read(...args);
      return [constructor, name, details];
    };
    const classes = { OutOfStockError };
    assertEquals(await facts(outOfStock().getResponse()), [
      errors.ConflictError,
      "OutOfStockError",
      DETAILS,
    ]);
    assertEquals(await facts(outOfStock().getResponse(), { classes }), [
      OutOfStockError,
      "OutOfStockError",
      DETAILS,
    ]);
    assertEquals(await facts(wrong(), { classes }), [
      errors.ConflictError,
      "ConflictError",
      undefined,
    ]);
    const Odd = errors.defineError("épuisé", { status: 410 });
    assertEquals((await read(new Odd().getResponse())).name, "épuisé");
  }
});

Deno.test("matchError() goes by name, then by ancestor, then to otherwise", () => {
  const handlers = {
    OutOfStockError: (error) => error.details.left,
    ConflictError: () => "conflict",
    NotFoundError: () => "missing",
    otherwise: () => "otherwise",
  };
  assertEquals(
    [
      outOfStock(),
      new errors.FileNotFoundError(),
      new errors.ConflictError({ name: "toString" }),
      new errors.IoError(),
      null,
    ]
      .map((it) => matchError(it, handlers)),
    [2, "missing", "conflict", "otherwise", "otherwise"],
  );
  assertThrows(
    () => matchError(outOfStock(), { OutOfStockError() {} }),
    errors.ArgumentInvalidError,
    "otherwise",
  );
});

Deno.test("a Retry-After is one of HTTP's three dates, in UTC, or none", async () => {
  const moment = new Date(Date.UTC(1994, 10, 6, 8, 49, 37));
  for (
    const [header, expected] of [
      ["Sun, 06 Nov 1994 08:49:37 GMT", moment],
      ["Sunday, 06-Nov-94 08:49:37 GMT", moment],
      ["Sun Nov  6 08:49:37 1994", moment],
      ["soon 5", undefined],
      ["Sunday 5", undefined],
      ["Sun, 99 Nov 1994 08:49:37 GMT", undefined],
    ]
  ) {
    const response = new Response("", {
      status: 429,
      headers: { "retry-after": header },
    });
    assertEquals(
      (await errors.errorFromResponse(response)).retryAfter,
      expected,
      header,
    );
  }
});

Deno.test("a client takes a handler's format that has no read(), and refuses one with neither", async () => {
  const response = () => Response.json({ message: "No" }, { status: 404 });
  const errorWith = async (format) =>
    (await resultOf(response(), { format })).error;
  assertEquals((await errorWith({ write: () => ({}) })).message, "No");
  assertEquals((await errorWith({})).argumentName, "format");
});
