import * as errors from "@barback/kit/errors";
import {
  assert,
  assertEquals,
  assertRejects,
  assertStrictEquals,
} from "@std/assert";
import fs from "node:fs/promises";
import net from "node:net";
import { restoreSettings } from "../support/catalogue.ts";
import { folder } from "../support/files.ts";
import { closedUrl, rawServer } from "../support/servers.ts";

const { wrapError } = errors;
const coded = (code) => Object.assign(new Error("private"), { code });
const wrapped = async (action) =>
  wrapError(await assertRejects(async () => await action()))[0];
const facts = (error) => [error.name, error.code];

Deno.test("wrapError() chooses the class, and keeps the original as the cause", () => {
  const connection = [
    "ECONNRESET",
    "ECONNREFUSED",
    "ECONNABORTED",
    "ENOTFOUND",
    "ETIMEDOUT",
    "EHOSTUNREACH",
    "ENETUNREACH",
    "EADDRINUSE",
    "EADDRNOTAVAIL",
    "EAI_AGAIN",
    "EPIPE",
  ];
  for (
    const [name, ...originals] of [
      [
        "ConnectionError",
        ...connection.map(coded),
        new Deno.errors.BrokenPipe(),
        new TypeError("Failed to fetch"),
      ],
      [
        "NoAccessError",
        ...["EACCES", "EACCESS", "EPERM"].map(coded),
      ],
      ["NotFoundError", coded("ENOENT"), new Deno.errors.NotFound()],
      [
        "IoError",
        ...["EISDIR", "ENOSPC", "EMFILE"].map(coded),
        new Deno.errors.InvalidData(),
      ],
      ["EndOfStreamError", new Deno.errors.UnexpectedEof()],
      ["TimeoutError", coded("UND_ERR_HEADERS_TIMEOUT")],
      ["ArgumentInvalidError", new URIError("private")],
      ["ArgumentOutOfRangeError", new RangeError("private")],
      [
        "ArgumentTypeError",
        new TypeError("private"),
        new (class extends TypeError {})(),
      ],
      [
        "SystemError",
        new ReferenceError("private"),
        new SyntaxError("private"),
        new Deno.errors.NotCapable(),
        Object.assign(coded("ERR_ACCESS_DENIED"), {
          permission: "FileSystemRead",
        }),
      ],
      ["CommonError", new Error("private"), "private", null, {
        name: "NotFound",
      }, coded("constructor")],
    ]
  ) {
    for (const original of originals) {
      const [error, wasWrapped] = wrapError(original);
      assertEquals(
        [error.name, wasWrapped],
        [name, true],
        Deno.inspect(original),
      );
      assertStrictEquals(error.cause, original);
      assert(!error.message.includes("private"));
    }
  }
  assertEquals(
    new Set(connection.map((code) => wrapError(coded(code))[0].message)).size,
    connection.length,
  );
});

Deno.test("wrapError() passes options on, and follows the settings", () => {
  using _ = restoreSettings();
  assertEquals(
    wrapError(coded("ENOENT"), { resource: "user" })[0].message,
    "User not found.",
  );
  assertEquals(
    wrapError(coded("EPIPE"), { noHoistCode: true })[0].code,
    undefined,
  );
  const ours = new errors.AuthError();
  assertEquals(wrapError(ours), [ours, false]);

  errors.commonErrorSettings("wrapUserErrorType", errors.SystemError);
  assertEquals(wrapError(new TypeError())[0].name, "SystemError");
  assertEquals(
    wrapError(new TypeError("x"), { wrapUserErrorType: EvalError })[0]
      .toString(),
    "EvalError: x",
  );
  errors.commonErrorSettings("noInstanceHidingOnWrap", true);
  assertEquals([new TypeError(), new Error()].map((it) => wrapError(it)[1]), [
    false,
    true,
  ]);
  assertEquals(
    wrapError(new TypeError(), { noInstanceHidingOnWrap: false })[1],
    true,
  );
});

Deno.test("wrapError() looks down causes and into an AggregateError, 100 errors far", () => {
  const aggregate = new AggregateError([new Error(), coded("ECONNREFUSED")]);
  assertEquals(
    facts(wrapError(new TypeError("fetch failed", { cause: aggregate }))[0]),
    ["ConnectionError", "ECONNREFUSED"],
  );
  const chain = (length) =>
    length === 1
      ? coded("ENOENT")
      : new Error("", { cause: chain(length - 1) });
  assertEquals([100, 101].map((it) => wrapError(chain(it))[0].name), [
    "NotFoundError",
    "CommonError",
  ]);
});

Deno.test("wrapError() gives an HTTP status its class, and shows no more than was shown", () => {
  const http = (fields) => Object.assign(new Error("original"), fields);
  const view = (thrown) => {
    const [{ name, status, message, headers }] = wrapError(thrown);
    return [name, status, message, headers?.get("x-a")];
  };
  const headers = { "x-a": "1" };
  assertEquals(view(http({ statusCode: 410, headers })), [
    "BadRequestError",
    410,
    "original",
    undefined,
  ]);
  assertEquals(view(http({ status: 429, expose: true, headers })), [
    "TooManyRequestsError",
    429,
    "original",
    "1",
  ]);
  assertEquals(view(http({ status: 500 })), [
    "InternalServerError",
    500,
    "Internal Server Error",
    undefined,
  ]);
  assertEquals(view(new Error("", { cause: http({ status: 403 }) })), [
    "ForbiddenError",
    403,
    "Forbidden",
    undefined,
  ]);
});

