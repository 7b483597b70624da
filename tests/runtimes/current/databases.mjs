// Real drivers and ORMs, against servers on loopback. The servers of PlanetScale, Neon
// and Turso cannot run here, so these reply in the form that each driver's source reads.
// Neon's replies hold the errors of a real PostgreSQL, which is PGlite.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { once } from "node:events";
import net from "node:net";
import { json } from "node:stream/consumers";
import test, { after } from "node:test";
import { toErrorResponse, wrapError } from "@barback/kit";
import { PGlite } from "@electric-sql/pglite";
import { createClient } from "@libsql/client";
import { neon, neonConfig, Pool } from "@neondatabase/serverless";
import { Client as PlanetScale } from "@planetscale/database";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle as drizzleOnNeon } from "drizzle-orm/neon-http";
import { drizzle as drizzleOnPlanetScale } from "drizzle-orm/planetscale-serverless";
import { Kysely, sql as kyselySql } from "kysely";
import { NeonDialect } from "kysely-neon";
import { PlanetScaleDialect } from "kysely-planetscale";
import mysql from "mysql2";
import { DataTypes, Sequelize } from "sequelize";
import { checkOutcome } from "./check_outcome.mjs";
import { outcomeOf } from "./database_outcome.mjs";
import { failureOf, listen } from "./loopback.mjs";
import { closedPort, replyingWith } from "./replies.mjs";

const closed = `127.0.0.1:${await closedPort()}`;

const check = async (call, name, phrase) =>
  checkOutcome(await outcomeOf(await failureOf(call)), name, phrase);

/** Inserts a row, alone and under each ORM. */
function insertsBy(direct, drizzle, dialect) {
  const kysely = new Kysely({ dialect });
  return {
    alone: direct,
    "under Drizzle": async (email, age) =>
      await drizzle.execute(
        drizzleSql`insert into member values (${email}, ${age})`,
      ),
    "under Kysely": (email, age) =>
      kyselySql`insert into member values (${email}, ${age})`.execute(kysely),
  };
}

function planetScaleAt(url) {
  const config = { url: url.replace("//", "//app:PRIVATE@") };
  const client = new PlanetScale({ ...config });
  return insertsBy(
    (...row) => client.execute("insert into member values (?, ?)", row),
    drizzleOnPlanetScale(client),
    new PlanetScaleDialect(config),
  );
}

/** Vitess's reply to the insert. */
const vitess = (code, text, value = "PRIV") => [200, {
  error: {
    code: "UNKNOWN",
    message:
      `target: shop.-.primary: vttablet: rpc error: code = ${code} desc = ${text} (CallerID: a1): ` +
      `Sql: "insert into member values (:vtg1 /* VARCHAR */, :vtg2 /* INT64 */)", ` +
      `BindVars: {vtg1: "type:VARCHAR value:\\"${value}\\""vtg2: "type:INT64 value:\\"7\\""}`,
  },
}];
const duplicate = (value) =>
  vitess(
    "AlreadyExists",
    `Duplicate entry '${value}' for key 'member.email' (errno 1062) (sqlstate 23000)`,
    value,
  );

/** Each reply, its class, a phrase of its entry, and what the new message must match. */
const PLANETSCALE = [
  [
    duplicate("PRIV"),
    "UniqueConstraintViolationError",
    "for key 'member.email'",
    /'member'/,
  ],
  [
    duplicate("a' for key 'PRIV.a' (errno 1213) (sqlstate 40001) PRIV"),
    "UniqueConstraintViolationError",
    "Duplicate entry",
  ],
  [
    vitess(
      "FailedPrecondition",
      "Cannot add or update a child row: a foreign key constraint fails (errno 1452) (sqlstate 23000)",
    ),
    "ConstraintViolationError",
    "a foreign key constraint fails",
  ],
  [
    vitess(
      "InvalidArgument",
      "Incorrect integer value: 'PRIV' for column 'age' at row 1 (errno 1366) (sqlstate HY000)",
    ),
    "ValidationError",
    "for column 'age'",
    /age: /,
  ],
  [
    vitess(
      "NotFound",
      "Table 'shop.member' doesn't exist (errno 1146) (sqlstate 42S02)",
    ),
    "DatabaseError",
    "Table 'shop.member' doesn't exist",
  ],
  [
    vitess("Aborted", "transaction 17: ended (exceeded timeout: 20s)"),
    "TransactionError",
    "exceeded timeout",
  ],
  [
    vitess("ResourceExhausted", "transaction pool connection limit exceeded"),
    "ConnectionError",
    "connection limit",
  ],
  [
    vitess("Canceled", "EOF (errno 2013) (sqlstate HY000)"),
    "ConnectionError",
    "EOF",
  ],
  [
    vitess("Canceled", "(errno 2013) due to context deadline exceeded"),
    "TimeoutError",
    "deadline exceeded",
  ],
  [
    [200, { error: { message: "syntax error at position 35 near 'PRIV'" } }],
    "DatabaseError",
    "syntax error at position 35",
  ],
  [
    [401, {
      error: { code: "unauthenticated", message: "invalid auth credentials" },
    }],
    "DatabaseError",
    "invalid auth credentials",
  ],
  [[429, "<html>Slow down</html>"], "ConnectionError", "got HTTP 429"],
];

