import {
  ArgumentInvalidError,
  ArgumentTypeError,
  AuthError,
  CommonError,
  ConstraintViolationError,
  DatabaseError,
  ignoreParameter,
  includeParameterInMessage,
  NotFoundError,
  UpstreamServerError,
} from "@barback/kit/errors";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";

const shown = (argumentValue) =>
  /value '(.*)' is/s.exec(
    new ArgumentInvalidError({ argumentValue }).message,
  )[1];

Deno.test("an error takes a message, data and a cause", () => {
  const cause = new Error("below");
  const error = new NotFoundError("No such user", { id: 7 }, cause);
  assertEquals([error.message, error.data, error.code], ["No such user", {
    id: 7,
  }, "ENOENT"]);
  assertStrictEquals(error.cause, cause);
  assert(!Object.keys(error).includes("cause"));
  assertStrictEquals(new NotFoundError("x", { cause }).cause, cause);
  assert(!("cause" in new NotFoundError("x")));
  assertEquals(new NotFoundError(undefined, { id: 7 }).data, { id: 7 });
  assertEquals(
    new UpstreamServerError("Down", "billing").failingService,
    "billing",
  );
});

Deno.test("every option and every default becomes an own field", () => {
  assertEquals({
    ...new DatabaseError({ action: "syncing", extra: 1, target: undefined }),
  }, {
    name: "DatabaseError",
    status: 500,
    errorType: "an error",
    target: "database",
    isLocal: false,
    action: "syncing",
    extra: 1,
  });
  assertEquals(
    new ArgumentTypeError({ argumentValue: 1 }).receivedType,
    "number",
  );
  assert(
    new ConstraintViolationError().fieldAndValues !==
      new ConstraintViolationError().fieldAndValues,
  );
});

Deno.test("a __proto__ option is an ordinary field", () => {
  const error = new NotFoundError(
    JSON.parse('{"__proto__":{"polluted":1},"constructor":2}'),
  );
  assertStrictEquals(Object.getPrototypeOf(error), NotFoundError.prototype);
  assertEquals([error.polluted, error.constructor, error.expose], [
    undefined,
    2,
    true,
  ]);
  assert(error instanceof NotFoundError);
});

Deno.test("a hint comes last, once", () => {
  assertEquals(
    new NotFoundError({ hint: "Look again." }).message,
    "Resource not found. Look again.",
  );
  assertEquals(
    new NotFoundError({ message: "Gone.", hint: "Look again." }).message,
    "Gone. Look again.",
  );
  assertEquals(
    new NotFoundError({ message: "Gone. Look again.", hint: "Look again." })
      .message,
    "Gone. Look again.",
  );
});

Deno.test("code is hoisted from the cause unless noHoistCode is set", () => {
  const cause = { code: "E1" };
  assertEquals(new CommonError({ cause }).code, "E1");
  assertEquals(new CommonError({ cause, code: "E2" }).code, "E2");
  assert(!("code" in new CommonError({ cause, noHoistCode: true })));
});

Deno.test("status overrides the class's, and what follows from it follows", () => {
  const error = new NotFoundError({ status: 502 });
  assertEquals([error.statusCode, error.statusName, error.expose], [
    502,
    "Bad Gateway",
    false,
  ]);
  error.statusCode = 410;
  assertEquals([error.status, error.statusName, error.expose], [
    410,
    "Gone",
    true,
  ]);
  error.expose = false;
  assertEquals(error.expose, false);
  assertEquals(new NotFoundError({ status: 200 }).status, 404);
});

Deno.test("an ignored parameter falls back to its default, and its field stays", () => {
  const options = { action: "updating", target: "orders" };
  const error = new AuthError({ ...options, ignoreForMessage: ["target"] });
  assertEquals([error.message, error.target], [
    "Updating is not authorized.",
    "orders",
  ]);
  assertEquals(
    new AuthError({ ...options, ignoreForMessage: "all" }).message,
    "Action is not authorized.",
  );
  const withDefaults = new AuthError({
    action: "updating",
    ignoreForMessage: ["action"],
  }, { action: "writing" });
  assertEquals([withDefaults.message, withDefaults.action], [
    "Writing is not authorized.",
    "updating",
  ]);
});

Deno.test("a subclass has its own name and its parent's status", () => {
  class QuotaError extends AuthError {}
  class a extends QuotaError {
    static typeName = "HardQuotaError";
    static status = 429;
  }
  class Deeper extends a {}
  const facts = (
    error,
  ) => [error.name, error.status, error.stack.split(":")[0]];
  assertEquals(facts(new QuotaError()), ["QuotaError", 403, "QuotaError"]);
  assertEquals(facts(new a()), ["HardQuotaError", 429, "HardQuotaError"]);
  assertEquals(facts(new Deeper()), ["Deeper", 429, "Deeper"]);
  assertEquals(facts(new QuotaError({ name: "Named" })), [
    "Named",
    403,
    "Named",
  ]);
  assert(new Deeper() instanceof QuotaError);
  assert(!(new AuthError() instanceof QuotaError));
});

Deno.test("a class of the same name is not an instance of the catalogue's", () => {
  class Mine extends CommonError {
    static typeName = "NotFoundError";
  }
  assert(!(new Mine() instanceof NotFoundError));
  assert(!(new NotFoundError() instanceof Mine));
  assert(!(null instanceof NotFoundError));
});

Deno.test("a message shows any value", () => {
  const cycle = {};
  cycle.self = cycle;
  assertEquals(shown({ a: [1] }), '{"a":[1]}');
  assertEquals(shown(cycle), '{"self":"[Circular]"}');
  assertEquals(shown(10n), "10");
  assertEquals(shown(Symbol("s")), "Symbol(s)");
  assertEquals(shown(() => {}), "<function>");
  assertEquals(shown(new URL("http://localhost/a")), "http://localhost/a");
  assertEquals(shown({ toString: () => "mine" }), "mine");
});

Deno.test("a message shows 500 characters of a value, and cuts the 501st", () => {
  assertEquals(shown("x".repeat(500)), "x".repeat(500));
  assertEquals(shown("x".repeat(501)), `${"x".repeat(500)}...`);
});

Deno.test("ignoreParameter() and includeParameterInMessage() read the options", () => {
  const options = { a: 0, b: [], c: null, d: 1, ignoreForMessage: ["d"] };
  assertEquals(["a", "d"].map((name) => ignoreParameter(name, options)), [
    false,
    true,
  ]);
  assertEquals(ignoreParameter("a", { ignoreForMessage: "all" }), true);
  assertEquals(ignoreParameter("a"), false);
  assertEquals(
    ["a", "b", "c", "d", "e"].map((name) =>
      includeParameterInMessage(name, options)
    ),
    [true, false, true, false, false],
  );
});
