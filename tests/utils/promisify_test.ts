import { ArgumentInvalidError } from "@barback/kit/errors";
import { promisify } from "@barback/kit/utils";
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import fs from "node:fs";
import util from "node:util";
import { folder } from "../support/files.ts";

class Account {
  #balance = 5;
  reads = 0;
  get balance() {
    this.reads++;
    return this.#balance;
  }
  set balance(value) {
    this.#balance = value;
  }
  add(amount, done) {
    setTimeout(() => done(null, this.#balance += amount));
  }
  name() {
    return `balance ${this.#balance}`;
  }
}

class Savings extends Account {
  addTwice(amount, done) {
    this.add(amount, () => this.add(amount, done));
  }
}

Deno.test("promisify() wraps inherited methods, with the original as this", async () => {
  const api = promisify(new Savings(), ["name"]);
  const { add, name } = api;
  assertEquals([await add(1), await api.addTwice(2), name()], [
    6,
    10,
    "balance 10",
  ]);
  assertStrictEquals(api.add, add);
  assertInstanceOf(api, Savings);
  assertEquals(Object.keys(api), ["reads"]);
});

Deno.test("promisify() reads and writes through, and runs no getter while wrapping", async () => {
  const account = new Account();
  const api = promisify(account);
  assertEquals(account.reads, 0);
  api.balance = 7;
  api.note = "new";
  account.later = (done) => done(null, "later");
  account.add = (_, done) => done(null, "replaced");
  assert("later" in api);
  assertEquals([
    api.balance,
    account.note,
    api.note,
    await api.later(),
    await api.add(1),
  ], [7, "new", "new", "later", "replaced"]);
});

Deno.test("promisify() resolves falsy results, and rejects errors and throws", async () => {
  const error = new Error("no");
  const api = promisify(Object.freeze({
    echo: (value, done) => done(null, value, "more"),
    fail: (done) => done(error),
    throws() {
      throw error;
    },
    resolves: () => Promise.resolve(1),
    rejects: () => Promise.reject(error),
    custom: Object.assign(() => {}, {
      [util.promisify.custom]: (n) => Promise.resolve(n + 1),
    }),
  }));
  for (const value of [0, false, "", null, undefined]) {
    assertStrictEquals(await api.echo(value), value);
  }
  for (const name of ["fail", "throws", "rejects"]) {
    assertStrictEquals(await assertRejects(api[name]), error);
  }
  assertEquals([await api.resolves(), await api.custom(1)], [1, 2]);
});

Deno.test("promisify() takes skip, only and multiArgs", async () => {
  const target = {
    pair: (done) => done?.(null, 1, 2) ?? "plain",
    pairSync: (done) => done?.(null, 3) ?? "plain",
  };
  assertEquals(await promisify(target, { multiArgs: true }).pair(), [1, 2]);
  assertEquals([
    promisify(target, { skip: ["pair"] }).pair(),
    promisify(target).pairSync(),
  ], ["plain", "plain"]);
  const only = promisify(target, { only: ["pairSync"] });
  assertEquals([only.pair(), await only.pairSync()], ["plain", 3]);
  assertThrows(
    () => promisify(target, { only: ["piar"] }),
    ArgumentInvalidError,
    "Did you mean 'pair'?",
  );
  assertThrows(() => promisify(null), ArgumentInvalidError);
  assertThrows(() => promisify(target, "pair"), ArgumentInvalidError);
});

Deno.test("promisify() takes a function, and an object with odd keys", async () => {
  const fn = promisify(
    Object.assign((done) => done(null, 1), { more: (done) => done(null, 2) }),
  );
  assertEquals([await fn(), await fn.call(null), await fn.more()], [1, 1, 2]);
  const odd = promisify({
    ["__proto__"]: (done) => done(null, 3),
    toString: () => "text",
    *[Symbol.iterator]() {
      yield 4;
    },
  });
  assertEquals([await odd["__proto__"](), `${odd}`, [...odd]], [3, "text", [
    4,
  ]]);
});

Deno.test("promisify() works on node:fs as it is", async () => {
  await using dir = await folder();
  const api = promisify(fs);
  const file = dir.at("a");
  await api.writeFile(file, "text");
  assertEquals([
    await api.readFile(file, "utf8"),
    api.readFileSync(file, "utf8"),
    await api.exists(file),
  ], ["text", "text", true]);
  assertEquals(await Array.fromAsync(api.createReadStream(file, "utf8")), [
    "text",
  ]);
  assertInstanceOf(await api.stat(file), api.Stats);
  assertStrictEquals(api.promises, fs.promises);
  const descriptor = await api.open(file, "r");
  assertEquals(
    (await api.read(descriptor, new Uint8Array(9), 0, 9, 0)).bytesRead,
    4,
  );
  await api.close(descriptor);
  assertEquals(
    (await assertRejects(() => api.stat(dir.at("none")))).code,
    "ENOENT",
  );
});
