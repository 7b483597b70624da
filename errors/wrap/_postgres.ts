import { isString } from "../../internal/guards.ts";
import { show } from "../base/_show.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import {
  badValue,
  CONNECTION_LOST,
  type ConstraintKind,
  DEADLOCK,
  NO_CONNECTION,
  QUERY_TIMEOUT,
  SERIALIZATION_FAILURE,
  TOO_LONG,
  violation,
  WRONG_FORMAT,
} from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";

/** The integrity violations of SQLSTATE class 23. */
const CONSTRAINTS: Record<string, ConstraintKind> = {
  23001: "foreign key",
  23502: "not null",
  23503: "foreign key",
  23505: "unique",
  23514: "check",
  "23P01": "exclusion",
};

/** The other SQLSTATEs that need no more than their code. */
const STATES: MatchTable = [
  [/^40P01$/, DEADLOCK],
  [/^40001$/, SERIALIZATION_FAILURE],
  // 55P03 is a lock that is not available.
  [/^(25|40|55P03)/, [TransactionError]],
  // 08P01 is a wrong number of parameters. 53300 is too many connections, and
  // 57P0x a server that is ending the session or starting.
  [/^(08(?!P01)|53300|57P0[1-5])/, [ConnectionError]],
];

const STRING_TOO_LONG = "22001";
const QUERY_CANCELLED = "57014";

/**
 * A line of `where` for a parameter that the server could not read. "portal with
 * parameters" is different: a setting adds it to any failure of the query.
 */
const BOUND_PARAMETER = /^(unnamed portal|portal "[^"]*") parameter \$\d/m;

/** The driver's own failures, by the codes of postgres.js and Bun.SQL. */
const DRIVER_CODES: MatchTable = [
  [/^(CONNECTION_(CLOSED|ENDED|DESTROYED)|CONNECT_TIMEOUT)$/, CONNECTION_LOST],
  [/^ERR_POSTGRES_(CONNECTION_\w+|(IDLE|LIFETIME)_TIMEOUT)$/, CONNECTION_LOST],
  [/^(QUEUE_TIMEOUT|SSL_NOT_SUPPORTED|TLS_HANDSHAKE_FAILED)$/, NO_CONNECTION],
  [/^(QUERY_TIMEOUT|CANCEL_UNANSWERED)$/, QUERY_TIMEOUT],
  [/^TRANSACTION_ROLLED_BACK$/, [TransactionError]],
];

/** pg gives its own failures a message and no code. */
const DRIVER_MESSAGES: MatchTable = [
  [/^Connection terminated/, CONNECTION_LOST],
  [
    /^Client (has encountered a connection error|was closed) and is not queryable/,
    CONNECTION_LOST,
  ],
  [/^timeout exceeded when trying to connect$/, CONNECTION_LOST],
  [/^Cannot use a pool after calling end on the pool$/, CONNECTION_LOST],
  [/^timeout expired$/, NO_CONNECTION],
  [/^The server does not support SSL connections$/, NO_CONNECTION],
  [/^There was an error establishing an SSL connection$/, NO_CONNECTION],
  [/^Query read timeout$/, QUERY_TIMEOUT],
];

function isSqlState(value: unknown): value is string {
  return isString(value) && /^[0-9A-Z]{5}$/.test(value);
}

/**
 * The columns in `Key (org, email)=(1, a@b.c) already exists.` Only a leading
 * list of plain names is read, so no part of a row's values can be included.
 */
function keyColumns(detail: unknown): string[] {
  // Not a literal: the parser would load Unicode's tables at every start.
  const pattern = '^[^(]{1,30}\\(([\\p{L}\\p{N}_$", ]+)\\)=\\(';
  const list = new RegExp(pattern, "u").exec(show(detail));
  return list?.[1]?.split(", ").map((name) => name.replace(/"/g, "")) ?? [];
}

function columnsOf(
  error: Record<string, unknown>,
  kind: ConstraintKind,
): string[] {
  const column = error.column ?? error.column_name;
  if (isString(column)) return [column];
  // For these kinds, the detail is the row itself.
  if (kind === "check" || kind === "not null") return [];
  // For a row that is still referred to, the key is the other table's.
  const isInsert = show(error.message).startsWith("insert or update");
  return kind === "foreign key" && !isInsert ? [] : keyColumns(error.detail);
}

/** An error from the server: a SQLSTATE, with a severity. */
function serverError(
  error: Record<string, unknown>,
): Match | undefined {
  const state = [error.code, error.errno].find(isSqlState);
  if (!state) return undefined;
  // EPIPE has five letters too, so the severity or the class must show a database.
  if (!isString(error.severity) && !/^(23|40)/.test(state)) return undefined;

  if (state.startsWith("23")) {
    const kind = CONSTRAINTS[state] ?? "constraint";
    return violation(
      kind,
      error.table ?? error.table_name,
      columnsOf(error, kind),
    );
  }
  const { where, message } = error;
  if (state === STRING_TOO_LONG) return badValue(TOO_LONG);
  if (
    state.startsWith("22") && isString(where) && BOUND_PARAMETER.test(where)
  ) {
    return badValue(WRONG_FORMAT);
  }
  if (state === QUERY_CANCELLED && !show(message).endsWith("user request")) {
    return QUERY_TIMEOUT;
  }
  return lookUp(STATES, state) ?? [DatabaseError];
}

/** An error of pg, postgres.js, PGlite or Bun.SQL. */
export function matchPostgres(
  error: Record<string, unknown>,
): Match | undefined {
  return serverError(error) ?? lookUp(DRIVER_CODES, error.code) ??
    lookUp(DRIVER_MESSAGES, error.message);
}
