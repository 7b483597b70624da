// Records how real drivers and ORMs report a bad value, a missing row, a pool
// with no free connection, a timeout and a lock, into
// tests/errors/fixtures/driver_failures.json. It replaces the table or collection
// `item` on each server, and needs the right to create a user on MySQL and MariaDB:
//
//   npm install pg postgres mysql2 mariadb libsql mongoose ioredis redis typeorm kysely knex \
//     sequelize drizzle-orm prisma @prisma/client @prisma/adapter-{pg,mariadb,libsql}   (beside a copy of this file)
//   npm install mongodb6@npm:mongodb@6.16   (the latest 6 and 7 ignore timeoutMS)
//   POSTGRES=postgres://… MYSQL=mysql://… MARIADB=mysql://… MONGODB=mongodb://… REDIS=redis://… \
//     node record_failures.mjs FILE

import { execSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import Redis from "ioredis";
import knex from "knex";
import KnexSqlite from "knex/lib/dialects/better-sqlite3/index.js";
import { Kysely, PostgresDialect } from "kysely";
import Libsql from "libsql";
import mariadb from "mariadb";
import mongodb6 from "mongodb6";
import mongoose from "mongoose";
import mysql from "mysql2/promise";
import pg from "pg";
import postgres from "postgres";
import { createClient } from "redis";
import { DataTypes, Sequelize } from "sequelize";
import { DataSource, EntitySchema } from "typeorm";

const { POSTGRES, MYSQL, MARIADB, MONGODB, REDIS } = process.env;

const TABLE = [
  "drop table if exists item",
  `create table item (id int primary key, name varchar(5) unique, n int check (n > 0),
    day date, version int not null default 0)`,
  "insert into item (id, name, n) values (1, 'a', 2147483647)",
];
const LOCK = "select * from item for update";

/** The fields that can say which error it is. */
const FIELDS =
  `code errno errorLabels severity where detail table table_name column column_name
  sqlState sqlMessage meta kind path criteria version modifiedPaths`.split(
    /\s+/,
  );

function dataOf(error) {
  if (!(error instanceof Error)) return error;
  const { name, message, node, cause, parent, driverError } = error;
  return {
    name,
    message,
    ...Object.fromEntries(FIELDS.map((key) => [key, error[key] ?? undefined])),
    node: node && { kind: node.kind },
    cause: dataOf(cause),
    parent: dataOf(parent),
    driverError: dataOf(driverError),
  };
}

/** Runs the cases in order, and gives the error of each. */
async function record(cases) {
  const errors = {};
  for (const [key, action] of Object.entries(cases)) {
    try {
      await action();
    } catch (error) {
      errors[key] = dataOf(error);
    }
    if (!errors[key]) throw new Error(`This did not fail: ${key}`);
  }
  return errors;
}

/** A server that never responds. */
const silent = net.createServer((socket) => socket.on("error", () => {}))
  .listen(0, "127.0.0.1");
await once(silent, "listening");
const silently = (url) =>
  Object.assign(new URL(url), { port: silent.address().port }).href;

/** Runs `action` while `run`'s connection locks every row. */
async function whileLocked(run, action) {
  await run("begin");
  await run(LOCK);
  try {
    await action();
  } finally {
    await run("rollback");
  }
}

const pgPool = (options) =>
  new pg.Pool({ connectionString: POSTGRES, ...options });
const pgAdmin = await pgPool().connect();
const onPostgres = (text) => pgAdmin.query(text);
for (const text of TABLE) await onPostgres(text);

const postgresCases = (run) => ({
  badValue: () => run("select * from item where id = $1", ["PRIVATE"]),
  "badValue, a UUID": () => run("select $1::uuid", ["PRIVATE"]),
  "badValue, a NUL": () => run("select $1::text", ["PRIVATE\0"]),
  "badValue, too long": () => run("update item set name = $1", ["PRIVATE"]),
  "bug, a division by zero": () => run("select 1 / $1::int", [0]),
  "bug, an overflow": () => run("update item set n = n + $1", [1]),
  "bug, a cast of stored data": () =>
    run("select name::int from item where id = $1", [1]),
  lock: () => whileLocked(onPostgres, () => run(`${LOCK} nowait`)),
  "timeout, of the server": () =>
    run("set local statement_timeout = 20; select pg_sleep(1)"),
  "bug, a cancelled query": () =>
    run("select pg_cancel_backend(pg_backend_pid()), pg_sleep(1)"),
});

function onPg() {
  const pool = pgPool();
  const verbose = pgPool({
    options: "-c log_parameter_max_length_on_error=-1",
  });
  return record({
    ...postgresCases((...args) => pool.query(...args)),
    "badValue, JSON": () => verbose.query("select $1::jsonb", ["{PRIVATE"]),
    "bug, with its parameters listed": () =>
      verbose.query("select n / $1 from item", [0]),
    "bug, an exhausted sequence": () =>
      pool.query(
        "create temp sequence s maxvalue 2; select nextval('s') from generate_series(1, 3)",
      ),
    "timeout, of the driver": () =>
      pgPool({ query_timeout: 20 }).query("select pg_sleep(1)"),
    "pool, full": async () => {
      const small = pgPool({ max: 1, connectionTimeoutMillis: 500 });
      await small.connect();
      await small.connect();
    },
    "pool, closed": () => pool.end().then(() => pool.query("select 1")),
    "connection, timed out": () =>
      new pg.Client({
        connectionString: silently(POSTGRES),
        connectionTimeoutMillis: 20,
      }).connect(),
    "connection, no TLS": () => pgPool({ ssl: true }).query("select 1"),
  });
}

function onPostgresJs() {
  const sql = postgres(POSTGRES);
  return record({
    ...postgresCases((...args) => sql.unsafe(...args)),
    "timeout, of the driver": () =>
      postgres(POSTGRES, { query_timeout: 0.5 })`select pg_sleep(2)`,
    "pool, full": async () => {
      const small = postgres(POSTGRES, { max: 1, queue_timeout: 0.5 });
      await small.reserve();
      await small`select 1`;
    },
    "transaction, rolled back": () =>
      sql.begin((it) =>
        it`select 1`.then(() => void it.rollback()).then(() => it`select 1`)
      ),
    "pool, closed": () => sql.end().then(() => sql`select 1`),
    "connection, timed out": () =>
      postgres(silently(POSTGRES), { connect_timeout: 0.05 })`select 1`,
    "connection, no TLS": () =>
      postgres(POSTGRES, { ssl: "require" })`select 1`,
  });
}

async function onMysql2(uri, ownCases) {
  const [admin, other] = [
    await mysql.createConnection(uri),
    await mysql.createConnection(uri),
  ];
  const run = (...args) => admin.query(...args);
  for (const text of TABLE) await run(text);
  const whenFull = async (options) => {
    const pool = mysql.createPool({ uri, connectionLimit: 1, ...options });
    await pool.getConnection();
    await Promise.all([pool.query("select 1"), pool.query("select 1")]);
  };
  return record({
    unique: () => run("insert into item (id, name) values (2, 'a')"),
    check: () => run("update item set n = -1"),
    "badValue, too long": () => run("update item set name = ?", ["PRIVATE"]),
    "badValue, a number": () =>
      run("update item set n = ?", ["' for column 'PRIVATE' at row 1"]),
    "badValue, a date": () => run("update item set day = ?", ["PRIVATE"]),
    "bug, an overflow": () => run("update item set n = n + 1"),
    "bug, a division by zero": () => run("update item set n = 1 / 0"),
    "bug, a cast of stored data": () =>
      run("update item set n = 1 where name = 1"),
    lock: () =>
      whileLocked((it) => other.query(it), () => run(`${LOCK} nowait`)),
    "timeout, of the driver": () =>
      other.query({ sql: "select sleep(1)", timeout: 20 }),
    "pool, full": () => whenFull({ waitForConnections: false }),
    "pool, a full queue": () => whenFull({ queueLimit: 1 }),
    "pool, closed": async () => {
      const pool = mysql.createPool(uri);
      await pool.end();
      await pool.query("select 1");
    },
    "pool, no such cluster node": () =>
      mysql.createPoolCluster().getConnection(),
    "connection, too many for the user": async () => {
      const url = Object.assign(new URL(uri), {
        username: "limited",
        password: "",
        pathname: "",
      });
      await run(
        "create user if not exists limited with max_user_connections 1",
      );
      await mysql.createConnection(url.href);
      await mysql.createConnection(url.href);
    },
    "connection, too many": async () => {
      const opened = [];
      try {
        for (;;) opened.push(await mysql.createConnection(uri));
      } finally {
        await Promise.all(opened.map((it) => it.end()));
      }
    },
    ...ownCases(run),
  });
}

const mysqlCases = (run) => ({
  "timeout, of the server": () =>
    run("select /*+ max_execution_time(20) */ sleep(1) from item"),
  "bug, number 4025": () =>
    run("create table wide (a int) autoextend_size = 1M"),
});

const mariadbCases = (run) => ({
  "timeout, of the server": () =>
    run("set statement max_statement_time = 0.02 for select sleep(1)"),
  "bug, number 4031": () =>
    run(
      "create trigger t before insert on item for each row follows none set @a = 1",
    ),
});

function onMariadbConnector() {
  const pool = mariadb.createPool(
    `${
      MARIADB.replace("mysql", "mariadb")
    }?connectionLimit=1&acquireTimeout=1000`,
  );
  return record({
    check: () => pool.query("update item set n = -1"),
    "pool, full": async () => {
      const held = await pool.getConnection();
      await pool.query("select 1").finally(() => held.release());
    },
    "pool, closed": () => pool.end().then(() => pool.query("select 1")),
  });
}

async function onMongodb() {
  const { MongoClient, ObjectId } = mongoose.mongo;
  const client = await MongoClient.connect(MONGODB);
  const items = client.db().collection("item");
  await items.deleteMany();
  await items.insertMany([{ n: 1 }, { n: 2 }, { n: 3 }]);
  const slow = { $where: "sleep(400) && false" };
  const slowQueries = async (Client, timeouts, options) => {
    const small = await Client.connect(MONGODB, {
      maxPoolSize: 1,
      ...options,
    });
    const find = (timeoutMS) =>
      small.db().collection("item").find(slow, { timeoutMS }).toArray();
    await Promise.all(timeouts.map(find));
  };
  const session = client.startSession();
  return record({
    badValue: () => new ObjectId("PRIVATE"),
    "timeout, of the server": () => items.findOne(slow, { maxTimeMS: 20 }),
    "timeout, of the driver": () =>
      slowQueries(mongodb6.MongoClient, [undefined], { timeoutMS: 300 }),
    "pool, full": () =>
      slowQueries(MongoClient, [undefined, undefined], {
        waitQueueTimeoutMS: 100,
      }),
    "pool, full until timeoutMS": () =>
      slowQueries(mongodb6.MongoClient, [5000, 300], { timeoutMS: 5000 }),
    "transaction, not started": () => session.commitTransaction(),
    "transaction, aborted by the server": async () => {
      session.startTransaction();
      await items.insertMany([{ _id: 1 }, { _id: 1 }], { session }).catch(
        () => {},
      );
      await items.findOne({}, { session });
    },
    "pool, closed under a query": () =>
      Promise.all([items.findOne(slow), sleep(200).then(() => client.close())]),
  });
}

async function onMongoose() {
  const schema = new mongoose.Schema({ n: Number }, {
    collection: "item",
    optimisticConcurrency: true,
    bufferTimeoutMS: 20,
  });
  const connection = await mongoose.createConnection(MONGODB).asPromise();
  const Item = connection.model("Item", schema);
  const item = await Item.create({ n: 1 });
  return record({
    badValue: () => Item.findById("PRIVATE"),
    "badValue, in an update": () => Item.updateOne({}, { n: "PRIVATE" }),
    noRow: () => Item.findOne({ tag: "PRIVATE", n: 9 }).orFail(),
    staleRow: async () => {
      await (await Item.findById(item.id)).set({ n: 2 }).save();
      await item.set({ n: 3 }).save();
    },
    "connection, never opened": () =>
      mongoose.createConnection().model("Item", schema).findOne(),
    "connection, not buffered": () =>
      mongoose.createConnection().model(
        "Item",
        schema.clone().set("bufferCommands", false),
      ).findOne(),
    "pool, closed": () => connection.close().then(() => Item.findOne()),
    "pool, closed by force": () =>
      connection.close(true).then(() => Item.findOne()),
  });
}

async function onIoredis() {
  const redis = new Redis(REDIS, { commandTimeout: 500 }).on("error", () => {});
  await redis.ping();
  const unready = (options) =>
    new Redis(silently(REDIS), options).on("error", () => {});
  return record({
    timeout: () => redis.blpop("nothing", 1),
    "connection, closed": () => (redis.disconnect(),
      sleep(1000).then(() => redis.ping())),
    "connection, offline": () => unready({ enableOfflineQueue: false }).ping(),
    "connection, out of retries": () =>
      unready({ socketTimeout: 20, maxRetriesPerRequest: 1 }).ping(),
  });
}

async function onTypeorm() {
  const columns = {
    id: { type: "int", primary: true },
    name: { type: "text" },
    version: { type: "int", version: true },
  };
  const Item = new EntitySchema({ name: "Item", tableName: "item", columns });
  const source = await new DataSource({
    type: "postgres",
    url: POSTGRES,
    entities: [Item],
  }).initialize();
  const items = source.getRepository(Item);
  return record({
    noRow: () => items.findOneByOrFail({ name: "PRIVATE" }),
    staleRow: () =>
      items.findOne({
        where: { id: 1 },
        lock: { mode: "optimistic", version: 9 },
      }),
    badValue: () => items.findOneBy({ id: "PRIVATE" }),
    "pool, closed": () => source.destroy().then(() => items.find()),
  });
}

function onKysely() {
  const db = new Kysely({ dialect: new PostgresDialect({ pool: pgPool() }) });
  const query = db.selectFrom("item").selectAll().where("name", "=", "PRIVATE");
  return record({
    noRow: () => query.executeTakeFirstOrThrow(),
    "pool, closed": () => db.destroy().then(() => query.execute()),
  });
}

function onSequelize() {
  const sequelize = new Sequelize(POSTGRES, {
    logging: false,
    pool: { max: 1, acquire: 1000 },
  });
  const Item = sequelize.define("Item", { name: DataTypes.TEXT }, {
    tableName: "item",
    timestamps: false,
    version: true,
  });
  return record({
    noRow: () =>
      Item.findOne({ where: { name: "PRIVATE" }, rejectOnEmpty: true }),
    staleRow: () =>
      Item.build({ id: 1, version: 9 }, { isNewRecord: false, raw: true })
        .update({ name: "b" }),
    "pool, full": () => sequelize.transaction(() => Item.findOne()),
    "pool, closed": () => sequelize.close().then(() => Item.findOne()),
  });
}

async function onKnex() {
  const db = knex({
    client: "pg",
    connection: POSTGRES,
    pool: { min: 0, max: 1 },
    acquireConnectionTimeout: 1000,
  });
  // libsql has the API of better-sqlite3, and needs no compiler.
  const client = class extends KnexSqlite {
    _driver() {
      return Libsql;
    }
  };
  const sqlite = knex({
    client,
    connection: { filename: ":memory:" },
    useNullAsDefault: true,
  });
  await sqlite.raw(
    "create table item (id int primary key, n int check (n > 0))",
  );
  return record({
    "unique, on SQLite": () =>
      sqlite.raw("insert into item values (1, 1), (1, 1)"),
    "check, on SQLite": () => sqlite.raw("insert into item values (1, -1)"),
    badValue: () => db("item").where({ id: "PRIVATE" }),
    "pool, full": () => db.transaction(() => db("item")),
    timeout: () => db.raw("select pg_sleep(0.2)").timeout(20),
    "pool, closed": () => db.destroy().then(() => db("item")),
  });
}

async function prismaOn(provider, adapter) {
  fs.writeFileSync(
    "schema.prisma",
    `generator client {\n provider = "prisma-client-js"\n output = "./${provider}"\n}
    datasource db {\n provider = "${provider}"\n}
    model Item {\n id Int @id\n name String?\n n Int?\n day String?\n @@map("item")\n}`,
  );
  execSync("npx prisma generate", {
    env: { ...process.env, CHECKPOINT_DISABLE: "1" },
  });
  const { PrismaClient } = await import(`./${provider}/index.js`);
  const prisma = new PrismaClient({ adapter, errorFormat: "minimal" });
  const run = (...args) => prisma.$executeRawUnsafe(...args);
  const update = (data) => prisma.item.update({ where: { id: 1 }, data });
  const cases = {
    check: () => update({ n: -1 }),
    "check, raw": () => run("update item set n = -1"),
    "unique, raw": () => run("insert into item (id) values (1)"),
    "bug, raw": () => run("selec PRIVATE"),
  };
  return { prisma, run, update, cases };
}

async function onPrismaPostgres() {
  const adapter = new PrismaPg({
    connectionString: POSTGRES,
    statement_timeout: 500,
  });
  const { prisma, run, update, cases } = await prismaOn("postgresql", adapter);
  await onPostgres(
    "alter table item alter day type uuid using null, add unique (n) initially deferred",
  );
  const raise = (condition) => run(`do $$ begin raise ${condition}; end $$`);
  return record({
    ...cases,
    "badValue, too long": () => update({ name: "PRIVATE" }),
    "badValue, too long, raw": () =>
      run("update item set name = $1", "PRIVATE"),
    "badValue, a UUID": () => update({ day: "PRIVATE" }),
    "badValue, a NUL": () => update({ name: "\0" }),
    "badValue, too large": () =>
      prisma.item.findMany({ where: { n: 2 ** 40 } }),
    "bug, an overflow": () => update({ n: { increment: 1 } }),
    "bug, a cast of stored data": () => run("select name::int from item"),
    "bug, a division by zero": () => run("select 1 / 0"),
    lock: () => whileLocked(onPostgres, () => run(`${LOCK} nowait`)),
    "transaction, a raw deadlock": () => raise("deadlock_detected"),
    "connection, too many, raw": () => raise("too_many_connections"),
    timeout: () => whileLocked(onPostgres, () => update({ n: 1 })),
    "timeout, raw": () => run("select pg_sleep(1)"),
    "unique, at the commit": () =>
      prisma.$transaction((it) =>
        it.$executeRaw`insert into item (id, n) values (2, 1), (3, 1)`
      ),
    "connection, refused, raw": async () => {
      const nowhere = new PrismaPg({
        connectionString: "postgres://a@127.0.0.1:1/a",
      });
      await (await prismaOn("postgresql", nowhere)).run("select 1");
    },
  });
}

async function onPrismaMysql(url) {
  const adapter = new PrismaMariaDb(
    `${url}${
      url.includes("?") ? "&" : "?"
    }connectionLimit=1&acquireTimeout=1000`,
  );
  const { prisma, update, cases } = await prismaOn("mysql", adapter);
  return record({
    ...cases,
    "badValue, too long": () => update({ name: "PRIVATE" }),
    "badValue, a date": () => update({ day: "PRIVATE" }),
    "pool, full": () => prisma.$transaction(() => prisma.item.count()),
  });
}

async function onPrismaSqlite() {
  const { run, update, cases } = await prismaOn(
    "sqlite",
    new PrismaLibSql({ url: "file:item.db" }),
  );
  for (const text of TABLE) await run(text);
  return record({
    ...cases,
    lock:
      () => (new Libsql("item.db").exec("begin exclusive"), update({ n: 1 })),
  });
}

const recorded = {
  "pg": await onPg(),
  "postgres.js": await onPostgresJs(),
  "mysql2 on MySQL": await onMysql2(MYSQL, mysqlCases),
  "mysql2 on MariaDB": await onMysql2(MARIADB, mariadbCases),
  "mariadb": await onMariadbConnector(),
  "MongoDB": await onMongodb(),
  "Mongoose": await onMongoose(),
  "ioredis": await onIoredis(),
  "node-redis": await record({
    connection: () => createClient({ url: REDIS }).ping(),
  }),
  "TypeORM": await onTypeorm(),
  "Kysely": await onKysely(),
  "Sequelize": await onSequelize(),
  "Knex": await onKnex(),
  "Drizzle": await record({
    badValue: () =>
      drizzle(pgPool()).execute(drizzleSql`select ${"PRIVATE"}::uuid`),
  }),
  "Prisma on PostgreSQL": await onPrismaPostgres(),
  "Prisma on MySQL": await onPrismaMysql(MYSQL),
  "Prisma on MariaDB": await onPrismaMysql(MARIADB),
  "Prisma on SQLite": await onPrismaSqlite(),
};
fs.writeFileSync(process.argv[2], `${JSON.stringify(recorded, null, 2)}\n`);
process.exit();
