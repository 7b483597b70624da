import { promisify } from "@barback/kit/utils";
import { assertEquals, assertStrictEquals } from "@std/assert";
import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";

class Client extends EventEmitter {
  get(key, done) {
    done(null, key.toUpperCase());
  }
}

Deno.test("promisify() leaves an emitter's methods, and a chain stays on the view", async () => {
  const heard = [];
  const hear = (it) => heard.push(it);
  const api = promisify(new Client());
  assertStrictEquals(api.on("a", hear).once("b", hear).setMaxListeners(3), api);
  assertEquals([api.emit("a", 1), api.emit("b", 2), api.emit("b", 3)], [
    true,
    true,
    false,
  ]);
  assertEquals(await api.off("a", hear).get("k"), "K");
  assertEquals([heard, api.listenerCount("a"), api.eventNames()], [
    [1, 2],
    0,
    [],
  ]);
});

Deno.test("promisify() leaves a stream's overrides, and wraps a namesake that takes a callback", async () => {
  const stream = promisify(new PassThrough());
  assertStrictEquals(
    stream.on("data", () => {}).removeAllListeners("data"),
    stream,
  );
  class Lamp extends EventEmitter {
    off(done) {
      done(null, "dark");
    }
  }
  assertEquals(await promisify(new Lamp()).off(), "dark");
  assertEquals(await promisify({ emit: (done) => done(null, 1) }).emit(), 1);
});

Deno.test("promisify() leaves an EventTarget's methods", () => {
  const api = promisify(new class extends EventTarget {}());
  const heard = [];
  assertEquals(
    api.addEventListener("a", ({ type }) => heard.push(type)),
    undefined,
  );
  assertEquals([api.dispatchEvent(new Event("a")), heard], [true, ["a"]]);
});

Deno.test("promisify() gives a promise for once() with no listener, and for what only names", async () => {
  for (const options of [{}, { only: ["once"] }]) {
    const client = new Client();
    const done = promisify(client, options).once("done");
    client.emit("done", null, 7);
    assertEquals(await done, 7);
  }
  const client = new Client().on("ask", (done) => done(null, 8));
  assertEquals(await promisify(client, { only: ["emit"] }).emit("ask"), 8);
});
