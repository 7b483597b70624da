import {
  serializeError,
  toProblemDetails,
  wrapError,
} from "@barback/kit/errors";
import { PGlite } from "@electric-sql/pglite";
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { DatabaseSync } from "node:sqlite";
import { folder } from "../support/files.ts";

const SCHEMA = `
  create table org (id int primary key);
  create table member (
    org int references org (id), email text not null, age int check (age > 0), nick text,
    unique (org, email)
  );
  create unique index one_nick on member (lower(nick));
  insert into org values (1);
  insert into member values (1, 'PRIVATE)=(x', 1, 'PRIVATE');
`;

const STATEMENTS = {
  unique: "insert into member values (1, 'PRIVATE)=(x', 1, null)",
  expression: "insert into member values (1, 'b', 1, 'private')",
  foreignKey: "insert into member values (9, 'PRIVATE', 1, null)",
  notNull: "insert into member values (1, null, 1, 'PRIVATE2')",
  check: "insert into member values (1, 'PRIVATE', -1, null)",
  syntax: "selec PRIVATE",
};

async function wrapEach(execute, statements) {
  const results = {};
  for (const [key, sql] of Object.entries(statements)) {
    const [error] = wrapError(
      await assertRejects(async () => await execute(sql)),
    );
    const { message, fields } = serializeError(error);
    assert(
      !/private/i.test(
        JSON.stringify([message, fields, toProblemDetails(error)]),
      ),
      key,
    );
    results[key] = `${error.name}: ${message}`;
  }
  return results;
}

Deno.test("wrapError() knows PostgreSQL's errors, and shows no value of a row", async () => {
  await using db = await PGlite.create();
  await db.exec(SCHEMA);
  // PGlite has one connection, so the server is asked to raise what takes two.
  const raise = (condition) => `do $$ begin raise ${condition}; end $$`;
  assertEquals(
    await wrapEach((sql) => db.exec(sql), {
      ...STATEMENTS,
      deadlock: raise("deadlock_detected"),
      serialization: raise("serialization_failure"),
      readOnly: raise("read_only_sql_transaction"),
    }),
    {
      unique:
        "UniqueConstraintViolationError: Unique constraint on fields <org,email> on entity type 'member' violated.",
      expression:
        "UniqueConstraintViolationError: Unique constraint on entity type 'member' violated.",
      foreignKey:
        "ConstraintViolationError: Foreign key constraint on fields <org> on entity type 'member' violated.",
      notNull:
        "ConstraintViolationError: Not null constraint on fields <email> on entity type 'member' violated.",
      check:
        "ConstraintViolationError: Check constraint on entity type 'member' violated.",
      syntax: "DatabaseError: There was an error in the database.",
      deadlock:
        "TransactionError: There was a transaction error in the database; deadlock detected.",
      serialization:
        "TransactionError: There was a transaction error in the database; serialization failure.",
      readOnly:
        "TransactionError: There was a transaction error in the database.",
    },
  );
});

Deno.test("wrapError() knows SQLite's errors, with their code and by their text alone", async () => {
  using db = new DatabaseSync(":memory:");
  db.exec(SCHEMA);
  const expected = {
    unique:
      "UniqueConstraintViolationError: Unique constraint on fields <org,email> on entity type 'member' violated.",
    expression: "UniqueConstraintViolationError: Unique constraint violated.",
    foreignKey: "ConstraintViolationError: Foreign key constraint violated.",
    notNull:
      "ConstraintViolationError: Not null constraint on fields <email> on entity type 'member' violated.",
    check: "ConstraintViolationError: Check constraint violated.",
    syntax: "DatabaseError: There was an error in the database.",
  };
  assertEquals(await wrapEach((sql) => db.exec(sql), STATEMENTS), expected);
  const { message } = assertThrows(() => db.exec(STATEMENTS.unique));
  assertEquals(`${wrapError(new Error(message))[0]}`, expected.unique);
});

Deno.test("wrapError() blames the client for a value that the database cannot read", async () => {
  await using postgres = await PGlite.create();
  using sqlite = new DatabaseSync(":memory:");
  sqlite.exec("create table item (n int) strict");
  assertEquals(
    await wrapEach((run) => run(), {
      parameter: () => postgres.query("select $1::uuid", ["PRIVATE"]),
      literal: () => postgres.query("select 'PRIVATE'::uuid"),
      sqlite: () =>
        sqlite.prepare("insert into item values (?)").run("PRIVATE"),
    }),
    {
      parameter:
        "ValidationError: Validation failed; The value does not fit its type.",
      literal: "DatabaseError: There was an error in the database.",
      sqlite:
        "ValidationError: Validation failed; n: The value does not fit its type.",
    },
  );
});

Deno.test("wrapError() knows a closed SQLite database", () => {
  const db = new DatabaseSync(":memory:");
  db.close();
  const [error] = wrapError(assertThrows(() => db.exec("select 1")));
  assertEquals(error.name, "ConnectionError");
});

Deno.test("wrapError() knows a locked SQLite database", async () => {
  await using dir = await folder();
  using first = new DatabaseSync(dir.at("db"));
  using second = new DatabaseSync(dir.at("db"));
  first.exec("begin exclusive");
  assertEquals(
    wrapError(assertThrows(() => second.exec("begin exclusive")))[0].name,
    "TransactionError",
  );
});
