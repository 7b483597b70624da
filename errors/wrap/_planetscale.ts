// PlanetScale's driver reports a failure as Vitess's text, with an HTTP status.
// That status is the database's reply to the app, and never the client's.

import { peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import {
  CONNECTION_LOST,
  NO_CONNECTION,
  QUERY_TIMEOUT,
  violation,
} from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";
import { matchMysql } from "./_mysql.ts";

/** What Vitess writes before MySQL's message. No value can stand in it. */
const ROUTE =
  /^(?:[^'"]{0,300}?\bvttablet: (?:rpc error: )?(?:code = (\w+) desc = )?)?/;
/** What Vitess writes after MySQL's message. */
const NUMBER = / \(errno (\d+)\) \(sqlstate (\w{5})\)/;

/** Vitess's own failures, by their gRPC code and their message. */
const FAILURES: MatchTable = [
  [/^DeadlineExceeded |^Canceled [^'"]*deadline exceeded/, QUERY_TIMEOUT],
  [/^Canceled /, CONNECTION_LOST],
  [/^Unavailable |^ResourceExhausted [^'"]*\bpool\b/, NO_CONNECTION],
  [/^ target: [^'"]*(no healthy tablet|is not serving)/, NO_CONNECTION],
  [/^Aborted transaction /, [TransactionError]],
];

function mysqlFailure(text: string): Match | undefined {
  const [message, errno, sqlState, , secondErrno] = text.split(NUMBER, 5);
  // With two numbers, one may be a part of a quoted value.
  if (errno && !secondErrno) {
    return matchMysql({ errno: Number(errno), sqlState, message });
  }
  return text.startsWith("Duplicate entry '") ? violation("unique") : undefined;
}

/** An error of `@planetscale/database`. */
export function matchPlanetscale(
  { name, message, status, body }: Record<string, unknown>,
): Match | undefined {
  if (name !== "DatabaseError" && name !== "UnknownError") return undefined;
  if (typeof status !== "number" || !isString(message)) return undefined;
  if (peek(body, "message") !== message) return undefined;
  // An `UnknownError` is a proxy's page in place of the database's reply.
  if (name === "UnknownError" || status >= 500) return NO_CONNECTION;

  const [route, code = ""] = ROUTE.exec(message)!;
  const text = message.slice(route.length);
  const match = mysqlFailure(text);
  if (match && match[0] !== DatabaseError) return match;
  return lookUp(FAILURES, `${code} ${text}`) ?? [DatabaseError];
}
