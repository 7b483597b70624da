import {
  AuthError,
  CommonError,
  deserializeError,
  NotFoundError,
  serializeError,
  TooManyRequestsError,
} from "@barback/kit/errors";
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
} from "@std/assert";
import { CLASSES } from "../support/catalogue.ts";

const viaJson = (thrown, options) =>
  deserializeError(JSON.parse(JSON.stringify(serializeError(thrown))), options);
const dataOf = (data, options) =>
  serializeError(new CommonError({ data }), options).fields.data;

Deno.test("serializeError() writes the documented shape, and toJSON() the same without stacks", () => {
  const error = new NotFoundError({
    resource: "user",
    cause: new AggregateError([new TypeError("a"), 2], "many"),
  });
  const shape = (stack) => {
    const builtIn = (it, ...ancestry) => ({
      formatVersion: 1,
      name: it.name,
      message: it.message,
      ...stack(it),
      ancestry,
      fields: {},
    });
    return {
      formatVersion: 1,
      name: "NotFoundError",
      message: "User not found.",
      status: 404,
      ...stack(error),
      cause: {
        ...builtIn(error.cause, "AggregateError", "Error"),
        errors: [builtIn(error.cause.errors[0], "TypeError", "Error"), 2],
      },
      ancestry: ["NotFoundError", "CommonError", "Error"],
      fields: { code: "ENOENT", resource: "user" },
    };
  };
  assertEquals(serializeError(error), shape(({ stack }) => ({ stack })));
  assertEquals(JSON.parse(JSON.stringify(error)), shape(() => ({})));
});

Deno.test("serializeError() makes any value plain", () => {
  const cycle = { shared: [] };
  Object.assign(cycle, { again: cycle.shared, self: cycle });
  const generator = [1].values();
  assertEquals(
    dataOf({
      cycle,
      big: 1n,
      nan: NaN,
      fn() {},
      none: undefined,
      date: new Date(0),
      set: new Set([1]),
      map: new Map([["a", 1]]),
      bytes: Uint8Array.of(7),
      list: [undefined],
      generator,
    }),
    {
      cycle: { shared: [], again: [], self: "[Circular]" },
      big: "1",
      nan: "NaN",
      fn: "<function>",
      date: "1970-01-01T00:00:00.000Z",
      set: [1],
      map: { a: 1 },
      bytes: [7],
      list: [null],
      generator: {},
    },
  );
  assertEquals([...generator], [1]);
});

Deno.test("serializeError() makes what is no error the cause of one", () => {
  assertEquals(viaJson("boom").message, "boom");
  const error = viaJson({ id: 1, token: "abc" });
  assertEquals([error.message, error.cause], ['{"id":1,"token":"[Redacted]"}', {
    id: 1,
    token: "[Redacted]",
  }]);
});

Deno.test("serializeError() redacts secrets at any depth, and redact changes the list", () => {
  const secrets = {
    Password: 1,
    accessToken: 1,
    client_secret: 1,
    "set-cookie": 1,
    Authorization: 1,
    "x-api-key": 1,
  };
  const redacted = Object.fromEntries(
    Object.keys(secrets).map((key) => [key, "[Redacted]"]),
  );
  assertEquals(dataOf([{ deep: secrets }]), [{ deep: redacted }]);
  assertEquals(dataOf(new Headers({ cookie: "a" })), { cookie: "[Redacted]" });
  assertEquals(dataOf({ token: 1, userSSN: 2 }, { redact: ["ssn"] }), {
    token: 1,
    userSSN: "[Redacted]",
  });
  assertEquals(dataOf(secrets, { redact: [] }), secrets);
});

Deno.test("serializeError() keeps 32 errors of a chain, and cuts the 33rd", () => {
  const chain = (length) =>
    new Error("link", length > 1 ? { cause: chain(length - 1) } : {});
  const causes = (error) =>
    error instanceof Error
      ? [error.message, ...causes(error.cause)]
      : error
      ? [error]
      : [];
  assertEquals(causes(viaJson(chain(32))), Array(32).fill("link"));
  assertEquals(causes(viaJson(chain(33))), [
    ...Array(32).fill("link"),
    "[Truncated]",
  ]);
});

