import { DatabaseError } from "../catalogue/database.ts";
import { CONNECTION_LOST, NO_CONNECTION, QUERY_TIMEOUT } from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";

const MESSAGES: MatchTable = [
  [/^D1_ERROR: (D1 DB )?storage operation exceeded timeout/, QUERY_TIMEOUT],
  [/^D1_ERROR: (D1 DB is overloaded|Cannot resolve D1 DB)/, NO_CONNECTION],
  [
    /^D1_ERROR: (Network connection lost|Replica disconnected|(Internal error .{0,30})?D1 DB.{0,60} reset\b)/,
    CONNECTION_LOST,
  ],
  [/^D1_[A-Z_]+: /, [DatabaseError]],
];

/** A failure of Cloudflare D1 itself. D1 passes SQLite's errors on, so `matchSqlite` is asked first. */
export function matchD1(
  { message }: Record<string, unknown>,
): Match | undefined {
  return lookUp(MESSAGES, message);
}
