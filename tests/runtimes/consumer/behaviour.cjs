// One suite for every runtime and both formats. `load` is import() or require().

const assert = require("node:assert/strict");
const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const os = require("node:os");
const path = require("node:path");

async function listening(server) {
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

const CHECKS = {
  async "every entry loads"(kit, load) {
    const entries = ["errors", "middleware", "mixins", "schemaql", "utils"];
    for (const entry of entries) {
      for (
        const [name, value] of Object.entries(
          await load(`@barback/kit/${entry}`),
        )
      ) {
        assert.equal(
          value,
          name === "default" ? kit.registry : kit[name],
          name,
        );
      }
    }
    assert.equal(typeof (await load("@barback/kit/cli")).main, "function");
  },

  "errors have their name, status, stack and call site"(
    { NotFoundError, registry, serializeError, deserializeError },
  ) {
    class MissingError extends NotFoundError {}
    const error = new MissingError({
      resource: "user",
      cause: new TypeError("below"),
    });
    const [header, frame] = error.stack.split("\n");
    assert.deepEqual([header, error.status], [
      "MissingError: User not found.",
      404,
    ]);
    assert.match(frame, /behaviour\.cjs/);

    const revived = deserializeError(structuredClone(serializeError(error)));
    assert.ok(
      revived instanceof NotFoundError && revived.cause instanceof TypeError,
    );
    assert.equal(revived.stack, error.stack);
    assert.match(new Error("after reviving").stack, /behaviour\.cjs/);

    const registered = new (registry("Range>TooLong").TooLongError)("Too long");
    assert.ok(registered instanceof RangeError);
    assert.match(registered.fileName, /behaviour\.cjs$/);
    assert.match(
      fs.readFileSync(__filename, "utf8").split(
        "\n",
      )[registered.lineNumber - 1],
      /TooLongError/,
    );
    assert.deepEqual([typeof registered.processId, registered.userAgent], [
      "number",
      undefined,
    ]);
  },

  async "wrapError() knows this runtime's failures"({ wrapError }) {
    const failure = (promise) =>
      promise.then(assert.fail, (thrown) => wrapError(thrown)[0]);
    for (
      const [misbehave, name] of [
        [(socket) => socket.resetAndDestroy(), "ConnectionError"],
        [(socket) => socket.end(), "ConnectionError"],
        [
          (socket) =>
            socket.end("HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\nabc"),
          "ConnectionError",
        ],
        [(socket) => socket.end("hello\r\n\r\n"), "ConnectionError"],
        [() => {}, "TimeoutError"],
      ]
    ) {
      const server = net.createServer((socket) =>
        socket.on("error", () => {}).once("data", () => misbehave(socket))
      ).listen(0, "127.0.0.1");
      const signal = name === "TimeoutError"
        ? AbortSignal.timeout(50)
        : undefined;
      const error = await failure(
        fetch(await listening(server), { signal }).then((it) => it.text()),
      );
      assert.equal(error.name, name, `${misbehave}`);
      assert.notEqual(typeof error.code, "number");
      server.close();
    }
    const closed = net.createServer().listen(0, "127.0.0.1");
    const url = await listening(closed);
    await new Promise((resolve) => closed.close(resolve));
    assert.equal(
      (await failure(fetch(url))).message,
      "Connection has been refused.",
    );
    assert.equal(
      (await failure(fs.promises.readFile(path.join(__dirname, "none")))).name,
      "NotFoundError",
    );
  },

  async "Hono and Express respond, and the client gets the class back"(
    kit,
    load,
  ) {
    const fail = () => {
      throw new kit.TooManyRequestsError({ retryAfter: 3 });
    };
    const options = { format: "problem" };
    const { Hono } = await load("hono");
    const { withErrorHandler } = await load("@barback/kit/middleware/express");
    const server = require("express")().use(fail).use(withErrorHandler(options))
      .listen(0, "127.0.0.1");
    const url = await listening(server);
    for (
      const response of [
        await new Hono().use(kit.withErrorHandler(options)).get("/", fail)
          .request("/"),
        await fetch(url),
      ]
    ) {
      const error = await kit.errorFromResponse(response);
      assert.deepEqual([error.constructor, error.retryAfter], [
        kit.TooManyRequestsError,
        3,
      ]);
    }
    server.close();
  },

  async "Hono keeps each cookie once, and names what a route declares"(
    kit,
    load,
  ) {
    const { Hono } = await load("hono");
    const GoneError = kit.defineError("GoneError", {
      status: 410,
      details: kit.shape({ id: true }),
    });
    const failing = (c) => {
      c.header("set-cookie", "a=1", { append: true });
      c.header("set-cookie", "b=2", { append: true });
      throw new GoneError({ id: 7, row: "private" }, {
        headers: { "set-cookie": "c=3" },
      });
    };
    for (
      const app of [
        new Hono(),
        new Hono().use(kit.withErrorHandler()),
        new Hono().onError(kit.errorHandler()),
        new Hono().use(kit.withErrorHandler()).onError(kit.errorHandler()),
      ]
    ) {
      const response = await app.get("/", kit.throws({ GoneError }), failing)
        .request("/");
      assert.deepEqual(response.headers.getSetCookie().sort(), [
        "a=1",
        "b=2",
        "c=3",
      ]);
      const { error } = await kit.resultOf(response, { classes: [GoneError] });
      assert.deepEqual([error.constructor, error.details], [GoneError, {
        id: 7,
      }]);
    }
  },

  async "Hono sends a 400 for a broken body, and a 500 for a thrown string"(
    kit,
    load,
  ) {
    const { Hono } = await load("hono");
    const options = { withError() {} };
    const app = new Hono()
      .use(kit.withErrorHandler(options))
      .onError(kit.errorHandler(options))
      .post("/json", async (c) => c.json(await c.req.json()))
      .post("/form", async (c) => c.json([...await c.req.formData()]))
      .post("/own", () => JSON.parse("{own"))
      .post("/string", () => Promise.reject("private"));
    const replies = [];
    for (const path of ["/json", "/form", "/own", "/string"]) {
      const response = await app.request(path, {
        method: "POST",
        headers: { "content-type": "multipart/form-data; boundary=a" },
        body: "{bad",
      });
      replies.push([response.status, (await response.json()).error]);
    }
    assert.deepEqual(replies, [
      [400, "The body is not JSON."],
      [400, "The body is not a well-formed form."],
      [500, "Internal Server Error"],
      [500, "Internal Server Error"],
    ]);
  },

  "mixins resolve"({ Cocktail, Molotov }) {
    const plus = (n) => (Base) =>
      class extends Base {
        n = this.n + n;
      };
    const config = {
      app: {
        supersNameSpace: { g: "Base" },
        molotovPlugins: { g: { p: ["a", "b"] } },
      },
    };
    const cocktail = new Cocktail({ app: {} }, null, { g: { b: plus("c") } });
    const { g } = new Molotov(
      config,
      "app",
      {
        Base: class {
          n = "";
        },
      },
      { g: { a: plus("a"), b: plus("b") } },
      {},
      [cocktail],
    ).resolve();
    assert.equal(new g.p().n, "ca");
  },

  async "deepRequire() loads every kind of module"(
    { deepRequire, deepRequireSync, DirectoryNotFoundError },
  ) {
    const dir = fs.mkdtempSync(path.join(os.tmpdir(), "barback-"));
    const write = (name, text) => {
      fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
      fs.writeFileSync(path.join(dir, name), text);
    };
    try {
      write(
        "sync/plain.js",
        "module.exports = { runs: globalThis.runs = (globalThis.runs ?? 0) + 1 };",
      );
      write(
        "sync/compiled.cjs",
        "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 2;",
      );
      write("sync/a b 100%/named.mjs", "export const n = 3;");
      write("awaits.mjs", "export default await 4;");
      write("thenable.mjs", "export function then() {}");
      write("hash#.mjs", "export default 5;");
      fs.symlinkSync(dir, path.join(dir, "loop"));
      const sync = {
        "a b 100%": { named: { n: 3 } },
        compiled: 2,
        plain: { runs: 1 },
      };
      const { thenable, ...tree } = await deepRequire(dir);
      assert.deepEqual([tree, typeof thenable.then], [{
        awaits: 4,
        "hash#": 5,
        sync,
      }, "function"]);
      assert.deepEqual(deepRequireSync(path.join(dir, "sync")), sync);
      await assert.rejects(
        deepRequire(path.join(dir, "none")),
        DirectoryNotFoundError,
      );
    } finally {
      fs.rmSync(dir, { recursive: true });
    }
  },

  async "deepRequire() loads an extension in upper case, or says why it cannot"(
    { deepRequire },
  ) {
    const dir = fs.mkdtempSync(path.join(os.tmpdir(), "barback-"));
    try {
      fs.writeFileSync(path.join(dir, "User.JS"), "module.exports = 1;");
      fs.writeFileSync(path.join(dir, "a.JSON"), "2");
      const load = () => deepRequire(dir, ["js", "mjs", "json"]);
      assert.deepEqual(await load(), { User: 1, a: 2 });

      fs.writeFileSync(path.join(dir, "b.MJS"), "export default 3;");
      await load().then(
        (tree) => assert.equal(tree.b, 3),
        ({ message }) => assert.match(message, /b\.MJS.*only as '\.mjs'/s),
      );
    } finally {
      fs.rmSync(dir, { recursive: true });
    }
  },

  async "promisify() works on node:fs"({ promisify }) {
    const files = promisify(fs);
    assert.equal(
      await files.readFile(__filename, "utf8"),
      files.readFileSync(__filename, "utf8"),
    );
    assert.ok(await files.stat(__filename) instanceof files.Stats);
    await (await files.opendir(__dirname)).close();
  },

  async "schemaQL() builds a folder, and says what is wrong"(
    { deepRequire, schemaQL },
    load,
  ) {
    const { buildSchema, validateSchema } = await load("graphql");
    const schema = buildSchema(
      schemaQL(await deepRequire(path.join(__dirname, "schemas"))),
    );
    assert.deepEqual([
      validateSchema(schema),
      `${schema.getType("InputUser").getFields().id.type}`,
    ], [[], "ID!"]);
    for (
      const model of [
        "{ a Int }",
        '{ a(x: Int = "s"): Int }',
        "{ a: Int @skip(if: true) }",
      ]
    ) {
      assert.throws(() => schemaQL({ A: { model } }), {
        name: "SchemaQLError",
        message: /^A:1:\d/,
      });
    }
  },
};

module.exports = async (load) => {
  const process = require("node:process");
  const kit = await load("@barback/kit");
  const failures = [];
  for (const [name, check] of Object.entries(CHECKS)) {
    try {
      await check(kit, load);
    } catch (error) {
      failures.push(name);
      console.error(name, error);
    }
  }
  console.log(JSON.stringify({ ran: Object.keys(CHECKS).length, failures }));
  // The sockets that were made to hang are still open.
  process.exit(failures.length);
};
