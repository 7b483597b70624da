import {
  ArgumentInvalidError,
  DirectoryNotFoundError,
  FileLoadError,
  NotSupportedError,
} from "@barback/kit/errors";
import { deepRequire, deepRequireSync } from "@barback/kit/utils";
import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { relative, toFileUrl } from "@std/path";
import process from "node:process";
import { AWKWARD_FILES, AWKWARD_NAMES } from "../support/awkward_folder.ts";
import { folder, utf16 } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

const each = (...names) =>
  Object.fromEntries(
    names.map((
      name,
    ) => [
      name,
      `${
        /\.c[jt]s$/.test(name) ? "module.exports =" : "export default"
      } "${name}";`,
    ]),
  );

for (const load of [deepRequire, deepRequireSync]) {
  const test = (title, files, body) =>
    Deno.test(`${load.name}() ${title}`, async () => {
      await using dir = await folder(files);
      await body(
        async (options, at = dir.path) => await load(at, options),
        dir,
      );
    });

  test(
    "takes a path, a relative path, a URL and a file: string",
    each("a/b.js"),
    async (run, { path }) => {
      for (
        const at of [
          path,
          `${path}/`,
          relative(Deno.cwd(), path),
          toFileUrl(path),
          toFileUrl(path).href,
        ]
      ) {
        assertEquals(await run(undefined, at), { a: { b: "a/b.js" } });
      }
    },
  );

  test(
    "loads awkward names, every kind of module, and indexes",
    AWKWARD_FILES,
    async (run) => {
      const tree = await run();
      for (const name of AWKWARD_NAMES) {
        assertEquals(Object.getOwnPropertyDescriptor(tree, name).value, name);
      }
      assertEquals([tree.named, tree.common, tree.compiled, tree.alone], [
        { a: 1, b: "two" },
        { c: 3 },
        4,
        [5],
      ]);
      assertEquals(tree.merged, { own: 6, both: "own", other: 7 });
      assertEquals([new tree.under.index().u, tree.under.beside], [8, 9]);
      assertEquals(typeof tree["dir #1"].then.then, "function");
      assertEquals(
        Object.keys(tree).slice(1),
        Object.keys(tree).slice(1).sort(),
      );
    },
  );

  test("chooses by extension", {
    ...each("a.js", "a.ts", "b.mjs", "c.cjs", "d.mts", "e.cts"),
    "f.json": "\ufeff[1]",
    "g.txt": "",
  }, async (run) => {
    assertEquals(await run(), {
      a: "a.js",
      b: "b.mjs",
      c: "c.cjs",
      d: "d.mts",
      e: "e.cts",
    });
    assertEquals(await run([".ts", "js", "json"]), { a: "a.ts", f: [1] });
    assertEquals(await run("mjs"), { b: "b.mjs" });
  });

  test(
    "skips the caller, dotfiles, packages, declarations and tests",
    each(
      "index.js",
      "mod.ts",
      ".a.js",
      ".git/a.js",
      "node_modules/a.js",
      "a.d.ts",
      "a.test.js",
      "b/a.spec.ts",
      "a_test.ts",
      "contest.js",
    ),
    async (run) => {
      assertEquals(await run(), { contest: "contest.js" });
    },
  );

  test(
    "filters and flattens",
    each("accounts/user/index.js", "accounts/user/item.js", "top.js"),
    async (run, dir) => {
      assertEquals(
        await run({
          flatten: true,
          filter: (path) => path.startsWith("accounts/user/"),
        }),
        {
          accounts_user: "accounts/user/index.js",
          accounts_user_item: "accounts/user/item.js",
        },
      );
      await dir.write("accounts_user.js", "");
      await assertRejects(
        () => run({ flatten: true }),
        FileLoadError,
        "would both be 'accounts_user'",
      );
    },
  );

  test("runs CommonJS in a .js file once, with no package.json", {
    "a.js":
      "#!/usr/bin/env node\nglobalThis.runs.push('a'); // export default\nmodule.exports = { b: require('./b.js') };",
    "b.js": "globalThis.runs.push('b'); exports.n = 1;",
    "c.js":
      "globalThis.runs.push('c'); /* module.exports = */ export default 2;",
  }, async (run) => {
    globalThis.runs = [];
    assertEquals(await run(), { a: { b: { n: 1 } }, b: { n: 1 }, c: 2 });
    assertEquals(globalThis.runs.sort(), ["a", "b", "c"]);
  });

  test(
    "follows symlinks, and ends a loop",
    each("root/a/b.js", "outside/c.js"),
    async (run, dir) => {
      for (
        const [link, target] of [
          ["root/a/loop", "root"],
          ["root/linked", "outside"],
          ["root/d.js", "outside/c.js"],
          ["root/dangling", "none"],
        ]
      ) {
        await Deno.symlink(dir.at(target), dir.at(link));
      }
      assertEquals(await run({}, dir.at("root")), {
        a: { b: "root/a/b.js" },
        d: "outside/c.js",
        linked: { c: "outside/c.js" },
      });
    },
  );

  test(
    "refuses a file beside a folder of its name",
    each("user.js", "user/item.js"),
    async (run, dir) => {
      const { message } = await assertRejects(
        run,
        FileLoadError,
        dir.at("user.js"),
      );
      assertStringIncludes(message, `'${dir.at("user")}'`);
    },
  );

  test("names the folder or the file that fails", {
    "a/bad.js": "throw new RangeError('why');",
    "b/wide.js": utf16("export default 1;"),
  }, async (run, dir) => {
    for (const name of ["none", "a/bad.js"]) {
      const error = await assertRejects(
        () => run({}, dir.at(name)),
        DirectoryNotFoundError,
        dir.at(name),
      );
      assertEquals([error.status, error.expose], [500, false]);
    }
    const error = await assertRejects(run, FileLoadError, dir.at("a/bad.js"));
    assertEquals([error.fileName, error.cause.message], [
      dir.at("a/bad.js"),
      "why",
    ]);
    await assertRejects(
      () => run({}, dir.at("b")),
      FileLoadError,
      "UTF-16",
    );
    for (
      const [options, at] of [[{}, null], [{}, "https://localhost/"], [{
        flaten: true,
      }], [[1]]]
    ) {
      await assertRejects(() => run(options, at), ArgumentInvalidError);
    }
  });

  test(
    "loads 64 levels, and refuses 65",
    each(`${"a/".repeat(65)}b.js`),
    async (run, dir) => {
      assertStringIncludes(JSON.stringify(await run({}, dir.at("a"))), "b.js");
      await assertRejects(run, FileLoadError, "more than 64 folders deep");
    },
  );
}

