// What is particular to a route of Hono's: its body, its stream, and throws().

import * as errors from "@barback/kit/errors";
import {
  catchStreamErrors,
  errorHandler,
  throws,
  withErrorHandler,
} from "@barback/kit/middleware";
import { assertEquals, assertThrows } from "@std/assert";
import { methodOverride } from "hono/method-override";
import { streamSSE } from "hono/streaming";
import { restoreSettings } from "../support/catalogue.ts";
import { captureErrors } from "../support/console.ts";
import {
  DETAILS,
  MESSAGE,
  outOfStock,
  OutOfStockError,
} from "../support/defined.ts";
import { serve } from "../support/servers.ts";
import { HONOS } from "../support/versions.ts";

const { NotFoundError, ValidationError } = errors;
const failing = (thrown) => () => Promise.reject(thrown);

async function call(app, init, path = "/") {
  await using server = serve(app.fetch);
  const response = await fetch(server.url + path, init);
  return [response.status, await response.text()];
}

for (const [version, Hono] of HONOS) {
  const post = (
    route,
    body,
    type = "application/json",
    app = new Hono().onError(errorHandler()),
  ) =>
    call(app.post("/", route), {
      method: "POST",
      body,
      headers: { "content-type": type },
    });

  Deno.test(`${version}: a body that does not parse is an unlogged 400`, async () => {
    using console = captureErrors();
    const form = "multipart/form-data; boundary=x";
    for (
      const [read, body, type, error] of [
        ["json", "{bad", undefined, "The body is not JSON."],
        ["json", "{bad", "application/octet-stream", "The body is not JSON."],
        ["json", "", undefined, "The body is not JSON: it is empty."],
        ["formData", "junk", form, "The body is not a well-formed form."],
        ["formData", "{}", undefined, "The body is not a well-formed form."],
        ["parseBody", "junk", form, "The body is not a well-formed form."],
      ]
    ) {
      const route = async (c) => c.json(await c.req[read]());
      assertEquals(await post(route, body, type), [
        400,
        JSON.stringify({ error }),
      ], read);
    }
    assertEquals(console.logged, []);
    const app = new Hono().use(withErrorHandler());
    assertEquals(
      (await post((c) => c.req.json(), "{bad", undefined, app))[0],
      400,
    );
  });

  Deno.test(`${version}: a bad form is a 400 after text(), and when middleware reads a clone`, async () => {
    using console = captureErrors();
    const form = "multipart/form-data; boundary=x";
    const expected = [400, '{"error":"The body is not a well-formed form."}'];
    const afterText = async (c) =>
      c.json([await c.req.text(), await c.req.formData()]);
    assertEquals(await post(afterText, "junk", form), expected);
    const app = new Hono().onError(errorHandler());
    app.use(methodOverride({ app }));
    assertEquals(await post((c) => c.text(""), "junk", form, app), expected);
    assertEquals(console.logged, []);

    // The client's form is sound, and another one is not.
    const other = () =>
      new Response("junk", { headers: { "content-type": form } }).formData();
    const sound =
      '--x\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--x--\r\n';
    assertEquals((await post(other, sound, form))[0], 500);
    const ofUpstream = async (
      c,
    ) => [await c.req.json(), await Response.json({}).formData()];
    assertEquals((await post(ofUpstream, "{}"))[0], 500);
  });

  Deno.test(`${version}: the app's own failure to parse stays a logged 500`, async () => {
    using console = captureErrors();
    for (
      const [body, route] of [
        ["{}", async (c) => JSON.parse(`{${await c.req.json()}`)],
        ["", async (c) => JSON.parse(await c.req.text())],
        [
          "{bad",
          async (c) => await c.req.json().catch(() => JSON.parse("{bad")),
        ],
        ["{bad", () => new Response("{bad").json()],
        ["a=1", async (c) => (await c.req.text()).no.such],
      ]
    ) assertEquals((await post(route, body))[0], 500);
    assertEquals(console.logged.length, 5);
  });

  Deno.test(`${version}: a failure does not wait for a body that has not ended`, async () => {
    using _ = captureErrors();
    const app = new Hono().onError(errorHandler()).post("/", (c) => {
      c.req.text();
      return JSON.parse("{");
    });
    assertEquals(
      (await app.request("/", { method: "POST", body: new ReadableStream() }))
        .status,
      500,
    );
  });

  Deno.test(`${version}: withError gets a thrown value that is no Error as it was`, async () => {
    using _ = captureErrors();
    const seen = [];
    const options = { withError: (thrown) => seen.push(thrown) };
    const app = new Hono().use(withErrorHandler(options)).onError(
      errorHandler(options),
    );
    const values = [
      "text",
      { status: 410, message: "Gone now" },
      new Error("", { cause: { status: 410 } }),
    ];
    app.get("/:at", (c) => Promise.reject(values[c.req.param("at")]));
    const statuses = [];
    for (const at of values.keys()) {
      statuses.push((await call(app, {}, `/${at}`))[0]);
    }
    assertEquals([statuses, seen], [[500, 410, 500], values]);
  });

  Deno.test(`${version}: two handlers give one errorId, and log it once`, async () => {
    using console = captureErrors();
    const options = { errorId: true };
    const bug = new Error("bug");
    const app = new Hono().use(withErrorHandler(options)).onError(
      errorHandler(options),
    ).get("/", failing(bug));
    const { errorId } = JSON.parse((await call(app))[1]);
    assertEquals(console.lines, [[`[errorId ${errorId}]`, bug]]);
  });

  Deno.test(`${version}: catchStreamErrors() ends a stream with a handler's body, and logs`, async () => {
    using console = captureErrors();
    const bug = new Error("PRIVATE");
    const app = new Hono().get(
      "/",
      (c) =>
        streamSSE(
          c,
          catchStreamErrors(c, async (stream) => {
            await stream.writeSSE({ data: "1" });
            throw bug;
          }, { format: "problem" }),
          () => {},
        ),
    );
    assertEquals(await call(app), [
      200,
      'data: 1\n\nevent: error\ndata: {"title":"Internal Server Error","status":500}\n\n',
    ]);
    assertEquals(console.logged, [bug]);
  });

  for (
    const [name, make] of Object.entries({
      "no handler": () => new Hono(),
      "withErrorHandler()": () => new Hono().use(withErrorHandler()),
      "errorHandler()": () => new Hono().onError(errorHandler()),
    })
  ) {
    Deno.test(`${version}: throws() with ${name} names each exposed library error`, async () => {
      using _ = restoreSettings();
      using _console = captureErrors();
      const bodyFor = async (thrown, ...middleware) =>
        JSON.parse(
          (await call(make().get("/", ...middleware, failing(thrown))))[1],
        );
      const declared = throws({ OutOfStockError, NotFoundError });
      const missing = {
        error: "Resource not found.",
        name: "NotFoundError",
        code: "ENOENT",
      };
      assertEquals(await bodyFor(new NotFoundError(), declared), missing);
      assertEquals(await bodyFor(new NotFoundError()), {
        error: missing.error,
      });
      assertEquals(await bodyFor(outOfStock(), declared), {
        error: MESSAGE,
        name: "OutOfStockError",
        code: "OUT_OF_STOCK",
        details: DETAILS,
      });
      const invalid = new ValidationError({
        issues: [{ message: "Bad", path: ["a"] }],
      });
      assertEquals((await bodyFor(invalid, declared)).errors, [{
        detail: "Bad",
        pointer: "#/a",
      }]);
      assertEquals(await bodyFor(new errors.DatabaseError(), declared), {
        error: "Internal Server Error",
      });
      errors.maskNoAccessErrors();
      assertEquals(
        await bodyFor(new errors.NoAccessError(), declared),
        missing,
      );
    });
  }

  Deno.test(`${version}: throws() leaves alone what the app's own onError answers`, async () => {
    const app = new Hono().onError((_, c) => c.json({ mine: true }, 404))
      .get("/", throws({ NotFoundError }), failing(new NotFoundError()));
    assertEquals(await call(app), [404, '{"mine":true}']);
  });
}

Deno.test("throws() refuses a key that is not its class's name, and what is no class of ours", () => {
  for (
    const [classes, words] of [
      [{ Missing: NotFoundError }, "which is 'NotFoundError'"],
      [{ TypeError }, "a catalogue, registered or defined class"],
      [[NotFoundError], "an object of error classes"],
    ]
  ) assertThrows(() => throws(classes), errors.ArgumentInvalidError, words);
  assertThrows(
    () => catchStreamErrors({}, undefined),
    errors.ArgumentInvalidError,
    "callback",
  );
});
