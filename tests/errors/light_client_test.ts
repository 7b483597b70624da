import { dataOf, matchError, resultOf } from "@barback/kit/client";
import * as errors from "@barback/kit/errors";
import { failWith, honoErrors } from "@barback/kit/middleware";
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { Hono } from "hono";
import { PARENT_NAMES } from "../../errors/catalogue/_names.ts";
import { CLASSES } from "../support/catalogue.ts";
import { captureErrors } from "../support/console.ts";
import { DETAILS, outOfStock, OutOfStockError } from "../support/defined.ts";
import { closedUrl, rawServer } from "../support/servers.ts";

const typed = (body, type, status = 200) =>
  new Response(body, { status, headers: { "content-type": type } });
const errorOf = async (call) => (await resultOf(call)).error;
const fromJson = (body, status) => errorOf(Response.json(body, { status }));

/** The case that handles an error, among some. */
const caseFor = (error, cases, match = matchError) =>
  match(
    error,
    Object.fromEntries([...cases, "otherwise"].map((it) => [it, () => it])),
  );

Deno.test("the light resultOf() gives the JSON, the text or nothing", async () => {
  for (
    const [response, data] of [
      [Response.json({ a: 1 }), { a: 1 }],
      [typed("null", "application/ld+json; charset=utf-8"), null],
      [new Response("12"), "12"],
      [typed("<b>Bold</b>", "text/plain"), "<b>Bold</b>"],
      [typed("<feed/>", "application/xml"), "<feed/>"],
      [typed("OK", "text/html; charset=utf-8"), "OK"],
      [typed(null, "text/html", 204), undefined],
    ]
  ) {
    assertEquals(await resultOf(Promise.resolve(response)), {
      data,
      error: undefined,
    });
  }
});

Deno.test("a call with no usable response gives a plain sentence, and goes to otherwise", async () => {
  await using hanging = await rawServer(() => {});
  await using cut = await rawServer((socket) =>
    socket.end("HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\nabc")
  );
  const closed = await closedUrl();
  const offline = [502, "ConnectionError", "The server could not be reached."];
  const odd = (
    what,
  ) => [502, "ExternalServiceError", `The server responded with ${what}.`];
  for (
    const [call, facts] of [
      [() => fetch(closed), offline],
      [() => fetch(cut.url), offline],
      [() => Promise.reject(null), offline],
      [() => fetch(hanging.url, { signal: AbortSignal.abort() }), [
        502,
        "ConnectionError",
        "The request was cancelled.",
      ]],
      [() => fetch(hanging.url, { signal: AbortSignal.timeout(20) }), [
        504,
        "TimeoutError",
        "The request timed out.",
      ]],
      [
        () => typed("<!doctype html><div id=app>", "text/html"),
        odd("a web page"),
      ],
      [() => typed("<html/>", "application/xhtml+xml"), odd("a web page")],
      [() => typed("{", "application/json"), odd("broken JSON")],
      [() => new Response(null, { status: 304 }), odd("status 304")],
      [() => Response.error(), odd("status 0")],
      [() => typed("<h1>502</h1>", "text/html", 502), odd("status 502")],
      [() => closed, [
        500,
        "ArgumentInvalidError",
        "Pass a Response, or its promise.",
      ]],
    ]
  ) {
    const { data, error } = await resultOf(call());
    assertEquals([data, error.constructor, error.issues], [
      undefined,
      Error,
      [],
    ]);
    assertEquals([error.status, error.name, error.message], facts);
    assertEquals(caseFor(error, [error.name, error.status]), "otherwise");
  }
});

Deno.test("the light error has the members of the body and of Retry-After", async () => {
  const error = await errorOf(outOfStock().getResponse());
  assertEquals(
    [error.name, error.status, error.code, error.details, error.body.name],
    ["OutOfStockError", 409, "OUT_OF_STOCK", DETAILS, "OutOfStockError"],
  );
  const busy = await errorOf(
    Response.json({ error: "Busy", errorId: "e-1" }, {
      status: 503,
      headers: { "retry-after": "30" },
    }),
  );
  assertEquals([busy.message, busy.errorId, busy.retryAfter], [
    "Busy",
    "e-1",
    30,
  ]);
  await assertRejects(
    () => dataOf(outOfStock().getResponse()),
    Error,
    error.message,
  );
});

Deno.test("the light error has a body's message and issues", async () => {
  const issue = { message: "Too short", path: ["users", "0"] };
  const listed = "Validation failed; users.0: Too short.";
  const raw = [{ message: "Too short", path: ["users", 0] }];
  const problems = [{ detail: "Too short", pointer: "#/users/0" }];
  for (
    const [body, message, issues = []] of [
      [{ title: "No credit", detail: "You have 30." }, "You have 30."],
      [{ title: "Invalid", errors: problems }, "Invalid", [issue]],
      [{ errors: problems }, listed, [issue]],
      [
        {
          statusCode: 400,
          error: "Bad Request",
          message: "No",
          errors: problems,
        },
        "No",
        [issue],
      ],
      [{ error: { message: "[EU] Closed" } }, "[EU] Closed"],
      [{ success: false, error: { name: "ZodError", issues: raw } }, listed, [
        issue,
      ]],
      [{ error: { name: "ZodError", message: JSON.stringify(raw) } }, listed, [
        issue,
      ]],
      [
        { error: [{ ...issue, path: [{ key: "users" }, { key: 0 }] }] },
        listed,
        [issue],
      ],
      [{ error: "Bad Request", message: ["A", "B"] }, "A; B", [{
        message: "A",
        path: [],
      }, { message: "B", path: [] }]],
      [
        {
          code: "FST_ERR_VALIDATION",
          message: "body/a~1b must be x, y, params must have 'id'",
        },
        "body/a~1b must be x, y, params must have 'id'",
        [{ message: "must be x, y", path: ["a/b"] }, {
          message: "must have 'id'",
          path: [],
        }],
      ],
      [
        {
          detail: 7,
          error: [null, { message: "x", path: 1 }],
          name: {},
          errors: [1],
        },
        "The server responded with status 400.",
      ],
      [null, "The server responded with status 400."],
    ]
  ) {
    const error = await fromJson(body, 400);
    assertEquals([error.message, error.issues, error.body], [
      message,
      issues,
      body,
    ]);
  }
  assertEquals(
    (await errorOf(typed("Slow down\n", "text/plain", 429))).message,
    "Slow down",
  );
});

