// By number: mysql2 gives MariaDB's numbers the names that MySQL has for them.
// The messages hold a row's values, so each pattern is tied to one of their ends.

import { isString } from "../../internal/guards.ts";
import { show } from "../base/_show.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import type { Match } from "./_match.ts";
import { CONNECTION_LOST, violation } from "./_database.ts";

const DUPLICATE_KEY = [1022, 1062, 1169, 1586];
const NO_PARENT = [1216, 1452];
const STILL_REFERRED_TO = [1217, 1451];
const NO_VALUE = [1048, 1364];
const FAILED_CHECK = [3819, 4025];
const DEADLOCK = 1213;
const LOCK_TIMEOUT = 1205;
const RECORD_CHANGED = 1020;
/** A connection that was killed, or closed for being idle. */
const DISCONNECTED = [1927, 4031];

/** MySQL names a key `table.key`. MariaDB leaves the table out. */
const KEY_TABLE = / for key '([\w$]+)\.[\w$]+'$/;
const FOREIGN_KEY =
  /^[^`]*`[^`]*`\.`([^`]*)`, CONSTRAINT `[^`]*` FOREIGN KEY \(`([^)]*)`\)/;
const COLUMN = /^(?:Column|Field) '([^']*)'/;
const CHECK_TABLE = /^CONSTRAINT `[^`]*` failed for `[^`]*`\.`([^`]*)`$/;

function mysqlViolation(errno: number, message: string): Match | undefined {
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
  if (FAILED_CHECK.includes(errno)) {
    return violation("check", CHECK_TABLE.exec(message)?.[1]);
  }
  return undefined;
}

/** An error of MySQL or MariaDB: the server's number, with a SQLSTATE. */
function serverError(error: Record<string, unknown>): Match | undefined {
  const { errno, sqlState } = error;
  if (typeof errno !== "number" || errno < 1000 || !isString(sqlState)) {
    return undefined;
  }
  const found = mysqlViolation(errno, show(error.sqlMessage ?? error.message));
  if (found) return found;
  if (errno === DEADLOCK) {
    return [TransactionError, { issue: "deadlock detected" }];
  }
  if (errno === RECORD_CHANGED) {
    return [TransactionError, { issue: "serialization failure" }];
  }
  if (errno === LOCK_TIMEOUT || /^(25|40)/.test(sqlState)) {
    return [TransactionError];
  }
  const isLost = sqlState.startsWith("08") || DISCONNECTED.includes(errno);
  return [isLost ? ConnectionError : DatabaseError];
}

const LOST_CODE =
  /^(PROTOCOL_(CONNECTION_LOST|ENQUEUE_AFTER_\w+)|ERR_MYSQL_(CONNECTION_\w+|(IDLE|LIFETIME)_TIMEOUT))$/;
const LOST_MESSAGE =
  /^(Can't (add new command when connection is|write) in closed state|Pool is closed\.$)/;

/** An error of mysql2 or Bun.SQL. */
export function matchMysql(error: Record<string, unknown>): Match | undefined {
  const isLost = LOST_CODE.test(show(error.code)) ||
    LOST_MESSAGE.test(show(error.message));
  return serverError(error) ?? (isLost ? CONNECTION_LOST : undefined);
}