Deno.test("serializeError() keeps 32,000 characters of a string, and cuts the next", () => {
  assertEquals(dataOf("x".repeat(32_000)), "x".repeat(32_000));
  assertEquals(dataOf("x".repeat(32_001)), `${"x".repeat(32_000)}...`);
});

Deno.test("serializeError() keeps 500,000 characters in all, and the causes even then", () => {
  // Each item costs its 992 characters and 8 more.
  const items = (count) => Array(count).fill("x".repeat(992));
  assertEquals(dataOf(items(500)), items(500));
  const error = viaJson(
    new NotFoundError({
      data: items(501),
      more: 1,
      cause: new TypeError("below"),
    }),
  );
  assertEquals(error.data, [...items(500), "[Truncated]"]);
  assertEquals(
    [error.status, error.message, error.cause.message, error["..."]],
    [404, "Resource not found.", "below", "[Truncated]"],
  );
});

Deno.test("serializeError() follows causes to 1,000,000 characters, and no further", () => {
  const sized = (size, cause) =>
    Object.assign(new Error("m".repeat(32_000), { cause }), {
      // Its name and five values count 45.
      stack: "s".repeat(size - 32_000 - 45),
    });
  const lastOf = (size) => {
    let error = sized(size - 15 * 64_000 - 8, new Error("last"));
    for (let i = 0; i < 15; i++) error = sized(64_000, error);
    let data = serializeError(error);
    while (data.cause) data = data.cause;
    return data;
  };
  assertEquals(lastOf(1_000_000).message, "last");
  assertEquals(lastOf(1_000_001), "[Truncated]");
});

Deno.test("deserializeError() gives back every class, with its fields and stack", () => {
  const builtIns = [
    Error,
    EvalError,
    RangeError,
    ReferenceError,
    SyntaxError,
    TypeError,
    URIError,
  ];
  for (
    const original of [
      ...CLASSES.map(([, Class]) => new Class({ extra: [1], status: 418 })),
      ...builtIns.map((Class) => new Class("m")),
      new DOMException("m", "TimeoutError"),
    ]
  ) {
    const revived = viaJson(original);
    assertStrictEquals(revived.constructor, original.constructor);
    assertEquals(serializeError(revived), serializeError(original));
  }
  const aggregate = viaJson(new AggregateError([new AuthError()], "many"));
  assertInstanceOf(aggregate, AggregateError);
  assertInstanceOf(aggregate.errors[0], AuthError);
  assertInstanceOf(
    viaJson(new CommonError({ data: { inner: new AuthError() } })).data.inner,
    AuthError,
  );
  assertEquals(
    viaJson(new TooManyRequestsError({ retryAfter: new Date(5000) }))
      .retryAfter,
    new Date(5000),
  );
});

Deno.test("deserializeError() finds a class in classes, or else its nearest ancestor", () => {
  class QuotaError extends AuthError {
    constructor(limit) {
      super({ issue: `is over ${limit.toFixed()}`, limit });
    }
  }
  const known = viaJson(new QuotaError(5), { classes: [QuotaError] });
  assertEquals([known.constructor, known.limit, known.message], [
    QuotaError,
    5,
    "Action is over 5.",
  ]);
  const unknown = viaJson(new QuotaError(5));
  assertEquals([unknown.constructor, unknown.name, unknown.status], [
    AuthError,
    "QuotaError",
    403,
  ]);
});

Deno.test("deserializeError() does not take another library's class for ours", () => {
  class ValidationError extends TypeError {
    name = "ValidationError";
  }
  const revived = viaJson(new ValidationError("private"));
  assertEquals([revived.constructor, revived.name, revived.status], [
    TypeError,
    "ValidationError",
    undefined,
  ]);
});

