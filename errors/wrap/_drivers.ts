import type { Matcher } from "./_match.ts";
import { matchMongodb } from "./_mongodb.ts";
import { matchMysql } from "./_mysql.ts";
import { matchPlanetscale } from "./_planetscale.ts";
import { matchPostgres } from "./_postgres.ts";
import { matchPrisma } from "./_prisma.ts";
import { matchSqlite } from "./_sqlite.ts";

/** The matchers that read a database's own reply. The other ORMs pass the driver's error on. */
export const DRIVER_MATCHERS: Matcher[] = [
  matchPrisma,
  matchMongodb,
  matchPostgres,
  matchMysql,
  matchPlanetscale,
  matchSqlite,
];