for (const way of ["alone", "under Drizzle", "under Kysely"]) {
  test(`PlanetScale ${way}`, async () => {
    const insertAt = (url) => planetScaleAt(url)[way]("PRIV", 7);
    for (const [reply, name, phrase, message = /./] of PLANETSCALE) {
      assert.match(
        await check(insertAt(await replyingWith(...reply)), name, phrase),
        message,
      );
    }
    await check(
      insertAt(`http://${closed}`),
      "ConnectionError",
      `ECONNREFUSED ${closed}`,
    );
  });
}

const postgres = await PGlite.create();
after(() => postgres.close());
await postgres.exec(`
  create table member (email text unique, age int check (age > 0));
  insert into member values ('PRIV', 1)`);
const neonPort = await listen(async (request, response) => {
  const { query, params } = await json(request);
  // As text, which is how Neon's proxy binds them.
  const serializers = { 23: String };
  const error = await failureOf(postgres.query(query, params, { serializers }));
  response.writeHead(400).end(
    JSON.stringify({ ...error, message: error.message }),
  );
});

const NEON_URL = "postgres://app:PRIVATE@127.0.0.1/shop";
const neonSql = neon(NEON_URL);
const NEON = insertsBy(
  async (email, age) =>
    await neonSql`insert into member values (${email}, ${age})`,
  drizzleOnNeon(neonSql),
  new NeonDialect({ neon: neonSql }),
);

for (const [way, insert] of Object.entries(NEON)) {
  test(`Neon ${way}`, async () => {
    neonConfig.fetchEndpoint = `http://127.0.0.1:${neonPort}`;
    await check(
      insert("PRIV", 1),
      "UniqueConstraintViolationError",
      "member_email_key",
    );
    await check(
      insert("PRIV2", -1),
      "ConstraintViolationError",
      "member_age_check",
    );
    await check(insert("PRIV2", "PRIV"), "ValidationError", "for type integer");
    for (
      const [status, message, name] of [
        [400, "password authentication failed for user", "DatabaseError"],
        [500, "Control plane request failed", "ConnectionError"],
      ]
    ) {
      neonConfig.fetchEndpoint = await replyingWith(status, {
        message,
        code: "",
        severity: "",
      });
      await check(insert("PRIV", 1), name, message);
    }
    neonConfig.fetchEndpoint = `http://${closed}`;
    await check(insert("PRIV", 1), "ConnectionError", `ECONNREFUSED ${closed}`);
  });
}

test("Neon's pool, when its WebSocket cannot connect", async () => {
  neonConfig.wsProxy = () => closed;
  neonConfig.useSecureWebSocket = false;
  const pool = new Pool({ connectionString: NEON_URL });
  await check(pool.query("select 1"), "ConnectionError", `ws://${closed}`);
});

test("libSQL's client", async () => {
  const clientOf = async (...reply) =>
    createClient({ url: await replyingWith(...reply), authToken: "PRIVATE" });
  const insert = async (...reply) =>
    (await clientOf(...reply)).execute("insert into member values (?)", [
      "PRIV",
    ]);
  const error = {
    code: "SQLITE_CONSTRAINT",
    message: "SQLite error: UNIQUE constraint failed: member.email",
  };
  const results = [{ type: "error", error }, {
    type: "ok",
    response: { type: "close" },
  }];
  await check(
    insert(200, { results }),
    "UniqueConstraintViolationError",
    "member.email",
  );
  await check(insert(401, { error: "Unauthorized" }), "DatabaseError", "401");
  await check(insert(502, {}), "ConnectionError", "502");
  for (
    const client of [await clientOf(200, {}), createClient({ url: ":memory:" })]
  ) {
    client.close();
    await check(client.execute("select 1"), "ConnectionError", "is closed");
  }
});

test("mysql2, when the server has no TLS", async (t) => {
  // A greeting of protocol 10, in which every flag of a capability is off but that of protocol 4.1.
  const greeting = Buffer.from(
    `\x0a8.0.0\0\x01\0\0\0saltsalt\0\0\x02${"\0".repeat(29)}`,
    "latin1",
  );
  const server = net.createServer((socket) =>
    socket.on("error", () => {}).write(
      Buffer.from([greeting.length, 0, 0, 0, ...greeting]),
    )
  ).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close());
  const { address: host, port } = server.address();
  const connection = mysql.createConnection({
    host,
    port,
    password: "PRIVATE",
    ssl: {},
  });
  await check(
    connection.promise().connect(),
    "ConnectionError",
    "HANDSHAKE_NO_SSL_SUPPORT",
  );
});

test("wrapError() gives Sequelize's ValidationError a 422, without the values", async () => {
  const User = new Sequelize({ dialect: "mysql", host: "127.0.0.1" }).define(
    "User",
    {
      name: { type: DataTypes.STRING, allowNull: false },
      email: {
        type: DataTypes.STRING,
        validate: {
          isEmail: true,
          isKnown(value) {
            throw new Error(`${value} is not known`);
          },
        },
      },
    },
  );
  const row = { email: "PRIVATE" };
  for (
    const call of [
      () => User.create(row),
      () => User.bulkCreate([row], { validate: true }),
    ]
  ) {
    const error = await failureOf(call());
    const response = await toErrorResponse(wrapError(error)[0], {
      headers: {},
    });
    const text = await response.text();
    assert.equal(response.status, 422);
    assert.doesNotMatch(text, /PRIV/);
    assert.deepEqual(JSON.parse(text).errors.map(Object.values).sort(), [
      ["Fails the rule 'isEmail'", "#/email"],
      ["Fails the rule 'isKnown'", "#/email"],
      ["Required", "#/name"],
    ]);
    assert.equal(
      wrapError(new Error("A job failed", { cause: error }))[0].status,
      500,
    );
  }
});
