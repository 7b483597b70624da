// What every transport must do alike.

import * as errors from "@barback/kit/errors";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { restoreSettings } from "../support/catalogue.ts";
import { captureErrors } from "../support/console.ts";
import { thrower, TRANSPORTS } from "../support/transports.ts";

const foreign = (fields) => Object.assign(new Error("foreign"), fields);
const missing = () => new errors.NotFoundError({ resource: "user" });
const DEFAULT_BODY = '{"error":"User not found."}';

for (const [name, start] of Object.entries(TRANSPORTS)) {
  const test = (title, body) =>
    Deno.test(`${name} ${title}`, async () => {
      using _ = restoreSettings();
      using console = captureErrors();
      await using servers = new AsyncDisposableStack();
      await body(
        async (options) => servers.use(await thrower(start, options)).answer,
        console.logged,
      );
    });

  test("chooses the status and the message", async (open) => {
    const answer = await open();
    errors.mapErrorToHttpStatus(URIError, 400);
    for (
      const [thrown, status, error] of [
        [missing(), 404, "User not found."],
        [new errors.NotFoundError({ expose: false }), 404, "Not Found"],
        [new errors.DatabaseError(), 500, "Internal Server Error"],
        [
          new errors.DatabaseError({ message: "Näh", expose: true }),
          500,
          "Näh",
        ],
        [new errors.InternalServerError("Sorry"), 500, "Sorry"],
        [new errors.UnavailableError("Back soon"), 503, "Back soon"],
        [new TypeError("bug"), 500, "Internal Server Error"],
        [new URIError("mapped"), 400, "mapped"],
        [foreign({ status: 410 }), 410, "foreign"],
        [foreign({ status: "fail", statusCode: 409 }), 409, "foreign"],
        [foreign({ status: 503 }), 503, "Service Unavailable"],
        [foreign({ status: 400, expose: false }), 400, "Bad Request"],
        [foreign({ status: 399 }), 500, "Internal Server Error"],
        [foreign({ status: 600 }), 500, "Internal Server Error"],
        [Object.assign(missing(), { status: 200 }), 404, "User not found."],
      ]
    ) {
      const { headers, ...got } = await answer(thrown);
      assertEquals([got.status, got.text, headers.get("content-type")], [
        status,
        JSON.stringify({ error }),
        "application/json",
      ]);
    }
    const head = await answer(missing(), { method: "HEAD" });
    assertEquals([head.status, head.text], [404, ""]);
  });

  test("sends the error's headers, and drops illegal ones", async (open) => {
    const answer = await open();
    const header = async (thrown, name) =>
      (await answer(thrown)).headers.get(name);
    const headers = {
      "x-n": 1,
      "set-cookie": ["a=1", "b=2"],
      "x-crlf": "a\r\nx-evil: 1",
      "x-ctl": "\x01",
      "x-wide": "日",
      "bad name": "1",
      "x-object": {},
      "content-length": "1",
      "content-type": "text/html",
    };
    const got = await answer(
      new errors.NotFoundError({ resource: "user", headers }),
    );
    assertEquals(
      [got.text, got.headers.get("x-n"), got.headers.getSetCookie()],
      [DEFAULT_BODY, "1", ["a=1", "b=2"]],
    );
    assert(!/x-(crlf|evil|ctl|wide|object)|html/.test(got.bytes), got.bytes);

    assertEquals(
      await header(
        new errors.AuthError({ headers: new Headers({ "x-n": "2" }) }),
        "x-n",
      ),
      "2",
    );
    assertEquals(await header(foreign({ status: 404, headers }), "x-n"), null);
    assertEquals(
      await header(foreign({ status: 500, headers, expose: false }), "x-n"),
      "1",
    );
    for (
      const [retryAfter, value] of [
        [1.2, "2"],
        [0, "0"],
        [new Date(1e12), "Sun, 09 Sep 2001 01:46:40 GMT"],
        [-1, null],
        [Infinity, null],
        [new Date(NaN), null],
      ]
    ) {
      assertEquals(
        await header(
          new errors.TooManyRequestsError({ retryAfter }),
          "retry-after",
        ),
        value,
      );
    }
  });

  test("challenges on every 401", async (open) => {
    const [plain, given] = [await open(), await open({ challenge: "Basic" })];
    for (
      const [answer, thrown, challenge] of [
        [plain, new errors.UnauthorizedError(), "Bearer"],
        [given, foreign({ status: 401, challenge: "Upstream" }), "Basic"],
        [given, new errors.UnauthorizedError(), "Basic"],
        [
          given,
          new errors.BadCredentialsError({ challenge: "Digest" }),
          "Digest",
        ],
        [given, new errors.BadCredentialsError({ challenge: "a\nb" }), "Basic"],
        [given, new errors.ForbiddenError(), null],
      ]
    ) {
      assertEquals(
        (await answer(thrown)).headers.get("www-authenticate"),
        challenge,
      );
    }
  });

  test(
    "sends returnValue, or the default body if that fails",
    async (open, logged) => {
      const cycle = [];
      cycle.push(cycle);
      for (
        const [returnValue, text] of [
          [{ ok: false }, '{"ok":false}'],
          [null, "null"],
          [0, "0"],
          [
            (error, context, problem) =>
              Promise.resolve([error.resource, typeof context, problem.status]),
            '["user","object",404]',
          ],
          ...[
            () => {
              throw 1;
            },
            () => Promise.reject(1),
            () => undefined,
            () => 1n,
            cycle,
          ].map((it) => [it, DEFAULT_BODY]),
        ]
      ) {
        assertEquals(
          (await (await open({ returnValue }))(missing())).text,
          text,
        );
      }
      assertEquals(logged, []);
    },
  );

  test("awaits withError, and swallows its failure", async (open, logged) => {
    const seen = [];
    const thrown = new errors.DatabaseError();
    const withError = async (error) => {
      await new Promise((resolve) => setTimeout(resolve, 20));
      seen.push(error);
      throw new Error("the log is down");
    };
    assertEquals((await (await open({ withError }))(thrown)).status, 500);
    assertEquals([seen, logged], [[thrown], []]);
  });

  test("logs each 5xx once, and a library 4xx never", async (open, logged) => {
    const answer = await open();
    const faults = [new errors.DatabaseError(), new TypeError("bug")];
    for (const thrown of [missing(), ...faults]) await answer(thrown);
    assertEquals(logged, faults);
  });

  test("follows the expose option", async (open) => {
    for (
      const [expose, thrown, error] of [
        [true, new TypeError("bug"), "bug"],
        [false, missing(), "Not Found"],
        [(it) => it instanceof TypeError, new TypeError("bug"), "bug"],
        [() => undefined, missing(), "User not found."],
        [
          () => Promise.reject(1),
          new TypeError("bug"),
          "Internal Server Error",
        ],
        [
          () => {
            throw 1;
          },
          missing(),
          "Not Found",
        ],
      ]
    ) {
      assertEquals(JSON.parse((await (await open({ expose }))(thrown)).text), {
        error,
      });
    }
  });

  test("answers with problem details, always or by Accept", async (open) => {
    const problem = await (await open({ format: "problem" }))(missing());
    assertEquals([
      problem.headers.get("content-type"),
      JSON.parse(problem.text),
    ], ["application/problem+json", errors.toProblemDetails(missing())]);
    const answer = await open({ format: "negotiate" });
    for (
      const [accept, type] of [
        ["*/*", "json"],
        ["text/html", "json"],
        ["application/json", "json"],
        ["Application/Problem+JSON", "problem+json"],
        ["application/json, application/problem+json", "problem+json"],
        ["application/problem+json; q=0.5, application/json", "json"],
        ["application/problem+json;q=0", "json"],
        ["application/json;q=0.1, application/*", "problem+json"],
      ]
    ) {
      const { headers } = await answer(missing(), { headers: { accept } });
      assertEquals(headers.get("content-type"), `application/${type}`, accept);
      assert(headers.get("vary").split(", ").includes("Accept"));
    }
  });

  Deno.test(`${name} refuses wrong options at once`, () => {
    assertThrows(
      () => start(() => {}, { fromat: "problem" }),
      errors.ArgumentInvalidError,
      "Did you mean 'format'?",
    );
    assertThrows(
      () => start(() => {}, { format: "xml" }),
      errors.ArgumentInvalidError,
    );
  });
}
