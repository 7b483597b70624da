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
import childProcess from "node:child_process";
import dns from "node:dns";
import { EventEmitter } from "node:events";
import fs from "node:fs";
import util from "node:util";
import vm from "node:vm";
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

Deno.test("a promisified function gets the this of its call", async () => {
  const object = { n: 7 };
  object.get = promisify(function (done) {
    done(null, this.n);
  });
  assertEquals([await object.get(), await object.get.call({ n: 8 })], [7, 8]);
});

Deno.test("promisify() returns a custom promise as it is, and a custom throw rejects", async () => {
  const running = promisify(childProcess).exec("echo a");
  assertEquals(typeof running.child.pid, "number");
  assertEquals((await running).stdout, "a\n");
  const custom = (work) =>
    promisify(Object.assign(() => {}, { [util.promisify.custom]: work }));
  await assertRejects(custom(() => JSON.parse("{")), SyntaxError);
  assertEquals(await custom(() => 1)().then((it) => it), 1);
});

Deno.test("promisify() names results only where there are several", async () => {
  const found = { address: "127.0.0.1", family: 4 };
  assertEquals(await promisify(dns).lookup("127.0.0.1"), found);
  assertEquals(await promisify(dns).lookup("127.0.0.1", { all: true }), [
    found,
  ]);
});

Deno.test("promisify() settles when the caller brings a callback, and calls that too", async () => {
  const error = new Error("no");
  const api = promisify({
    get: (key, done) =>
      void setTimeout(() => key ? done(null, key) : done(error)),
  });
  const seen = [];
  const own = (...results) => seen.push(results);
  assertEquals(await api.get("a", own), "a");
  // Nobody awaits this one, and its failure ends nothing.
  api.get("", own);
  assertStrictEquals(await assertRejects(() => api.get("", own)), error);
  assertEquals(seen, [[null, "a"], [error], [error]]);
});

Deno.test("promisify() takes any other function for an ordinary argument", async () => {
  const api = promisify({
    map: (list, fn, done) => done(null, list.map(fn)),
    mapOrNot: (list, fn, done = () => {}) => done(null, list.map(fn)),
    mapAll: (...args) => args.at(-1)(null, args[0].map(args[1])),
    mapSoon: (list, fn) => Promise.resolve(list.map(fn)),
  });
  for (const name of Object.keys(api)) {
    assertEquals(await api[name]([1, 2], (it) => it * 2), [2, 4], name);
  }

  const emitter = new EventEmitter();
  const events = promisify(emitter);
  const listener = () => {};
  await events.on("a", listener);
  assertEquals(emitter.listeners("a"), [listener]);
  await events.off("a", listener);
  assertEquals(emitter.listenerCount("a"), 0);
});

Deno.test("promisify() resolves with the callback's this, for the methods in resolveThis", async () => {
  const run = (done) => done.call({ lastID: 3 }, null, "row");
  const api = promisify({ run, get: run }, { resolveThis: ["run"] });
  assertEquals([await api.run(), await api.get()], [{ lastID: 3 }, "row"]);
  assertThrows(
    () => promisify({ run }, { resolveThis: ["rnu"] }),
    ArgumentInvalidError,
    "'run'",
  );
});

Deno.test("promisify() tells functions from classes in another realm", async () => {
  const api = promisify(vm.runInNewContext(`({
    read: function (done) { done(null, 1); },
    Stats: class {},
  })`));
  assertEquals([
    await api.read(),
    typeof new api.Stats(),
    api.hasOwnProperty.call({ a: 1 }, "a"),
  ], [1, "object", true]);
});
