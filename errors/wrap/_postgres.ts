import { isString } from "../../internal/guards.ts";
import { show } from "../base/_show.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import type { Match } from "./_match.ts";
import {
  CONNECTION_LOST,
  type ConstraintKind,
  violation,
} from "./_database.ts";

/** The integrity violations of SQLSTATE class 23. */
const CONSTRAINTS: Record<string, ConstraintKind> = {
  23001: "foreign key",
  23502: "not null",
  23503: "foreign key",
  23505: "unique",
  23514: "check",
  "23P01": "exclusion",
};

/**
 * Class 08, but for the protocol violation that a wrong number of parameters
 * gives; too many connections; and a server that is shutting down or starting.
 */
const CONNECTION_STATE = /^08(?!P01)|^53300$|^57P0[1235]$/;

function isSqlState(value: unknown): value is string {
  return isString(value) && /^[0-9A-Z]{5}$/.test(value);
}

/**
 * The columns in `Key (org, email)=(1, a@b.c) already exists.` Only a leading
 * list of plain names is read, so no part of a row's values can come along.
 */
function keyColumns(detail: unknown): string[] {
  const list = /^[^(]{1,30}\(([\p{L}\p{N}_$", ]+)\)=\(/u.exec(show(detail));
  return list?.[1]?.split(", ").map((name) => name.replace(/"/g, "")) ?? [];
}

function columnsOf(
  error: Record<string, unknown>,
  kind: ConstraintKind,
): string[] {
  const column = error.column ?? error.column_name;
  if (isString(column)) return [column];
  // The detail of these two is the row itself.
  if (kind === "check" || kind === "not null") return [];
  // For a row that is still referred to, the key is the other table's.
  const isInsert = show(error.message).startsWith("insert or update");
  return kind === "foreign key" && !isInsert ? [] : keyColumns(error.detail);
}

/** An error of pg, postgres.js, PGlite or Bun.SQL: a SQLSTATE, with a severity. */
function serverError(
  error: Record<string, unknown>,
): Match | undefined {
  const state = [error.code, error.errno].find(isSqlState);
  if (!state) return undefined;
  // EPIPE has five letters too, so one of the two must say "database".
  if (!isString(error.severity) && !/^(23|40)/.test(state)) return undefined;

  if (state.startsWith("23")) {
    const kind = CONSTRAINTS[state] ?? "constraint";
    return violation(
      kind,
      error.table ?? error.table_name,
      columnsOf(error, kind),
    );
  }
  if (state === "40P01") {
    return [TransactionError, { issue: "deadlock detected" }];
  }
  if (state === "40001") {
    return [TransactionError, { issue: "serialization failure" }];
  }
  if (/^(25|40)/.test(state)) return [TransactionError];
  return [CONNECTION_STATE.test(state) ? ConnectionError : DatabaseError];
}

const LOST_CODE =
  /^(CONNECTION_(CLOSED|ENDED|DESTROYED)|CONNECT_TIMEOUT|ERR_POSTGRES_(CONNECTION_\w+|(IDLE|LIFETIME)_TIMEOUT))$/;
const LOST_MESSAGE =
  /^(Connection terminated|Client (has encountered a connection error|was closed) and is not queryable|timeout exceeded when trying to connect$)/;

/** An error of pg, postgres.js, PGlite or Bun.SQL. */
export function matchPostgres(
  error: Record<string, unknown>,
): Match | undefined {
  const isLost = LOST_CODE.test(show(error.code)) ||
    LOST_MESSAGE.test(show(error.message));
  return serverError(error) ?? (isLost ? CONNECTION_LOST : undefined);
}
