// What every handler for HTTP must do, on real sockets. Each row also runs on the
// framework's default handler, where there is something to compare.
//
// A server has `start`, and the flags of `NEEDS`. `start(app)` resolves
// to `{ port, close }`, and serves `/items/:id` for every method:
//
//   app.policy    the handler's policy, or `undefined` for the default handler
//   app.refusal   an error with which an auth hook rejects the request, in the framework's usual way
//   app.route(io) the route. `io` has `setHeader`, and may have `write` and `readBody`.

import assert from "node:assert/strict";
import { once } from "node:events";
import net from "node:net";
import { format } from "node:util";
import {
  ConflictError,
  NotFoundError,
  UnauthorizedError,
} from "@barback/kit/errors";

const PATH = "/items/482913?token=SECRET";

const throwing = (thrown) => () => {
  throw thrown;
};

/** An SDK's error, with another server's status and the app's key. */
const sdkError = () =>
  Object.assign(new Error("The mail service refused"), {
    status: 401,
    statusCode: 401,
    config: { url: "http://mail/send", headers: { "x-key": "SECRET-KEY-1" } },
  });

/** Starts a server, makes one request, and gives all that came of it. */
async function observe(server, app, request = ask) {
  const printed = [];
  const original = console.error;
  console.error = (...args) => printed.push(format(...args));
  const entries = [];
  const { promise: logged, resolve } = Promise.withResolvers();
  const log = (entry) => resolve(entries.push(entry));
  const policy = app.policy && { log, ...app.policy };
  const { port, close } = await server.start({ ...app, policy });
  try {
    const result = await request(port, app.init, logged);
    await new Promise((resolve) => setTimeout(resolve, 10));
    return { ...result, entries, printed };
  } finally {
    await close();
    console.error = original;
  }
}

async function ask(port, init) {
  try {
    const url = `http://127.0.0.1:${port}${PATH}`;
    const response = await fetch(url, { redirect: "manual", ...init });
    const { status, headers } = response;
    return { status, headers, text: await response.text() };
  } catch {
    return { isCut: true };
  }
}

/** The outcome with our handler, and with the framework's. */
async function compare(server, app) {
  const ours = await observe(server, { policy: {}, ...app });
  return [ours, await observe(server, { ...app, policy: undefined })];
}

const levelsOf = ({ entries }) =>
  entries.map((it) => `${it.level} ${it.status}`);

