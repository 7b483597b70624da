import { matchFetch } from "./_fetch.ts";
import { matchHttpClient } from "./_http_client.ts";
import { matchKnex } from "./_knex.ts";
import { matchKysely } from "./_kysely.ts";
import type { Matcher } from "./_match.ts";
import { matchMongodb } from "./_mongodb.ts";
import { matchMongoose } from "./_mongoose.ts";
import { matchMysql } from "./_mysql.ts";
import { matchPostgres } from "./_postgres.ts";
import { matchPrisma } from "./_prisma.ts";
import { matchRedis } from "./_redis.ts";
import { matchSequelize } from "./_sequelize.ts";
import { matchSqlite } from "./_sqlite.ts";
import { matchStatus } from "./_status.ts";
import { matchSystem } from "./_system.ts";
import { matchTypeorm } from "./_typeorm.ts";
import { matchValidator } from "./_validator.ts";

/** The matchers, in the order in which each error is offered to them. */
export const MATCHERS: Matcher[] = [
  matchFetch,
  // A client's timeout has the code of a system error, so the client is asked first.
  matchHttpClient,
  matchSystem,
  matchPrisma,
  matchSequelize,
  matchTypeorm,
  matchKysely,
  matchKnex,
  matchMongoose,
  matchMongodb,
  matchPostgres,
  matchMysql,
  matchSqlite,
  matchRedis,
  matchStatus,
  matchValidator,
];
