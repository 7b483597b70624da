import { isString } from "../../internal/guards.ts";
import { show } from "../../internal/show.ts";
import {
  ConstraintViolationError,
  DatabaseError,
  TransactionError,
  UniqueConstraintViolationError,
} from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import type { Match } from "./_match.ts";

function violation(kind: string, entityType: unknown, fields: string[]): Match {
  const options = { entityType, fieldAndValues: fields };
  return kind === "unique"
    ? [UniqueConstraintViolationError, options]
    : [ConstraintViolationError, { ...options, constraintType: kind }];
}

/** The integrity violations of SQLSTATE class 23. */
const CONSTRAINTS: Record<string, string> = {
  23001: "foreign key",
  23502: "not null",
  23503: "foreign key",
  23505: "unique",
  23514: "check",
  "23P01": "exclusion",
};

/**
 * The columns in `Key (org, email)=(1, a@b.c) already exists.` Only a leading
 * list of plain names is read, so no part of a row's values can come along.
 */
function keyColumns(detail: unknown): string[] {
  const list = /^[^(]{1,30}\(([\p{L}\p{N}_$", ]+)\)=\(/u.exec(show(detail));
  return list?.[1]?.split(", ").map((name) => name.replace(/"/g, "")) ?? [];
}

/** An error of pg, postgres.js or PGlite: a SQLSTATE, with a severity. */
export function matchPostgres(
  error: Record<string, unknown>,
): Match | undefined {
  const { code } = error;
  if (!isString(code) || !/^[0-9A-Z]{5}$/.test(code)) return undefined;
  // EPIPE has five letters too, so one of the two must say "database".
  if (!isString(error.severity) && !/^(23|40)/.test(code)) return undefined;

  if (code.startsWith("23")) {
    const column = error.column ?? error.column_name;
    // The detail of a check violation is the row itself.
    const keyed = code !== "23514" && code !== "23502";
    return violation(
      CONSTRAINTS[code] ?? "constraint",
      error.table ?? error.table_name,
      isString(column) ? [column] : keyed ? keyColumns(error.detail) : [],
    );
  }
  if (code === "40P01") {
    return [TransactionError, { issue: "deadlock detected" }];
  }
  if (code === "40001") {
    return [TransactionError, { issue: "serialization failure" }];
  }
  if (/^(25|40)/.test(code)) return [TransactionError];
  return [code.startsWith("08") ? ConnectionError : DatabaseError];
}

/** An error of SQLite, known by its text: not every driver gives a code. */
export function matchSqlite(error: Record<string, unknown>): Match | undefined {
  const message = show(error.message);
  const found =
    /^(?:\w+: )?(UNIQUE|FOREIGN KEY|NOT NULL|CHECK) constraint failed(?:: (.*))?/
      .exec(message);
  if (found) {
    const kind = found[1]!.toLowerCase();
    // A check gives its expression here, and an index on one gives its name.
    const listed = kind !== "check" && !found[2]?.startsWith("index '");
    const columns = listed && found[2]?.split(", ").map((it) =>
          it.split(".")
        ) || [];
    return violation(kind, columns[0]?.[0], columns.map((it) => it.at(-1)!));
  }
  if (/^(\w+: )?database (table )?is locked/.test(message)) {
    return [TransactionError, { issue: "the database is locked" }];
  }
  return isString(error.code) && /^(ERR_)?SQLITE_/.test(error.code)
    ? [DatabaseError]
    : undefined;
}
