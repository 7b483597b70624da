// The errors were recorded from real servers by tests/runtimes/current/record_*.mjs.

import { toProblemDetails, wrapError } from "@barback/kit/errors";
import { assert, assertEquals } from "@std/assert";
import { RECORDED, revive } from "../support/recorded.ts";
import { assertExplains, strictly } from "../support/redaction.ts";
import recorded from "./fixtures/driver_errors.json" with { type: "json" };
import failures from "./fixtures/driver_failures.json" with { type: "json" };
import ofMongodb from "./fixtures/mongodb_errors.json" with { type: "json" };
import ofOrms from "./fixtures/orm_errors.json" with { type: "json" };

const CLASSES = {
  unique: "UniqueConstraintViolationError",
  foreignKey: "ConstraintViolationError",
  referredTo: "ConstraintViolationError",
  notNull: "ConstraintViolationError",
  noDefault: "ConstraintViolationError",
  check: "ConstraintViolationError",
  syntax: "DatabaseError",
  tooFewParameters: "DatabaseError",
  deadlock: "TransactionError",
  killed: "ConnectionError",
  afterKill: "ConnectionError",
  dropped: "ConnectionError",
  refused: "ConnectionError",
  noSocket: "ConnectionError",
};

for (const [driver, cases] of Object.entries(recorded)) {
  Deno.test(`wrapError() knows the errors of ${driver}, and shows no value of a row`, () => {
    for (const [key, data] of Object.entries(cases)) {
      const [error] = wrapError(revive(data));
      assertEquals(error.name, CLASSES[key], `${key}: ${data.message}`);
      assert(
        !JSON.stringify([error.message, error.toJSON().fields]).includes(
          "PRIVATE",
        ),
        key,
      );
    }
  });
}

Deno.test("a foreign key names the child's table, and its column only for the child's row", () => {
  for (
    const driver of [
      "pg",
      "postgres.js",
      "mysql2",
      "Sequelize on pg",
      "Bun.SQL on PostgreSQL",
    ]
  ) {
    assertEquals(
      ["foreignKey", "referredTo"].map((it) =>
        wrapError(revive(recorded[driver][it]))[0].message
      ),
      [
        "Foreign key constraint on fields <org> on entity type 'member' violated.",
        "Foreign key constraint on entity type 'member' violated.",
      ],
    );
  }
});

Deno.test("wrapError() knows Prisma's errors, with fields and no values", () => {
  const wrapped = (driver) =>
    Object.values(ofOrms[driver]).map((it) => `${wrapError(revive(it))[0]}`);
  assertEquals(wrapped("Prisma on SQLite"), [
    "UniqueConstraintViolationError: Unique constraint on fields <email> on entity type 'User' violated.",
    "ConstraintViolationError: Foreign key constraint on entity type 'Post' violated.",
    "NotFoundError: User not found.",
    "DatabaseError: There was an error in the database.",
    "UniqueConstraintViolationError: Unique constraint on fields <email> on entity type 'User' violated.",
  ]);
  assertEquals(wrapped("Prisma on PostgreSQL").map((it) => it.split(":")[0]), [
    "UniqueConstraintViolationError",
    "ConstraintViolationError",
    "NotFoundError",
    "DatabaseError",
    "UniqueConstraintViolationError",
    "TransactionError",
    "ConnectionError",
  ]);
});

Deno.test("wrapError() knows MongoDB's errors, with fields and no values", () => {
  const duplicate = (fields) =>
    `UniqueConstraintViolationError: Unique constraint ${fields}on entity type 'users' violated.`;
  const byEmail = duplicate("on fields <email> ");
  const wrapped = Object.entries(ofMongodb).map((
    [key, data],
  ) => [key, `${wrapError(revive(data))[0]}`]);
  assertEquals(Object.fromEntries(wrapped), {
    insertOne: byEmail,
    updateOne: byEmail,
    insertMany: byEmail,
    insertManyById: duplicate("on fields <_id> "),
    insertManyByTwo: duplicate("on fields <org_id,home.city> "),
    insertManyByNamedIndex: duplicate(""),
    clientBulk: byEmail,
    clientBulkUnordered: byEmail,
    mongooseOwnMessage: byEmail,
    check: "ConstraintViolationError: Check constraint violated.",
    syntax: "DatabaseError: There was an error in the database.",
    conflict:
      "TransactionError: There was a transaction error in the database.",
    refused: "ConnectionError: Connection has been refused.",
    mongooseRefused:
      "ConnectionError: Connection has experienced an unknown error.",
  });
});

