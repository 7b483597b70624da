import { peek } from "../../internal/attempt.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { CONNECTION_LOST, NO_CONNECTION } from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";

const CODES: MatchTable = [
  [/^(CLIENT_CLOSED|HRANA_(CLOSED|WEBSOCKET)_ERROR)$/, CONNECTION_LOST],
  [/^TRANSACTION_CLOSED$/, [TransactionError]],
];

/** A failure of libSQL's client. `matchSqlite` knows the errors that it passes on. */
export function matchLibsql(
  { name, code, cause }: Record<string, unknown>,
): Match | undefined {
  if (name !== "LibsqlError" || code !== "SERVER_ERROR") {
    return lookUp(CODES, code);
  }
  // The cause has the server's status, such as 401 for a wrong token. It is not the client's.
  return Number(peek(cause, "status")) >= 500 ? NO_CONNECTION : [DatabaseError];
}
