import { DatabaseError } from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import { NO_CONNECTION } from "./_database.ts";
import { fallback, lookUp, type Match, type MatchTable } from "./_match.ts";

const MESSAGES: MatchTable = [
  [
    /^Error connecting to database: /,
    /* @__PURE__ */ fallback(ConnectionError),
  ],
  [
    /^(Server error \(HTTP status (429|5\d\d)\)|Couldn't connect to compute node)/,
    NO_CONNECTION,
  ],
];

/** A failure of Neon's HTTP driver or proxy. Neon passes PostgreSQL's errors on, so `matchPostgres` is asked first. */
export function matchNeon(
  { name, message }: Record<string, unknown>,
): Match | undefined {
  if (name !== "NeonDbError") return undefined;
  return lookUp(MESSAGES, message) ?? [DatabaseError];
}