/** The class and the status, by the first word of a case in driver_failures.json. */
const OUTCOMES = {
  badValue: ["ValidationError", 422],
  bug: ["DatabaseError", 500],
  check: ["ConstraintViolationError", 409],
  connection: ["ConnectionError", 502],
  lock: ["TransactionError", 500],
  noRow: ["NotFoundError", 404],
  pool: ["ConnectionError", 502],
  staleRow: ["ConflictError", 409],
  timeout: ["TimeoutError", 504],
  transaction: ["TransactionError", 500],
  unique: ["UniqueConstraintViolationError", 409],
};

for (const [driver, cases] of Object.entries(failures)) {
  Deno.test(`wrapError() gives each failure of ${driver} its status, and quotes no value`, () => {
    for (const [key, data] of Object.entries(cases)) {
      for (
        const thrown of [revive(data), new Error("", { cause: revive(data) })]
      ) {
        const [error] = wrapError(thrown);
        const problem = toProblemDetails(error, { strict: true });
        assertEquals(
          [error.name, problem.status],
          OUTCOMES[key.split(",")[0]],
          key,
        );
        const shown = [problem, error.message, error.toJSON().fields];
        assert(!JSON.stringify(shown).includes("PRIVATE"), key);
      }
    }
  });
}

Deno.test("wrapError() names the field of a bad value, and the model of a missing row", () => {
  const problem = (driver, key) =>
    toProblemDetails(wrapError(revive(failures[driver][key]))[0]);
  assertEquals(problem("Mongoose", "badValue").errors, [{
    detail: "Expected ObjectId",
    pointer: "#/_id",
  }]);
  for (const driver of ["mysql2 on MySQL", "mysql2 on MariaDB"]) {
    assertEquals(problem(driver, "badValue, a number").errors, [{
      detail: "The value does not fit its type",
      pointer: "#/n",
    }]);
  }
  assertEquals(
    ["Mongoose", "TypeORM", "Kysely"].map((it) => problem(it, "noRow").detail),
    ["Item not found.", "Item not found.", "Resource not found."],
  );
});

Deno.test("wrapError() knows the failures of D1's service, which workerd cannot give", () => {
  for (
    const [message, name] of [
      ["D1 DB is overloaded. Too many requests queued.", "ConnectionError"],
      ["Network connection lost.", "ConnectionError"],
      ["D1 DB reset because its code was updated.", "ConnectionError"],
      [
        "Internal error in D1 DB storage caused object to be reset.",
        "ConnectionError",
      ],
      [
        "D1 DB storage operation exceeded timeout which caused object to be reset.",
        "TimeoutError",
      ],
      ["Exceeded maximum DB size.", "DatabaseError"],
    ]
  ) assertEquals(wrapError(new Error(`D1_ERROR: ${message}`))[0].name, name);
});

Deno.test("wrapError() does not take an error for a driver's by its name alone", () => {
  for (
    const thrown of [
      new DOMException("", "VersionError"),
      new Error("no result"),
      revive({ name: "CastError" }),
    ]
  ) {
    assertEquals(wrapError(thrown)[0].name, "CommonError");
  }
});

/** The words of a message that come before anything that it quotes. */
const openingOf = (message) => /^[^"'`({\d]*/.exec(message.trim())[0];

Deno.test("the strict log has no row value of any recorded failure", () => {
  let withValues = 0;
  for (const [title, data] of RECORDED) {
    // This one quotes the name of an operator.
    if (title === "MongoDB: syntax") continue;
    if (JSON.stringify(data).includes("PRIVATE")) withValues++;
    const entry = strictly(wrapError(revive(data))[0]);
    assertExplains(entry, openingOf(data.message), `${data.code ?? data.name}`);
    // A message with no value in it is shown whole.
    if (!/PRIVATE|["'({]/.test(data.message)) {
      assertEquals(entry.cause.message, data.message, title);
    }
  }
  assert(withValues > 20);
});
