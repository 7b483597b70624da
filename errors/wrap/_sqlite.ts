import { isString } from "../../internal/guards.ts";
import { show } from "../base/_show.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import type { Match } from "./_match.ts";
import { type ConstraintKind, violation } from "./_database.ts";

// libsql puts its code before the text, and in a batch does so twice.
const VIOLATION =
  /^(?:\w+: ){0,3}(UNIQUE|FOREIGN KEY|NOT NULL|CHECK) constraint failed(?:: (.*))?/;
const LOCKED = /^(?:\w+: ){0,3}database (table )?is locked/;

function sqliteViolation(kind: ConstraintKind, subject: string): Match {
  // A check gives its expression here, and an index on one gives its name.
  if (!subject || kind === "check" || subject.startsWith("index '")) {
    return violation(kind);
  }
  const names = subject.split(", ").map((it) => it.split("."));
  return violation(kind, names[0]![0], names.map((it) => it.at(-1)!));
}

/** An error of SQLite, known by its text: not every driver gives a code. */
export function matchSqlite(error: Record<string, unknown>): Match | undefined {
  const message = show(error.message);
  const [, kind, subject = ""] = VIOLATION.exec(message) ?? [];
  if (kind) {
    return sqliteViolation(kind.toLowerCase() as ConstraintKind, subject);
  }
  if (LOCKED.test(message)) {
    return [TransactionError, { issue: "the database is locked" }];
  }
  return isString(error.code) && /^(ERR_)?SQLITE_/.test(error.code)
    ? [DatabaseError]
    : undefined;
}
