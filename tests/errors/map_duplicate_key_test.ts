import {
  ConflictError,
  toProblemDetails,
  wrapError,
} from "@barback/kit/errors";
import { mapDuplicateKey } from "@barback/kit/middleware";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { HTTPException } from "hono/http-exception";
import { DatabaseSync } from "node:sqlite";
import { hostileValues } from "../support/hostile.ts";
import { RECORDED, revive } from "../support/recorded.ts";

function duplicate() {
  using db = new DatabaseSync(":memory:");
  db.exec("create table users (email text unique)");
  return assertThrows(() => db.exec("insert into users values ('a'), ('a')"));
}

Deno.test("mapDuplicateKey() maps each driver's duplicate key, and none of its other errors", () => {
  let duplicates = 0;
  for (const [title, data] of RECORDED) {
    const error = revive(data);
    const isDuplicate =
      wrapError(error)[0].name === "UniqueConstraintViolationError";
    for (const thrown of [error, new Error("Not saved", { cause: error })]) {
      const mapped = mapDuplicateKey(thrown);
      assertEquals(mapped !== undefined, isDuplicate, title);
      if (!mapped) continue;
      duplicates++;
      assertStrictEquals(mapped.cause, thrown);
      assertEquals(toProblemDetails(mapped, { strict: true }), {
        type: "about:blank",
        title: "Conflict",
        status: 409,
        detail: "Unique constraint violated.",
        name: "UniqueConstraintViolationError",
      });
      assertEquals(mapped.code, undefined);
    }
  }
  assert(duplicates > 40);
});

Deno.test("mapDuplicateKey() leaves an error that has been given a status", () => {
  const cause = duplicate();
  const response = { status: 500, headers: {} };
  for (
    const decided of [
      new ConflictError({ message: "That address is taken.", cause }),
      wrapError(cause)[0],
      new HTTPException(422, { message: cause.message, cause }),
      Object.assign(new Error("Taken", { cause }), { statusCode: 400 }),
      Object.assign(new Error(cause.message), { response }),
    ]
  ) {
    assertEquals(mapDuplicateKey(decided), undefined);
    assertEquals(mapDuplicateKey(new Error("", { cause: decided })), undefined);
  }
});

Deno.test("mapDuplicateKey() hides no bug among an AggregateError's members", () => {
  const statusOf = (...errors) =>
    mapDuplicateKey(new AggregateError(errors))?.status;
  assertEquals(statusOf(duplicate(), duplicate()), 409);
  assertEquals(statusOf(duplicate(), new TypeError("A bug")), undefined);
  assertEquals(statusOf(), undefined);
});

Deno.test("mapDuplicateKey() gives undefined for any other value", () => {
  for (const value of [new TypeError("A bug"), ...hostileValues()]) {
    assertEquals(mapDuplicateKey(value), undefined);
  }
});
