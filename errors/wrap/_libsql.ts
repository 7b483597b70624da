import { peek } from "../../internal/attempt.ts";
import { show } from "../base/_show.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { CONNECTION_LOST, NO_CONNECTION } from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";

const CODES: MatchTable = [
  [/^(CLIENT_CLOSED|HRANA_(CLOSED|WEBSOCKET)_ERROR)$/, CONNECTION_LOST],
  [/^TRANSACTION_CLOSED$/, [TransactionError]],
];

/** A failure of libSQL's client. `matchSqlite` knows the errors that it passes on. */
export function matchLibsql(
  { name, code, message, cause }: Record<string, unknown>,
): Match | undefined {
  if (name !== "LibsqlError") return undefined;
  if (code === "SERVER_ERROR") {
    // The cause has the server's status, such as 401 for a wrong token. It is not the client's.
    const isDown = Number(peek(cause, "status")) >= 500;
    return isDown ? NO_CONNECTION : [DatabaseError];
  }
  // Over HTTP, a closed client has no code of its own.
  return /^UNKNOWN: Client is closed/.test(show(message))
    ? CONNECTION_LOST
    : lookUp(CODES, code);
}
