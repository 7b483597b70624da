import { isString } from "../../internal/guards.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import type { Match } from "./_match.ts";

/** How postgres.js, mysql2 and Bun.SQL say that the connection is gone. */
const CODES =
  /^(CONNECTION_(CLOSED|ENDED|DESTROYED)|CONNECT_TIMEOUT|PROTOCOL_(CONNECTION_LOST|ENQUEUE_AFTER_\w+)|ERR_(POSTGRES|MYSQL)_(CONNECTION_\w+|(IDLE|LIFETIME)_TIMEOUT))$/;

/** pg, and in two cases mysql2, say it in words alone. */
const MESSAGES =
  /^(Connection terminated|Client (has encountered a connection error|was closed) and is not queryable|timeout exceeded when trying to connect$|Can't (add new command when connection is|write) in closed state|Pool is closed\.$)/;

/** A database driver's own word that it has lost its server. */
export function matchLostConnection(
  { code, message }: Record<string, unknown>,
): Match | undefined {
  const isLost = isString(code) && CODES.test(code) ||
    isString(message) && MESSAGES.test(message);
  return isLost ? [ConnectionError, { issue: "has been lost" }] : undefined;
}