const ROWS = {
  async "a Barback error keeps its status and name"(server) {
    const route = throwing(new NotFoundError({ resource: "item" }));
    const ours = await observe(server, { policy: {}, route });
    const { name, code, message, error } = JSON.parse(ours.text);
    assert.deepEqual(
      [ours.status, name, code, message ?? error, levelsOf(ours)],
      [404, "NotFoundError", "NOT_FOUND", "Item not found.", ["info 404"]],
    );
    assert.match(ours.headers.get("content-type"), /^application\/json/);
  },

  async "an SDK's error is a 500, whose log entry has the id and the route"(
    server,
  ) {
    const route = throwing(sdkError());
    const ours = await observe(server, { policy: { log: undefined }, route });
    assert.equal(ours.status, 500);
    assert.doesNotMatch(ours.text, /refused/);
    assert.equal(ours.printed.length, 1);
    const [entry] = ours.printed;
    const { errorId } = JSON.parse(ours.text);
    const heading = `[errorId ${errorId}] GET ${server.route ?? "/items/:id"} `;
    assert.ok(entry.startsWith(heading), entry);
    assert.match(entry, /The mail service refused/);
    assert.doesNotMatch(entry, /SECRET|482913/);
  },

  async "HEAD gets the status, and no body"(server) {
    const init = { method: "HEAD" };
    const route = throwing(new ConflictError());
    const [ours, theirs] = await compare(server, { init, route });
    assert.deepEqual([ours.status, ours.text, theirs.text], [409, "", ""]);
    assert.deepEqual(levelsOf(ours), ["info 409"]);
  },

  async "a throw after the headers were sent cuts the response, and is logged"(
    server,
  ) {
    const route = ({ write }) => {
      write("half");
      throw new ConflictError();
    };
    const ours = await observe(server, { policy: {}, route });
    assert.deepEqual([ours.isCut, levelsOf(ours)], [true, ["error 409"]]);
  },

  async "a client that disconnects is no server error"(server) {
    const route = ({ readBody }) => readBody?.();
    const ours = await observe(
      server,
      { policy: {}, route },
      async (port, _, logged) => {
        const socket = net.connect(port, "127.0.0.1");
        await once(socket, "connect");
        socket.write(
          "POST /items/1 HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n{",
        );
        await new Promise((resolve) => setTimeout(resolve, 100));
        socket.destroy();
        await logged;
      },
    );
    assert.deepEqual(ours.entries.map((it) => it.level), ["info"]);
  },

  async "the route does not run after an auth hook has rejected"(server) {
    const never = () => new Promise(() => {});
    const slowLog = server.waitsForLog ? async () => {} : never;
    const write = ({ title }) => ({ title });
    const pass = () => true;
    const withResponse = Object.assign(new Error("No"), {
      getResponse: () => new Response("No", { status: 401 }),
    });
    for (
      const [policy, refusal = new UnauthorizedError()] of [
        [undefined],
        [{}],
        [{ log: slowLog }],
        [{ format: { write }, mapError: () => undefined }],
        [{ pass }, withResponse],
      ]
    ) {
      let runs = 0;
      const route = () => runs++;
      const { status } = await observe(server, {
        policy,
        refusal,
        route,
        init: { method: "DELETE" },
      });
      assert.equal(runs, 0);
      if (policy) assert.equal(status, 401);
    }
  },

  async "stale headers go, and those that protect the response stay"(server) {
    const set = {
      "etag": '"stale"',
      "content-disposition": "attachment",
      "content-type": "text/csv",
      "x-accel-redirect": "/private",
      "cache-control": "private, max-age=60",
      "access-control-allow-origin": "*",
      "set-cookie": "a=1",
    };
    const route = ({ setHeader }) => {
      for (const [name, value] of Object.entries(set)) setHeader(name, value);
      throw new NotFoundError({
        headers: { "set-cookie": "b=2", "trailer": "a" },
      });
    };
    const { headers } = await observe(server, { policy: {}, route });
    assert.deepEqual(
      Object.keys(set).map((name) => headers.get(name)?.split(";")[0]),
      [
        undefined,
        undefined,
        "application/json",
        undefined,
        "private",
        "*",
        "a=1, b=2",
      ],
    );
  },

  async "a thrown value that is no Error is a logged 500"(server) {
    for (const thrown of ["PRIVATE text", { reason: "PRIVATE text" }]) {
      const route = () => Promise.reject(thrown);
      const ours = await observe(server, { policy: {}, route });
      assert.deepEqual([ours.status, levelsOf(ours)], [500, ["error 500"]]);
      assert.doesNotMatch(ours.text, /PRIVATE/);
      assert.match(ours.entries[0].error.message, /PRIVATE text/);
    }
  },

  async "a format that fails gives the default body, and says so"(server) {
    const route = throwing(new ConflictError("Taken."));
    const plain = await observe(server, { policy: {}, route });
    for (
      const write of [
        throwing(new Error("Oops")),
        () => Promise.reject(),
        () => 1n,
      ]
    ) {
      const ours = await observe(server, {
        policy: { format: { write } },
        route,
      });
      assert.deepEqual([ours.status, ours.text], [409, plain.text]);
      assert.deepEqual(levelsOf(ours), ["info 409"]);
      assert.match(ours.printed.join(), /error format failed/);
    }
  },

  async "format chooses the body"(server) {
    const route = throwing(new ConflictError("Taken."));
    const init = { headers: { accept: "application/problem+json" } };
    for (
      const [format, type, start] of [
        ["json", "application/json", '{"error":"Taken."'],
        ["negotiate", "application/problem+json", '{"type":"about:blank"'],
        [
          { write: (it) => it.detail, contentType: "text/plain" },
          "text/plain",
          "Taken.",
        ],
      ]
    ) {
      const ours = await observe(server, { policy: { format }, route, init });
      assert.equal(ours.headers.get("content-type").split(";")[0], type);
      assert.ok(ours.text.startsWith(start), ours.text);
    }
  },

  async "pass sends a value's own response, and logs nothing"(server) {
    for (const body of ["Tea", null]) {
      const thrown = Object.assign(new Error(), {
        getResponse: () =>
          new Response(body, { status: 418, headers: { "x-a": "b" } }),
      });
      const policy = { pass: (it) => it === thrown };
      const ours = await observe(server, { policy, route: throwing(thrown) });
      assert.deepEqual(
        [ours.status, ours.text, ours.headers.get("x-a"), ours.entries],
        [418, body ?? "", "b", []],
      );
    }
  },

  async "a passed value with no response gets the framework's default"(server) {
    const route = throwing(new Error("Signal"));
    const [ours, theirs] = await compare(server, {
      policy: { pass: () => true },
      route,
    });
    assert.equal(ours.status, theirs.status);
    assert.ok(!ours.text.includes("Signal") || theirs.text.includes("Signal"));
  },

  async "mapError replaces an error, and its failure is a 500"(server) {
    const thrown = new Error("Taken in table users");
    const route = throwing(thrown);
    const mapError = [() => undefined, () => new ConflictError(), throwing(1)];
    const mapped = await observe(server, { policy: { mapError }, route });
    assert.deepEqual(levelsOf(mapped), ["info 409"]);
    assert.doesNotMatch(mapped.text, /users/);
    assert.equal(mapped.entries[0].error.cause.message, thrown.message);

    const policy = {
      mapError: throwing(new ConflictError("Mapper")),
      expose: true,
    };
    const failed = await observe(server, { policy, route });
    assert.deepEqual([failed.status, levelsOf(failed)], [500, ["error 500"]]);
    assert.doesNotMatch(failed.text, /apper|mapError|users/);
    const messages = failed.entries[0].error.errors.map((it) => it.message);
    assert.deepEqual(messages, ["Mapper", thrown.message]);
  },

  async "a log that fails changes no response, and the default log gets the entry"(
    server,
  ) {
    const route = throwing(new Error("The bug"));
    for (
      const log of [throwing(new Error()), () => Promise.reject(new Error())]
    ) {
      const ours = await observe(server, { policy: { log }, route });
      assert.equal(ours.status, 500);
      assert.equal(ours.printed.length, 1);
      assert.ok(ours.printed[0].includes(JSON.parse(ours.text).errorId));
      assert.match(ours.printed[0], /log failed.*The bug/);
    }
  },
};

/** The rows that only some frameworks can run, by what the server must have. */
const NEEDS = {
  writes: /after the headers/,
  setsHeaders: /stale headers/,
  handsOverAnything: /no Error/,
};

/** The rows for a server, each as a title and a test. */
export function rowsFor(server) {
  const lacking = Object.entries(NEEDS).filter(([it]) => !server[it]);
  return Object.entries(ROWS)
    .filter(([title]) => !lacking.some(([, row]) => row.test(title)))
    .map(([title, row]) => [title, () => row(server)]);
}

/** Waits until a Node server listens on loopback, and gives what `start` resolves to. */
export async function listening(listener) {
  const server = listener.listen(0, "127.0.0.1");
  await once(server, "listening");
  const close = () =>
    new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { port: server.address().port, close };
}
