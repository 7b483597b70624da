import {
  ArgumentInvalidError,
  AuthError,
  ConnectionError,
  DatabaseError,
  NotFoundError,
  rethrowIf,
} from "@barback/kit/errors";
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";

const missing = new NotFoundError();
const plain = new Error();

for (
  const [error, tests, throws] of [
    [missing, {}, false],
    [missing, { codeIs: "ENOENT" }, true],
    [missing, { codeIs: ["A", "B"] }, false],
    [missing, { codeIsNot: ["A", "ENOENT"] }, false],
    [plain, { codeIsNot: "A" }, true],
    [missing, { instanceOf: [AuthError, NotFoundError] }, true],
    [missing, { notInstanceOf: [AuthError, NotFoundError] }, false],
    [missing, { instanceOfNot: AuthError }, true],
    [missing, { statusIs: [404, 410] }, true],
    [missing, { statusIsNot: 404 }, false],
    [missing, { statusIsNot: 400 }, true],
    [missing, { statusGt: 404, statusLt: 404 }, false],
    [missing, { statusGt: 403 }, true],
    [missing, { statusLt: 405 }, true],
    [missing, { statusGte: 404 }, true],
    [missing, { statusLte: 404 }, true],
    [{ statusCode: 503 }, { statusGte: 500 }, true],
    [plain, { statusIsNot: 404, statusLt: 600, statusGte: 0 }, false],
    [plain, { isLocal: true }, true],
    [new ConnectionError(), { isLocal: false }, true],
    [new DatabaseError({ isLocal: true }), { isLocal: false }, false],
    [missing, { statusIs: 404, and: { codeIs: "A" } }, false],
    [missing, { statusIs: 404, and: { codeIs: "A", isLocal: true } }, true],
    [missing, { statusIs: 400, and: { isLocal: true } }, false],
    [undefined, { codeIsNot: "A" }, false],
  ]
) {
  Deno.test(`rethrowIf() ${throws ? "throws" : "returns"} ${error?.name} for ${Deno.inspect(tests, { breakLength: Infinity })}`, () => {
    if (throws) {
      assertStrictEquals(assertThrows(() => rethrowIf(error, tests)), error);
    } else assertStrictEquals(rethrowIf(error, tests), error);
  });
}

Deno.test("rethrowIf() refuses an unknown test, and keeps the error as the cause", () => {
  const refusal = assertThrows(
    () => rethrowIf(missing, { and: { statsIs: 404 } }),
    ArgumentInvalidError,
    "Did you mean 'statusIs'?",
  );
  assertEquals(refusal.cause, missing);
  assertThrows(
    () => rethrowIf(undefined, { statusIs: "404" }),
    ArgumentInvalidError,
  );
});