Deno.test("the light matchError() goes by name, then by status, and only for JSON", async () => {
  const cases = ["NotFoundError", 404];
  const named = { error: "No", name: "NotFoundError" };
  for (
    const [response, handlers, expected] of [
      [Response.json(named, { status: 404 }), cases, "NotFoundError"],
      [Response.json(named, { status: 404 }), [404], 404],
      [Response.json({ message: "No" }, { status: 404 }), cases, 404],
      [
        Response.json({ message: "No" }, { status: 404 }),
        ["NotFoundError"],
        "NotFoundError",
      ],
      [Response.json({ name: "Ada" }, { status: 404 }), [...cases, "Ada"], 404],
      [
        Response.json({ ...named, name: "toString" }, { status: 404 }),
        [],
        "otherwise",
      ],
      [Response.json("No", { status: 404 }), cases, 404],
      [Response.json({}, { status: 410 }), cases, "otherwise"],
      [typed("404", "text/plain", 404), cases, "otherwise"],
      [typed("<h1>404</h1>", "text/html", 404), cases, "otherwise"],
      [typed('{"message":', "application/json", 404), cases, "otherwise"],
      [new Response(null, { status: 404 }), cases, "otherwise"],
    ]
  ) {
    assertEquals(caseFor(await errorOf(response), handlers), expected);
  }
  assertEquals(caseFor(new TypeError(), cases), "otherwise");
  assertThrows(() => matchError(new Error(), {}), TypeError, "'otherwise'");
});

Deno.test("a hidden error does not reach the case for a route's own 500", async () => {
  for (const format of ["json", "problem"]) {
    const app = new Hono().onError(honoErrors({ format, log() {} }))
      .get("/bug", () => JSON.parse("{"))
      .get("/own", (c) => c.json({ reason: "Down", errorId: "e-1" }, 500));
    const [bug, own] = await Promise.all(
      ["/bug", "/own"].map((it) => errorOf(app.request(it))),
    );
    assertEquals([caseFor(bug, [500]), caseFor(own, [500])], [
      "otherwise",
      500,
    ]);
  }
});

Deno.test("the table of names is the catalogue's", () => {
  assertEquals(
    PARENT_NAMES,
    Object.fromEntries(
      CLASSES.map((
        [name, type],
      ) => [name, Object.getPrototypeOf(type).typeName]),
    ),
  );
});

Deno.test("both clients give each error of a route the same members and handler", async () => {
  const { defineError, NoAccessError } = errors;
  class Mine extends errors.FileNotFoundError {}
  const thrown = [
    ...CLASSES.map(([, type]) => new type()),
    new Mine(),
    new errors.ValidationError({ issues: [{ message: "No", path: ["a", 1] }] }),
    new (defineError("Lost", { status: 404 }))(),
    new (defineError("Locked", { extends: NoAccessError }))(),
    new (defineError("SoldOut", { extends: OutOfStockError }))(DETAILS),
  ];
  const names = [...Object.keys(PARENT_NAMES), "OutOfStockError", "Lost"];
  const facts = (error, match) => [
    [error.name, error.status, error.message, error.details, error.errorId],
    error.issues ?? [],
    names.filter((it) => caseFor(error, [it], match) === it),
  ];
  for (const format of ["json", "problem"]) {
    const app = new Hono()
      .onError(
        honoErrors({ format, errorId: () => "id", log() {} }),
      )
      .get("/:index", (c) => failWith(thrown[c.req.param("index")]));
    for (const index of thrown.keys()) {
      const response = await app.request(`/${index}`);
      const full = await errors.resultOf(response.clone());
      assertEquals(
        facts(await errorOf(response), matchError),
        facts(full.error, errors.matchError),
      );
    }
  }
});

Deno.test("a handler treats a rethrown light error as an upstream error", async () => {
  const call = () =>
    dataOf(Response.json({ error: "Bad key" }, { status: 401 }));
  const app = new Hono().onError(honoErrors())
    .get("/thrown", call)
    .get(
      "/wrapped",
      () => call().catch((it) => Promise.reject(errors.wrapError(it)[0])),
    );
  for (const path of ["/thrown", "/wrapped"]) {
    using console = captureErrors();
    const response = await app.request(path);
    assertEquals([response.status, (await response.json()).error], [
      502,
      "Bad Gateway",
    ]);
    assert(
      Deno.inspect(console.lines).includes("Bad key"),
      Deno.inspect(console.lines),
    );
  }
});
