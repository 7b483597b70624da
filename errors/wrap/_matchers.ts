import { matchFetch } from "./_fetch.ts";
import { matchHttpClient } from "./_http_client.ts";
import type { Matcher } from "./_match.ts";
import { matchMongodb } from "./_mongodb.ts";
import { matchMysql } from "./_mysql.ts";
import { matchPostgres } from "./_postgres.ts";
import { matchPrisma } from "./_prisma.ts";
import { matchSqlite } from "./_sqlite.ts";
import { matchStatus } from "./_status.ts";
import { matchSystem } from "./_system.ts";
import { matchValidator } from "./_validator.ts";

/** The matchers, in the order in which each error is offered to them. */
export const MATCHERS: Matcher[] = [
  matchFetch,
  // A client's timeout has the code of a system error, so the client is asked first.
  matchHttpClient,
  matchSystem,
  matchPrisma,
  matchMongodb,
  matchPostgres,
  matchMysql,
  matchSqlite,
  matchStatus,
  matchValidator,
];
