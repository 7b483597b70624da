import errors, {
  ArgumentInvalidError,
  CommonError,
  deserializeError,
  mapErrorToHttpStatus,
  NotFoundError,
  registry,
  serializeError,
  wrapError,
} from "@barback/kit/errors";
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { restoreSettings } from "../support/catalogue.ts";

Deno.test("registry() makes classes, and finds them from anywhere", () => {
  const { BadInputError, WorseInputError } = registry([
    "BadInput",
    "BadInputError > WorseInputError",
  ]);
  assertStrictEquals(errors.BadInputError, BadInputError);
  assertStrictEquals(registry("BadInput").BadInputError, BadInputError);
  assertEquals(["BadInputError" in errors, "NopeError" in errors], [
    true,
    false,
  ]);

  const cause = new Error("below");
  const before = Date.now();
  const error = new WorseInputError("missing input", [1], cause);
  assertInstanceOf(error, BadInputError);
  assertInstanceOf(error, CommonError);
  assertEquals([
    error.name,
    error.type,
    error.message,
    error.args,
    error.status,
  ], ["WorseInputError", "WorseInputError", "missing input", [1], 500]);
  assert(error.rootCause === cause && error.cause === cause);
  assert(error.createdAt >= before && error.createdAt <= Date.now());
  assertEquals([error.processId, error.userAgent], [Deno.pid, undefined]);
  assertStrictEquals(error.setUserAgent("ua").setProcessId(7), error);
  assertEquals([error.processId, error.userAgent], [7, "ua"]);
  assertStrictEquals(new BadInputError({ rootCause: cause }).cause, cause);
});

Deno.test("a registered error knows the line that said new", async () => {
  const { SitedError } = registry("Sited");
  function makeIt() {
    return new SitedError("first\n    at fake (file:///fake.js:1:1)");
  }
  const error = makeIt();
  const line = (await Deno.readTextFile(new URL(import.meta.url))).split(
    "\n",
  )[error.lineNumber - 1];
  assertEquals([error.fileName, error.functionName], [
    import.meta.url,
    "makeIt",
  ]);
  assert(line.slice(error.columnNumber - 1).startsWith("new SitedError"), line);
  error.lineNumber = 1;
  assertEquals(error.lineNumber, 1);
});

for (
  const [engine, stack, site] of [
    ["V8", "E: m\n    at new Foo (C:\\a (b)\\c.js:3:4)", [
      "C:\\a (b)\\c.js",
      3,
      4,
      "new Foo",
    ]],
    [
      "V8, anonymous",
      "E: m\n    at Array.map (<anonymous>)\n    at async file:///a.js:3:4",
      ["file:///a.js", 3, 4, undefined],
    ],
    ["V8, eval", "E: m\n    at eval (eval at f (/a.js:1:2), <anonymous>:3:4)", [
      "<anonymous>",
      3,
      4,
      "eval",
    ]],
    [
      "Firefox",
      "run/<@http://localhost:80/@x/a.js:3:4\n@http://localhost/a.js:9:1\n",
      ["http://localhost:80/@x/a.js", 3, 4, "run/<"],
    ],
    ["Safari", "Error@[native code]\nglobal code@http://localhost/a.js:3:4", [
      "http://localhost/a.js",
      3,
      4,
      undefined,
    ]],
    ["no", undefined, [undefined, undefined, undefined, undefined]],
  ]
) {
  Deno.test(`a registered error reads ${engine} stack`, () => {
    const error = Object.assign(new (registry("Sited").SitedError)(), {
      stack,
    });
    assertEquals([
      error.fileName,
      error.lineNumber,
      error.columnNumber,
      error.functionName,
    ], site);
  });
}

Deno.test("a registered error under a built-in works as a catalogue error does", async () => {
  using _ = restoreSettings();
  const { TooLongError, FarTooLongError } = registry([
    "Range>TooLong",
    "TooLong>FarTooLong",
  ]);
  const error = new FarTooLongError({ hint: "Cut it." });
  for (const type of [RangeError, TooLongError, CommonError, Error]) {
    assertInstanceOf(error, type);
  }
  assertEquals([error.message, error.statusName, wrapError(error)[1]], [
    "An error has occurred. Cut it.",
    "Internal Server Error",
    false,
  ]);
  assertInstanceOf(deserializeError(serializeError(error)), FarTooLongError);
  mapErrorToHttpStatus(RangeError, 400);
  const response = new TooLongError("Too long").getResponse();
  assertEquals([response.status, await response.json()], [400, {
    error: "Too long",
  }]);
  assertEquals(new CommonError().status, 500);
});

Deno.test("a name of the catalogue is registered under that class", () => {
  const { NotFoundError: Registered, GoneError } = registry([
    "NotFound",
    "NotFound>Gone",
  ]);
  assertInstanceOf(new Registered(), NotFoundError);
  assertEquals([
    new GoneError({ resource: "user" }).message,
    new GoneError().status,
  ], ["User not found.", 404]);
  assertStrictEquals(
    deserializeError(serializeError(new Registered())).constructor,
    Registered,
  );
  assertStrictEquals(
    deserializeError(serializeError(new NotFoundError())).constructor,
    NotFoundError,
  );
});

Deno.test("registry() refuses a bad call whole", () => {
  registry("Taken");
  for (
    const [declaration, why] of [
      ["Range>Taken", "already under 'CommonError'"],
      ["Rnage>Child", "Did you mean 'RangeError'?"],
      ["A>B>C", "malformed"],
      ["two words", "malformed"],
      [">A", "malformed"],
      ["", "malformed"],
      ["Type", "is taken"],
      ["Range>Timeout", "is taken"],
      [7, "must be a name"],
    ]
  ) {
    assertThrows(
      () => registry(["Innocent", declaration]),
      ArgumentInvalidError,
      why,
    );
    assertEquals(registry.InnocentError, undefined);
  }
});
