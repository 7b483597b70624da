// Errors are matched by number, because mysql2 gives MariaDB's numbers MySQL's names.
// The messages hold a row's values, so each pattern is anchored at one end.

import { isString } from "../../internal/guards.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import {
  badValue,
  CONNECTION_LOST,
  DEADLOCK,
  NO_CONNECTION,
  QUERY_TIMEOUT,
  SERIALIZATION_FAILURE,
  TOO_LONG,
  violation,
  WRONG_FORMAT,
} from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";

const DUPLICATE_KEY = [1022, 1062, 1169, 1586, 1859];
const NO_PARENT = [1216, 1452];
const STILL_REFERRED_TO = [1217, 1451];
const NO_VALUE = [1048, 1263, 1364];
const MYSQL_CHECK = 3819;
/** On MySQL this number is a wrong tablespace size, with another SQLSTATE. */
const MARIADB_CHECK = 4025;
const DATA_TOO_LONG = 1406;
/** 1264, out of range, is left out: an overflow in the app's own SQL gives it too. */
const UNREADABLE_VALUE = [1265, 1292, 1366];
/** On MariaDB this number is a missing trigger. */
const MYSQL_IDLE_TIMEOUT = 4031;
const USER_LIMIT = 1226;

/** The numbers that need nothing else to be classified. */
const NUMBERS: [number[], Match][] = [
  [[1213], DEADLOCK],
  [[1020], SERIALIZATION_FAILURE],
  // A lock that timed out, or that NOWAIT did not get.
  [[1205, 3572], [TransactionError]],
  // The statement's time limit, on MariaDB and on MySQL.
  [[1969, 3024], QUERY_TIMEOUT],
  // A killed connection.
  [[1927], [ConnectionError]],
  // Too many connections. An error in the handshake has an empty SQLSTATE.
  [[1040, 1203], NO_CONNECTION],
  // The pool of the `mariadb` package, which Prisma uses: closed, and then full.
  [[45027, 45035, 45037], CONNECTION_LOST],
  [[45028], NO_CONNECTION],
];

/** The driver's own failures, by the codes of mysql2 and Bun.SQL. */
const DRIVER_CODES: MatchTable = [
  [/^PROTOCOL_(CONNECTION_LOST|ENQUEUE_AFTER_\w+)$/, CONNECTION_LOST],
  [/^ERR_MYSQL_(CONNECTION_\w+|(IDLE|LIFETIME)_TIMEOUT)$/, CONNECTION_LOST],
  [/^POOL_(CONNLIMIT|ENQUEUELIMIT|NOEXIST|NONEONLINE)$/, NO_CONNECTION],
  [/^HANDSHAKE_(NO_SSL_SUPPORT|SSL_ERROR)$/, NO_CONNECTION],
  [/^PROTOCOL_SEQUENCE_TIMEOUT$/, QUERY_TIMEOUT],
];

/** The failures to which mysql2, or an older version of it, gives no code. */
const DRIVER_MESSAGES: MatchTable = [
  [
    /^Can't (add new command when connection is|write) in closed state/,
    CONNECTION_LOST,
  ],
  [/^Pool is closed\.$/, CONNECTION_LOST],
  [/^(No connections available|Queue limit reached)\.$/, NO_CONNECTION],
];

/** MySQL names a key `table.key`. MariaDB leaves the table out. */
const KEY_TABLE = / for key '([\w$]+)\.[\w$]+'$/;
const FOREIGN_KEY =
  /^[^`]*`[^`]*`\.`([^`]*)`, CONSTRAINT `[^`]*` FOREIGN KEY \(`([^)]*)`\)/;
const COLUMN = /^(?:Column|Field) '([^']*)'/;
const CHECK_TABLE = /^CONSTRAINT `[^`]*` failed for `[^`]*`\.`([^`]*)`$/;
const WRITTEN_COLUMN =
  / for column (?:`[^`]*`\.`[^`]*`\.)?['`]([^'`]*)['`] at row \d+$/;

function mysqlViolation(
  errno: number,
  sqlState: string,
  message: string,
): Match | undefined {
  if (DUPLICATE_KEY.includes(errno)) {
    return violation("unique", KEY_TABLE.exec(message)?.[1]);
  }
  if (NO_PARENT.includes(errno)) {
    const [, table, columns] = FOREIGN_KEY.exec(message) ?? [];
    return violation("foreign key", table, columns?.split("`, `"));
  }
  if (STILL_REFERRED_TO.includes(errno)) {
    return violation("foreign key", FOREIGN_KEY.exec(message)?.[1]);
  }
  if (NO_VALUE.includes(errno)) {
    return violation("not null", undefined, COLUMN.exec(message)?.slice(1));
  }
  if (
    errno === MYSQL_CHECK || errno === MARIADB_CHECK && sqlState === "23000"
  ) {
    return violation("check", CHECK_TABLE.exec(message)?.[1]);
  }
  return undefined;
}

/** A value that does not fit the column to which it is written. */
function unfitValue(errno: number, message: string): Match | undefined {
  const column = WRITTEN_COLUMN.exec(message)?.[1];
  if (errno === DATA_TOO_LONG) return badValue(TOO_LONG, column);
  // With no column, the value was being compared, and may be stored data.
  return column && UNREADABLE_VALUE.includes(errno)
    ? badValue(WRONG_FORMAT, column)
    : undefined;
}

function bySqlState(errno: number, sqlState: string, message: string): Match {
  if (/^(25|40)/.test(sqlState)) return [TransactionError];
  const isConnection = sqlState.startsWith("08") ||
    errno === MYSQL_IDLE_TIMEOUT && !message.startsWith("Referenced trigger") ||
    errno === USER_LIMIT && message.includes("_connections");
  return [isConnection ? ConnectionError : DatabaseError];
}

/** An error from the server: a number, with a SQLSTATE. */
function serverError(error: Record<string, unknown>): Match | undefined {
  const { errno, sqlState } = error;
  if (typeof errno !== "number" || errno < 1000 || !isString(sqlState)) {
    return undefined;
  }
  // The message is not shortened: its new end could be a part of a value.
  const message = [error.sqlMessage, error.message].find(isString) ?? "";
  return mysqlViolation(errno, sqlState, message) ??
    unfitValue(errno, message) ??
    NUMBERS.find(([numbers]) => numbers.includes(errno))?.[1] ??
    bySqlState(errno, sqlState, message);
}

/** An error of mysql2, mariadb or Bun.SQL. */
export function matchMysql(error: Record<string, unknown>): Match | undefined {
  return serverError(error) ?? lookUp(DRIVER_CODES, error.code) ??
    lookUp(DRIVER_MESSAGES, error.message);
}
