import { ArgumentInvalidError } from "@barback/kit/errors";
import { promisify } from "@barback/kit/utils";
import {
  assertEquals,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { EventEmitter } from "node:events";
import fs from "node:fs";
import readline from "node:readline";
import { PassThrough } from "node:stream";

const errorFirst = false;
const target = {
  give: (results, done) => setTimeout(() => done.apply("self", results)),
  name: () => "ada",
  crash() {
    throw new RangeError();
  },
};

Deno.test("promisify() with errorFirst: false resolves with the first argument, whatever it is", async () => {
  const api = promisify(target, { errorFirst });
  for (const value of ["a", 0, null, undefined, new Error("a result")]) {
    assertStrictEquals(await api.give([value, "more"]), value);
  }
  assertEquals(await promisify(target.give, { errorFirst })([1]), 1);
  await assertRejects(() => api.crash(), RangeError);
  await assertRejects(() =>
    promisify(target, { errorFirst: true }).give([new Error()])
  );
  assertThrows(
    () => promisify(target, { errorFirst: 0 }),
    ArgumentInvalidError,
    "errorFirst",
  );
});

Deno.test("promisify() combines errorFirst: false with the other options", async () => {
  const withOptions = (options) =>
    promisify(target, { errorFirst, ...options });
  assertEquals(await withOptions({ multiArgs: true }).give([1, 2]), [1, 2]);
  assertEquals(await withOptions({ multiArgs: true }).give([]), []);
  assertEquals(await withOptions({ resolveThis: ["give"] }).give([1]), "self");
  for (const api of [{ skip: ["name"] }, { only: ["give"] }].map(withOptions)) {
    assertEquals([api.name(), await api.give([1])], ["ada", 1]);
  }
  const seen = [];
  assertEquals(await withOptions({}).give([1], (it) => seen.push(it)), 1);
  assertEquals(seen, [1]);
});

Deno.test("promisify() with errorFirst: false works on Node's own APIs", async () => {
  const emitter = promisify(new EventEmitter(), { errorFirst });
  const next = emitter.once("data");
  emitter.emit("data", "chunk");
  assertEquals(await next, "chunk");

  const input = new PassThrough();
  const lines = readline.createInterface({ input });
  const reply = promisify(lines, { errorFirst, only: ["question"] }).question(
    "?",
  );
  input.end("yes\n");
  assertEquals(await reply, "yes");

  const files = promisify(fs, { errorFirst });
  assertEquals([await files.exists("."), await files.stat(".")], [true, null]);
});
