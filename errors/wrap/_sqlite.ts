import { show } from "../base/_show.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import {
  badValue,
  CONNECTION_LOST,
  type ConstraintKind,
  violation,
  WRONG_FORMAT,
} from "./_database.ts";
import type { Match } from "./_match.ts";

/** libSQL and D1 put codes before SQLite's text, and Turso's server adds a label. */
const PREFIX = /^(?:\w+: ){0,3}(?:SQLite error: )?/;
/** workerd gives the code only after the text. */
const SUFFIX = /: (SQLITE_[A-Z]+)(?: \(extended: (\w+)\))?$/;

const VIOLATION =
  /^(UNIQUE|FOREIGN KEY|NOT NULL|CHECK) constraint failed(?:: (.*))?/;
const LOCKED = /^database (table )?is locked/;
/** better-sqlite3 throws this as a `TypeError`. */
const CLOSED = /^(The database connection|database) is not open$/;
/** A value of the wrong type for a column of a STRICT table. */
const WRONG_TYPE = /^cannot store \w+ value in \w+ column [^.]*\.(\w+)/;

/** For a message that starts with something else, as Knex's starts with the SQL. */
const CONSTRAINT_CODES = new Map<unknown, ConstraintKind>([
  ["SQLITE_CONSTRAINT_UNIQUE", "unique"],
  ["SQLITE_CONSTRAINT_PRIMARYKEY", "unique"],
  ["SQLITE_CONSTRAINT_FOREIGNKEY", "foreign key"],
  ["SQLITE_CONSTRAINT_NOTNULL", "not null"],
  ["SQLITE_CONSTRAINT_CHECK", "check"],
]);

function sqliteViolation(kind: ConstraintKind, subject: string): Match {
  // A check gives its expression here, and an index on an expression gives its name.
  if (!subject || kind === "check" || subject.startsWith("index '")) {
    return violation(kind);
  }
  const names = subject.split(", ").map((it) => it.split("."));
  return violation(kind, names[0]![0], names.map((it) => it.at(-1)!));
}

function codeOfD1(text: string): string | undefined {
  if (!text.startsWith("D1_")) return undefined;
  const [, primary, extended] = SUFFIX.exec(text) ?? [];
  return extended ?? primary;
}

/** An error of SQLite, recognised by its message first, since not every driver gives a code. */
export function matchSqlite(error: Record<string, unknown>): Match | undefined {
  const text = show(error.message);
  const message = text.replace(PREFIX, "").replace(SUFFIX, "");
  const [, kind, subject = ""] = VIOLATION.exec(message) ?? [];
  if (kind) {
    return sqliteViolation(kind.toLowerCase() as ConstraintKind, subject);
  }
  if (CLOSED.test(message)) return CONNECTION_LOST;
  const code = codeOfD1(text) ?? show(error.code);
  if (LOCKED.test(message) || /^SQLITE_(BUSY|LOCKED)/.test(code)) {
    return [TransactionError, { issue: "the database is locked" }];
  }
  const [, column] = WRONG_TYPE.exec(message) ?? [];
  if (column || code === "SQLITE_CONSTRAINT_DATATYPE") {
    return badValue(WRONG_FORMAT, column);
  }
  const kindByCode = CONSTRAINT_CODES.get(code);
  if (kindByCode) return violation(kindByCode);
  return /^(ERR_)?SQLITE_/.test(code) ? [DatabaseError] : undefined;
}
