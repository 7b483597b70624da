import { CONNECTION_LOST, NO_CONNECTION, QUERY_TIMEOUT } from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";

const MESSAGES: MatchTable = [
  [/^Knex: Timeout acquiring a connection/, NO_CONNECTION],
  [/^Unable to acquire a connection$/, CONNECTION_LOST],
  [/^Defined query timeout of \d+ms exceeded/, QUERY_TIMEOUT],
];

/** An error of Knex's own. The driver's errors pass through Knex. */
export function matchKnex(
  { message }: Record<string, unknown>,
): Match | undefined {
  return lookUp(MESSAGES, message);
}