Deno.test("wrapError() knows a refused socket", async () => {
  const url = await closedUrl();
  const port = Number(new URL(url).port);
  for (
    const connect of [
      () => fetch(`${url}/password-reset`),
      () => Deno.connect({ hostname: "127.0.0.1", port }),
      () =>
        new Promise((_, reject) =>
          net.connect(port, "127.0.0.1").on("error", reject)
        ),
    ]
  ) {
    assertEquals(facts(await wrapped(connect)), [
      "ConnectionError",
      "ECONNREFUSED",
    ]);
  }
});

for (
  const [what, misbehave, code] of [
    ["is reset", (socket) => socket.resetAndDestroy(), "ECONNRESET"],
    ["closes with no response", (socket) => socket.end(), "ECONNRESET"],
    [
      "closes inside the body",
      (socket) =>
        socket.end("HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\nabc"),
      "ECONNRESET",
    ],
    ["does not speak HTTP", (socket) => socket.end("hello\r\n\r\n"), undefined],
  ]
) {
  Deno.test(`wrapError() knows a fetch whose socket ${what}`, async () => {
    await using server = await rawServer(misbehave);
    assertEquals(
      facts(await wrapped(async () => (await fetch(server.url)).text())),
      ["ConnectionError", code],
    );
  });
}

Deno.test("wrapError() knows a broken response of got or undici, and a closed pool", () => {
  const mismatch = () => coded("ERR_HTTP_CONTENT_LENGTH_MISMATCH");
  assertEquals(
    [
      Object.assign(mismatch(), { name: "ReadError", timings: {} }),
      Object.assign(new Error(), { name: "HTTPParserError" }),
      coded("UND_ERR_DESTROYED"),
      // Node's server gives this code for the app's own response.
      mismatch(),
    ].map((it) => wrapError(it)[0].name),
    ["ConnectionError", "ConnectionError", "ConnectionError", "CommonError"],
  );
});

Deno.test("wrapError() knows a fetch that hangs, and hoists no DOM code", async () => {
  await using server = await rawServer(() => {});
  const error = await wrapped(() =>
    fetch(server.url, { signal: AbortSignal.timeout(30) })
  );
  assertEquals([...facts(error), error.cause.code], [
    "TimeoutError",
    undefined,
    23,
  ]);
});

Deno.test("wrapError() knows failures of real files", async () => {
  await using dir = await folder();
  for (const read of [Deno.readTextFile, fs.readFile]) {
    const missing = await wrapped(() => read(dir.at("none")));
    assertEquals([...facts(missing), missing.message], [
      "NotFoundError",
      "ENOENT",
      "Resource not found.",
    ]);
    assertEquals(facts(await wrapped(() => read(dir.path))), [
      "IoError",
      "EISDIR",
    ]);
  }
});

Deno.test("wrapError() gives a 404 for a path that no file can have", async () => {
  await using dir = await folder({ file: "" });
  for (const read of [Deno.readTextFile, fs.readFile]) {
    for (
      const [path, code] of [
        ["file/a", "ENOTDIR"],
        ["a".repeat(300), "ENAMETOOLONG"],
      ]
    ) {
      const error = await wrapped(() => read(dir.at(path)));
      assertEquals(facts(error), ["NotFoundError", code]);
    }
  }
});

Deno.test("wrapError() treats a missing --allow-read as a server error", {
  permissions: { read: false },
}, async () => {
  for (const read of [Deno.readTextFile, fs.readFile]) {
    const error = await wrapped(() => read("config.json"));
    assertEquals(
      [error.cause.name, error.name, error.status],
      ["NotCapable", "SystemError", 500],
    );
  }
});

Deno.test("wrapError() treats a missing socket or program as a server error", async () => {
  await using dir = await folder({ file: "" });
  const path = dir.at("none");
  for (
    const [action, name] of [
      [
        () => new Promise((_, reject) => net.connect(path).on("error", reject)),
        "ConnectionError",
      ],
      [() => Deno.connect({ transport: "unix", path }), "ConnectionError"],
      [() => new Deno.Command(path).output(), "SystemError"],
      [() => new Deno.Command(dir.at("file/a")).output(), "SystemError"],
    ]
  ) assertEquals((await wrapped(action)).name, name);
});

Deno.test("wrapError() does not take an app's own code for libSQL's", () => {
  const own = { code: "TRANSACTION_CLOSED", status: 409, expose: true };
  assertEquals(
    wrapError(Object.assign(new Error("Sold."), own))[0].status,
    409,
  );
});

Deno.test("wrapError() keeps the status of an app's own ERR_ACCESS_DENIED", () => {
  const own = Object.assign(coded("ERR_ACCESS_DENIED"), {
    status: 403,
    expose: true,
  });
  assertEquals(wrapError(own)[0].status, 403);
});
