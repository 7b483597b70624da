// Records what real drivers throw, into tests/errors/fixtures/driver_errors.json.
// Run it with a current Node and then with Bun. It needs a database on each
// server, whose tables `org` and `member` it replaces, and the right to end its
// own connections:
//
//   npm install pg postgres mysql2 sequelize @libsql/client   (beside a copy of this file)
//   POSTGRES=postgres://user:password@127.0.0.1/db MYSQL=mysql://… node record_drivers.mjs FILE

import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import process from "node:process";

const { POSTGRES, MYSQL } = process.env;
const file = process.argv[2];

const SCHEMA = [
  "drop table if exists member",
  "drop table if exists org",
  "create table org (id int primary key)",
  `create table member (org int, email varchar(40) not null, age int check (age > 0),
    unique (org, email), foreign key (org) references org (id))`,
  "insert into org values (1), (2)",
  "insert into member values (1, 'PRIVATE'' for key ''PRIVATE.a', 1)",
];
const STATEMENTS = {
  unique: SCHEMA.at(-1),
  foreignKey: "insert into member values (9, 'PRIVATE', 1)",
  referredTo: "delete from org where id = 1",
  notNull: "insert into member values (1, null, 1)",
  noDefault: "insert into member (org) values (1)",
  check: "insert into member values (1, 'PRIVATE', -1)",
  syntax: "selec PRIVATE",
};

/** An error's own plain fields, less those that place it on one machine. */
function plain(error) {
  if (!(error instanceof Error)) return undefined;
  const fields = Object.entries(error).filter(([key, value]) =>
    typeof value !== "object" &&
    !/^(sql|file|line|length|column_?Number|sourceURL)$/.test(key)
  );
  const { name, message, cause, parent } = error;
  return {
    name,
    message,
    ...Object.fromEntries(fields),
    cause: plain(cause),
    parent: plain(parent),
  };
}

async function failureOf(action) {
  try {
    await action();
  } catch (error) {
    return plain(error);
  }
  throw new Error(`This did not fail: ${action}`);
}

/** A server that hangs up on whatever it is sent. */
const dropping = net.createServer((socket) =>
  socket.on("error", () => {}).end()
).listen(0, "127.0.0.1");
await once(dropping, "listening");
const atPort = (url, port) => Object.assign(new URL(url), { port }).href;

/** `connect(url)` gives a function that runs SQL on one connection. */
async function record(url, connect, more = {}) {
  const [run, other] = [await connect(url), await connect(url)];
  for (const sql of SCHEMA) await run(sql);
  const cases = {};
  for (const [key, sql] of Object.entries(STATEMENTS)) {
    cases[key] = await failureOf(() => run(sql));
  }

  const lock = (id) => `select * from org where id = ${id} for update`;
  for (const [each, id] of [[run, 1], [other, 2]]) {
    await each("begin");
    await each(lock(id));
  }
  const crossed = [run(lock(2)), other(lock(1))];
  cases.deadlock = await failureOf(() => Promise.all(crossed));
  await Promise.allSettled(crossed);
  await Promise.all([run("rollback"), other("rollback")]);

  for (const [key, action] of Object.entries(more)) {
    cases[key] = await failureOf(() => action(run));
  }
  cases.refused = await failureOf(async () =>
    (await connect(atPort(url, 1)))("select 1")
  );
  return cases;
}

const killPostgres = (run) =>
  run("select pg_terminate_backend(pg_backend_pid())");
const killMysql = (run) => run("kill connection_id()");
const afterKill = (run) => run("select 1");

async function onNode() {
  const { default: pg } = await import("pg");
  const { default: postgres } = await import("postgres");
  const { createConnection } = await import("mysql2/promise");
  const { Sequelize } = await import("sequelize");
  const { createClient } = await import("@libsql/client");

  const withPg = async (config) => {
    const client = new pg.Client(config).on("error", () => {});
    await client.connect();
    return (...args) => client.query(...args);
  };
  const withPostgres = (url) => {
    const sql = postgres(url, { max: 1, onnotice() {} });
    return async (text) => await sql.unsafe(text);
  };
  const withMysql = async (url) => {
    const connection = await createConnection(url);
    connection.on("error", () => {});
    return (text) => connection.query(text);
  };
  const withSequelize = (url) => {
    const sequelize = new Sequelize(url, { logging: false, pool: { max: 1 } });
    return (text) => sequelize.query(text);
  };
  const libsql = createClient({ url: ":memory:" });
  await libsql.batch(SCHEMA);
  const { port } = dropping.address();

  return {
    "pg": await record(POSTGRES, withPg, {
      tooFewParameters: (run) => run("select $1::int, $2::int", [1]),
      killed: killPostgres,
      afterKill,
      dropped: () => withPg(atPort(POSTGRES, port)),
      noSocket: () => withPg({ host: "/nowhere" }),
    }),
    "postgres.js": await record(POSTGRES, withPostgres, {
      killed: killPostgres,
      dropped: async () =>
        await postgres(atPort(POSTGRES, port), {
          fetch_types: false,
        })`select 1`,
      noSocket: () => postgres({ host: "/nowhere" })`select 1`,
    }),
    "mysql2": await record(MYSQL, withMysql, {
      killed: killMysql,
      afterKill,

      noSocket: () => withMysql({ socketPath: "/nowhere" }),
    }),
    "Sequelize on pg": await record(POSTGRES, withSequelize, {
      killed: killPostgres,
    }),
    "Sequelize on mysql2": await record(MYSQL, withSequelize, {
      killed: killMysql,
    }),
    "@libsql/client": {
      unique: await failureOf(() => libsql.batch([STATEMENTS.unique])),
    },
  };
}

async function onBun() {
  const connect = (url) => {
    const sql = new globalThis.Bun.SQL(url, { max: 1 });
    return async (text) => await sql.unsafe(text);
  };
  return {
    "Bun.SQL on PostgreSQL": await record(POSTGRES, connect, {
      killed: killPostgres,
    }),
    "Bun.SQL on MariaDB": await record(MYSQL, connect, { killed: killMysql }),
  };
}

const old = fs.existsSync(file)
  ? JSON.parse(fs.readFileSync(file, "utf8"))
  : {};
const fresh = await ("Bun" in globalThis ? onBun() : onNode());
fs.writeFileSync(file, `${JSON.stringify({ ...old, ...fresh }, null, 2)}\n`);
process.exit();
