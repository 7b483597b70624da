import { CONNECTION_LOST, NO_CONNECTION, QUERY_TIMEOUT } from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";

const MESSAGES: MatchTable = [
  [
    /^(Connection is closed\.|The client is closed|Socket closed unexpectedly)$/,
    CONNECTION_LOST,
  ],
  [
    /^(Reached the max retries per request|Stream isn't writeable|The client is offline$)/,
    NO_CONNECTION,
  ],
  [/^Command timed out($| after \d+ms waiting for a reply)/, QUERY_TIMEOUT],
];

/** An error of ioredis or node-redis about its connection. Neither gives a code. */
export function matchRedis(
  { message }: Record<string, unknown>,
): Match | undefined {
  return lookUp(MESSAGES, message);
}
