import { matchD1 } from "./_d1.ts";
import { DRIVER_MATCHERS } from "./_drivers.ts";
import { matchFetch } from "./_fetch.ts";
import { matchHttpClient } from "./_http_client.ts";
import { matchKnex } from "./_knex.ts";
import { matchKysely } from "./_kysely.ts";
import { matchLibsql } from "./_libsql.ts";
import type { Matcher } from "./_match.ts";
import { matchMongoose } from "./_mongoose.ts";
import { matchNeon } from "./_neon.ts";
import { matchRedis } from "./_redis.ts";
import { matchSequelize } from "./_sequelize.ts";
import { matchStatus } from "./_status.ts";
import { matchSystem } from "./_system.ts";
import { matchTypeorm } from "./_typeorm.ts";
import { matchValidator } from "./_validator.ts";

/** The matchers, in the order in which each error is offered to them. */
export const MATCHERS: Matcher[] = /* @__PURE__ */ [
  matchFetch,
  // A client's timeout has the code of a system error, so the client is asked first.
  matchHttpClient,
  matchSystem,
  matchSequelize,
  matchTypeorm,
  matchKysely,
  matchKnex,
  matchMongoose,
  DRIVER_MATCHERS,
  matchD1,
  matchLibsql,
  matchNeon,
  matchRedis,
  matchStatus,
  matchValidator,
].flat();
