import { DatabaseError, wrapError } from "@barback/kit/errors";
import { catchErrors, errorResponse } from "@barback/kit/middleware";
import {
  assert,
  assertEquals,
  assertMatch,
  assertStrictEquals,
} from "@std/assert";
import { format, inspect } from "node:util";
import { captureErrors } from "../support/console.ts";

async function logOf(thrown) {
  using console = captureErrors();
  await catchErrors(() => Promise.reject(thrown))(
    new Request("http://localhost/"),
  );
  return console.logged[0];
}

const failure = (fields) => Object.assign(new TypeError("It failed."), fields);

Deno.test("the default log hides what serializeError() hides, and is still an error", async () => {
  const headers = { authorization: "Bearer PRIVATE" };
  for (
    const cause of [
      failure({ config: { headers } }),
      failure({ headers: new Headers(headers) }),
      failure({ request: new Request("http://localhost/", { headers }) }),
      failure({ url: new URL("postgres://a:PRIVATE@localhost/") }),
      failure({ ssn: "PRIVATE", toJSON: () => ({}) }),
      failure({ [inspect.custom]: () => "PRIVATE" }),
      failure({ pending: Promise.resolve("PRIVATE") }),
      failure({ retry: Object.assign(() => {}, { key: "PRIVATE" }) }),
      failure({ [Symbol("state")]: { raw: "PRIVATE" } }),
      failure({
        tokens: [7],
        pinSecret: 12,
        seen: new Set([{ password: "PRIVATE" }]),
      }),
    ]
  ) {
    const logged = await logOf(new DatabaseError({ cause }));
    const printed = inspect(logged, { depth: 9 }) +
      Deno.inspect(logged, { depth: 9 });
    assert(
      logged instanceof DatabaseError && !printed.includes("PRIVATE"),
      printed,
    );
    assertMatch(printed, /DatabaseError: [^]*log_test[^]*TypeError: It failed/);
  }
  for (const thrown of ["a://b:PRIVATE@c", { password: "PRIVATE" }]) {
    assertMatch(inspect(await logOf(thrown)), /\[Redacted\]/);
  }
});

Deno.test("an error with nothing to hide is logged as itself", async () => {
  const circular = failure({
    at: new Date(),
    ids: new Set([1n]),
    by: new Map([["a", null]]),
    [Symbol("mark")]: true,
  });
  circular.self = circular;
  for (
    const thrown of [
      circular,
      new DatabaseError({ cause: new AggregateError([circular]) }),
      { a: 1 },
      "text",
    ]
  ) {
    assertStrictEquals(await logOf(thrown), thrown);
  }
});

async function entryFor(thrown, options) {
  using console = captureErrors();
  await errorResponse(thrown, { headers: {} }, options);
  return format(...console.lines[0]);
}

Deno.test("the log has binary data as its type and length, and both errors of a SuppressedError", async () => {
  for (const strict of [true, false]) {
    const body = new TextEncoder().encode("abc");
    assertMatch(
      await entryFor(failure({ body }), { strict }),
      /\[Uint8Array, 3 bytes\]/,
    );
    const both = new SuppressedError(new Error("Second"), new Error("First"));
    assertMatch(await entryFor(both, { strict }), /Second[^]*First/);
  }
});

Deno.test("the strict log prints the request of a deep cause", async () => {
  let error = failure({ config: { method: "get", url: "http://a/b?c=d" } });
  for (let depth = 0; depth < 3; depth++) {
    error = new DatabaseError({ cause: error });
  }
  assertMatch(
    await entryFor(error, { strict: true }),
    /GET[^]*http:\/\/a\/b\?c=\[Redacted\]/,
  );
});

Deno.test("the entry of an untrusted status has the option that trusts it", async () => {
  for (
    const fields of [{ status: 403 }, { statusCode: 403, name: 'A"b' }, {
      name: "Error",
      code: "NO",
      status: 403,
    }]
  ) {
    const entry = await entryFor(failure(fields), { strict: true });
    const [, code] = /status 403, which was not trusted[^]*expose: (.*)/.exec(
      entry,
    );
    const options = { strict: true, expose: eval(code), withError() {} };
    const statuses = [failure(fields), failure({ status: 401 }), null].map(
      async (it) => (await errorResponse(it, { headers: {} }, options)).status,
    );
    assertEquals(await Promise.all(statuses), [403, 500, 500]);
  }
});

Deno.test("the suggested option trusts no other library's error, or there is none", async () => {
  const suggestionFor = async (error) =>
    /expose: (\(.*)/.exec(await entryFor(error, { strict: true }))?.[1];
  const make = (Type, message, fields) =>
    Object.assign(new Type(message), { status: 400, ...fields });
  class RestException extends Error {}
  const errors = [
    make(RestException, "Bad number", { code: 21211, moreInfo: "docs" }),
    make(Error, "Bad number", { name: "ApiError", docUrl: "docs" }),
    make(Error, "Bad key", { name: "ApiError" }),
    make(Error, "Bad request", { code: "invalid" }),
    make(Error, "Bad region", { code: "invalid" }),
    make(Error, "No plan"),
  ];
  for (const error of errors) {
    const expose = eval(await suggestionFor(error));
    assertEquals(errors.filter(expose), [error]);
  }
  assertEquals(await suggestionFor(make(Error, "")), undefined);
});

Deno.test("the entry for a thrown pair of wrapError() says so, and shows the error", async () => {
  const entry = await entryFor(wrapError(new RangeError("No shelf 7")), {
    strict: true,
  });
  assertMatch(
    entry,
    /pair that wrapError\(\) returns was thrown[^]*No shelf 7/,
  );
});

Deno.test("debug follows the rule of the strict log", async () => {
  const options = { strict: true, debug: true, withError() {} };
  const response = await errorResponse(failure({ shopKey: "abc" }), {
    headers: {},
  }, options);
  assertEquals((await response.json()).debug.fields, { shopKey: "[Redacted]" });
});