Deno.test("deepRequire() loads modules concurrently", async () => {
  // Each waits for the other, so one after the other would never end.
  const waits = (own, other) =>
    `gates.${own}.resolve(); await gates.${other}.promise; export default 1;`;
  globalThis.gates = { a: Promise.withResolvers(), b: Promise.withResolvers() };
  await using dir = await folder({
    "a.js": waits("a", "b"),
    "b.js": waits("b", "a"),
  });
  assertEquals(await deepRequire(dir.path), { a: 1, b: 1 });
});

Deno.test("deepRequire() does not hang on anything called then", async () => {
  await using dir = await folder({
    "ok/direct.js": "export function then() {}",
    "ok/passed.js": "export * from './direct.js';",
    "ok/promise.js": "export default new Promise(() => {});",
    "ok/then.js": "export default 1;",
    "top/then.js": "export default () => {};",
  });
  const tree = await deepRequire(dir.at("ok"));
  assert(
    tree.then === 1 && tree.passed.then === tree.direct.then &&
      tree.promise instanceof Promise,
  );
  await assertRejects(
    () => deepRequire(dir.at("top")),
    FileLoadError,
    dir.at("top/then.js"),
  );
});

Deno.test("deepRequire() takes 100,000 files, and refuses one more", async () => {
  // A hundred links to one folder of a thousand, which the runtime loads once.
  await using dir = await folder(
    Object.fromEntries(
      Array.from({ length: 1000 }, (_, i) => [`real/${i}.json`, "1"]),
    ),
  );
  await Deno.mkdir(dir.at("root"));
  for (let i = 0; i < 100; i++) {
    await Deno.symlink(dir.at("real"), dir.at(`root/${i}`));
  }
  assertEquals(
    Object.keys(
      await deepRequire(dir.at("root"), { extensions: "json", flatten: true }),
    ).length,
    100_000,
  );
  await dir.write("root/more.json", "1");
  await assertRejects(
    () => deepRequire(dir.at("root"), "json"),
    FileLoadError,
    "more than 100,000 files",
  );
});

Deno.test("deepRequire() takes 100,000 folders, and refuses one more", async () => {
  // A hundred links to one folder of 999.
  await using dir = await folder({ "root/a.json": "1" });
  for (let i = 0; i < 999; i++) {
    await Deno.mkdir(dir.at(`real/${i}`), { recursive: true });
  }
  for (let i = 0; i < 100; i++) {
    await Deno.symlink(dir.at("real"), dir.at(`root/${i}`));
  }
  assertEquals(await deepRequire(dir.at("root"), "json"), { a: 1 });
  await Deno.mkdir(dir.at("root/more"));
  await assertRejects(
    () => deepRequire(dir.at("root"), "json"),
    FileLoadError,
    "more than 100,000 folders",
  );
});

Deno.test("deepRequire() needs leave to read its folder, and no more", async () => {
  await using dir = await folder({
    "main.ts": `import { deepRequire } from "@barback/kit/utils";
      console.log(await deepRequire(import.meta.dirname + "/tree").then(JSON.stringify, String));`,
    "tree/a.js": "module.exports = 1;",
    "tree/b.ts": "export const then = 2;",
  });
  const output = async (...flags) => {
    const { stdout, stderr } = await deno([
      "run",
      ...CONFIG,
      "--no-prompt",
      ...flags,
      dir.at("main.ts"),
    ]);
    return stdout + stderr;
  };
  assertEquals(
    await output(`--allow-read=${dir.at("tree")}`),
    '{"a":1,"b":{"then":2}}\n',
  );
  assertEquals(
    await output(),
    `NoAccessDirectoryError: Access to directory '${
      dir.at("tree")
    }' is denied. Run with --allow-read.\n`,
  );
});

Deno.test("deepRequire() points to barback index where there is no file system", async () => {
  const { getBuiltinModule } = process;
  process.getBuiltinModule = undefined;
  try {
    await assertRejects(
      () => deepRequire("."),
      NotSupportedError,
      "barback index",
    );
  } finally {
    process.getBuiltinModule = getBuiltinModule;
  }
});
