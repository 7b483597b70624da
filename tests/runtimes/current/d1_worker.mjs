// Runs one statement on D1, and responds with the outcome of its error.

import { sql as drizzleSql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/d1";
import { Kysely, sql as kyselySql } from "kysely";
import { D1Dialect } from "kysely-d1";
import { outcomeOf } from "./database_outcome.mjs";

/** Each takes the pieces of a template and its values. */
const WAYS = {
  alone: (db, texts, values) =>
    db.prepare(texts.join("?")).bind(...values).run(),
  "in a batch": (db, texts, values) =>
    db.batch([db.prepare(texts.join("?")).bind(...values)]),
  "under Drizzle": (db, texts, values) =>
    drizzle(db).run(drizzleSql(texts, ...values)),
  "under Kysely": (database, texts, values) =>
    kyselySql(texts, ...values).execute(
      new Kysely({ dialect: new D1Dialect({ database }) }),
    ),
  exec: (db, [text]) => db.exec(text),
};

export default {
  async fetch(request, { DB }) {
    const { way, sql, values = [] } = await request.json();
    try {
      await WAYS[way](DB, sql.split("?"), values);
      return Response.json({});
    } catch (error) {
      return Response.json(await outcomeOf(error));
    }
  },
};