Deno.test("deserializeError() reads JSON text, and the shape of other serializers", () => {
  const error = deserializeError(
    '{"name":"TypeError","message":"m","code":"X","cause":{"message":"below"}}',
  );
  assertEquals([error.constructor, error.code, error.cause.constructor], [
    TypeError,
    "X",
    Error,
  ]);
  assertStrictEquals(deserializeError(error), error);
});

Deno.test("deserializeError() says so when the value is no error", () => {
  for (const value of ['{"name":"Not', "<html>", null, 7, [], { message: 1 }]) {
    const error = deserializeError(value);
    assertEquals([error.code, error.status], ["NOT_A_SERIALIZED_ERROR", 500]);
    assertEquals(error.data, value);
  }
});

Deno.test("deserializeError() lets a payload set no header and replace no method", async () => {
  const fields = JSON.parse(
    `{"__proto__":{"polluted":1},"constructor":1,"toJSON":1,"getResponse":1,"toString":1,
    "headers":{"set-cookie":"a=1"},"challenge":"Basic","statusCode":200,"data":{"__proto__":{"polluted":1}}}`,
  );
  const error = deserializeError({
    formatVersion: 1,
    name: 7,
    message: [],
    stack: {},
    status: 200,
    ancestry: [null, "__proto__", "UnauthorizedError", "CommonError"],
    fields,
  });
  assertEquals([
    error.constructor.name,
    error.statusCode,
    error.message,
    typeof error.stack,
  ], ["UnauthorizedError", 401, "", "string"]);
  assertEquals([error.polluted, error.data.polluted, {}.polluted], [
    undefined,
    undefined,
    undefined,
  ]);
  const response = error.getResponse();
  assertEquals([
    response.headers.get("set-cookie"),
    response.headers.get("www-authenticate"),
  ], [null, "Bearer"]);
  assertEquals(await response.json(), { error: "Unauthorized" });
  assertEquals(error.withheld.headers, { "set-cookie": "a=1" });
});

Deno.test("deserializeError() ends on 100,000 nested causes, a cycle and a doubling tree", () => {
  const link = (cause) => ({
    formatVersion: 1,
    name: "Error",
    message: "link",
    ancestry: ["Error"],
    cause,
  });
  let deep;
  let doubling = {};
  for (let i = 0; i < 100_000; i++) deep = link(deep);
  for (let i = 0; i < 60; i++) {
    doubling = { ...link(doubling), errors: [doubling] };
  }
  const cycle = link();
  cycle.cause = cycle;
  for (const value of [deep, cycle, doubling]) {
    let error = deserializeError(value);
    let depth = 0;
    for (; error instanceof Error; error = error.cause) depth++;
    assertEquals([depth, error], [32, "[Truncated]"]);
  }
});

Deno.test("deserializeError() reads 250,000 values, and leaves out the next", () => {
  // The list and the absent cause are two of them.
  const lengthOf = (length) =>
    deserializeError({ message: "m", data: Array(length).fill(0) }).data.length;
  assertEquals([lengthOf(249_998), lengthOf(249_999)], [249_998, 249_998]);
});

Deno.test("a Worker posts an error with its causes", async () => {
  const worker = new Worker(new URL("./fixtures/worker.ts", import.meta.url), {
    type: "module",
  });
  const { data } = await new Promise((resolve) => worker.onmessage = resolve);
  worker.terminate();
  const error = deserializeError(data);
  assertEquals([error.name, error.cause.name, error.cause.cause.code], [
    "FileLoadError",
    "NotFoundError",
    "ENOENT",
  ]);
  assertInstanceOf(error.cause, NotFoundError);
  assert(error.stack.includes("fixtures/worker.ts"));
});

Deno.test("an error that was stored in format 1 opens whole", async () => {
  const stored = JSON.parse(
    await Deno.readTextFile(
      new URL("./fixtures/format_1.json", import.meta.url),
    ),
  );
  const error = deserializeError(stored);
  assertEquals([
    error.constructor.name,
    error.cause.constructor,
    error.cause.errors[0].constructor,
  ], ["FileNotFoundError", AggregateError, TypeError]);
  assertEquals(serializeError(error), stored);
});
