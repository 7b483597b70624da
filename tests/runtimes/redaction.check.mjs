// Real libraries' errors: what the log shows of them, and what a database's errors become.

import assert from "node:assert/strict";
import test from "node:test";
import { checkOutcome } from "./current/check_outcome.mjs";
import {
  bundle,
  CURRENT,
  run,
  runTests,
  RUNTIMES,
  startWorker,
} from "./support.mjs";

for (
  const [file, title] of [
    [
      "libraries.mjs",
      "the strict log explains the failures of other protocols, programs and parsers",
    ],
    [
      "databases.mjs",
      "the errors of databases for the edge get the right responses and logs",
    ],
  ]
) {
  test(title, () => runTests(file));
}

for (const [name, [program, ...flags]] of Object.entries(RUNTIMES)) {
  test(`the strict log hides the values that ${name} quotes`, () => {
    assert.match(
      run(program, [...flags, "refused_input.mjs"], CURRENT),
      /^\d+ entries/,
    );
  });
}

test("D1's errors get the right responses and logs on workerd", async (t) => {
  const code = bundle('export { default } from "./d1_worker.mjs";', CURRENT);
  const worker = startWorker(t, code, { d1Databases: ["DB"] });
  const execute = async (way, sql, values) =>
    (await worker("/", {
      method: "POST",
      body: JSON.stringify({ way, sql, values }),
    })).json();
  const check = async (outcome, ...expected) =>
    checkOutcome(await outcome, ...expected);

  await execute(
    "exec",
    "create table member (email text unique, age int check (age > 0)) strict",
  );
  const insert = "insert into member values (?, ?)";
  await execute("alone", insert, ["PRIV", 1]);
  for (const way of ["alone", "in a batch", "under Drizzle", "under Kysely"]) {
    const row = (...values) => execute(way, insert, values);
    assert.equal(
      await check(
        row("PRIV", 1),
        "UniqueConstraintViolationError",
        "member.email",
      ),
      "Unique constraint on fields <email> on entity type 'member' violated.",
    );
    await check(row("PRIV2", -1), "ConstraintViolationError", "age > 0");
    await check(
      row("PRIV2", "PRIV"),
      "ValidationError",
      "INT column member.age",
    );
    await check(
      execute(way, "select * from nowhere where a = ?", ["PRIV"]),
      "DatabaseError",
      "no such table",
    );
    await check(
      execute(way, "select json_extract('{}', ?)", ["PRIV"]),
      "DatabaseError",
      "JSON path",
    );
  }
  await check(
    execute("alone", insert, [["PRIV"], 1]),
    "DatabaseError",
    "Type 'object' not supported",
  );
  await check(
    execute("alone", "select 1 'a' 'PRIV'"),
    "DatabaseError",
    "syntax error",
  );
  await check(
    execute("exec", "insert into member values ('PRIV', 1)"),
    "UniqueConstraintViolationError",
    "UNIQUE constraint failed",
  );
});
