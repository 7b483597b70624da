// Records what Prisma and ioredis throw, into tests/errors/fixtures/orm_errors.json.
// It needs PostgreSQL, whose tables `Post` and `User` it replaces, and Redis:
//
//   npm install prisma @prisma/client @prisma/adapter-pg @prisma/adapter-libsql ioredis5@npm:ioredis@5
//   POSTGRES=postgres://user@127.0.0.1/db REDIS=redis://127.0.0.1 node record_orms.mjs FILE

import { execSync } from "node:child_process";
import fs from "node:fs";
import process from "node:process";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaPg } from "@prisma/adapter-pg";
import Redis from "ioredis5";

const { POSTGRES, REDIS } = process.env;

const MODELS = `model User {
  id Int @id
  email String @unique
  posts Post[]
}
model Post {
  id Int @id
  userId Int
  user User @relation(fields: [userId], references: [id])
}`;
const TABLES = [
  'drop table if exists "Post"',
  'drop table if exists "User"',
  'create table "User" (id int primary key, email text not null unique)',
  'create table "Post" (id int primary key, "userId" int not null references "User" (id))',
  `insert into "User" values (1, 'PRIVATE')`,
];

/** An error's own fields as JSON, with no stack. */
const failureOf = (call) =>
  call.then(
    () => Promise.reject(new Error("The call did not fail.")),
    (error) => ({ ...error, name: error.name, message: error.message }),
  );

async function clientClass(provider) {
  fs.writeFileSync(
    "schema.prisma",
    `generator client {\n provider = "prisma-client-js"\n output = "./${provider}"\n}
    datasource db {\n provider = "${provider}"\n}\n${MODELS}`,
  );
  execSync("npx prisma generate", {
    env: { ...process.env, CHECKPOINT_DISABLE: "1" },
  });
  return (await import(`./${provider}/index.js`)).PrismaClient;
}

async function onPrisma(prisma) {
  for (const sql of TABLES) await prisma.$executeRawUnsafe(sql);
  return {
    unique: await failureOf(
      prisma.user.create({ data: { id: 2, email: "PRIVATE" } }),
    ),
    foreignKey: await failureOf(
      prisma.post.create({ data: { id: 1, userId: 9 } }),
    ),
    missing: await failureOf(
      prisma.user.delete({ where: { email: "PRIVATE 2" } }),
    ),
    syntax: await failureOf(prisma.$executeRawUnsafe("selec PRIVATE")),
    rawUnique: await failureOf(
      prisma.$executeRawUnsafe(`insert into "User" values (3, 'PRIVATE')`),
    ),
  };
}

const errorFormat = "minimal";
const [OnPostgres, OnSqlite] = [
  await clientClass("postgresql"),
  await clientClass("sqlite"),
];
const connect = (connectionString) =>
  new OnPostgres({ adapter: new PrismaPg({ connectionString }), errorFormat });
const prisma = connect(POSTGRES);
const change = (client, email) =>
  client.user.update({ where: { id: 1 }, data: { email } });
const redis = new Redis(REDIS);

const recorded = {
  "Prisma on PostgreSQL": {
    ...await onPrisma(prisma),
    conflict: await failureOf(prisma.$transaction(async (inside) => {
      await inside.user.findMany();
      await change(prisma, "PRIVATE 3");
      await change(inside, "PRIVATE 4");
    }, { isolationLevel: "Serializable" })),
    refused: await failureOf(
      connect("postgres://a@127.0.0.1:1/a").user.count(),
    ),
  },
  "Prisma on SQLite": await onPrisma(
    new OnSqlite({
      adapter: new PrismaLibSql({ url: ":memory:" }),
      errorFormat,
    }),
  ),
  "ioredis": {
    auth: await failureOf(redis.auth("ada", "PRIVATE")),
    set: await failureOf(redis.set("session:1", "PRIVATE", "EX", "soon")),
  },
};
fs.writeFileSync(process.argv[2], `${JSON.stringify(recorded, null, 2)}\n`);
process.exit();
