import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import {
  npmInstall,
  ROOT,
  run,
  TARBALL,
  tool,
  WORK,
  writeFolder,
} from "./support.mjs";

test("publint and are-the-types-wrong are clean", () => {
  run(tool("publint"), ["run", "--strict", TARBALL]);
  run(tool("attw"), [TARBALL]);
});

test("the tarball holds the two builds and the docs, and no tests, tooling or shims", () => {
  const shipped =
    /^package\/(package\.json|README\.md|LICENSE|docs\/[\w/-]+\.md|(esm|script)\/(package\.json|(mod|(chunks|internal|errors|middleware|mixins|schemaql|utils|scripts\/cli)\/[\w/]+)\.(js|d\.ts)))$/;
  const files = run("tar", ["-tzf", TARBALL]).trim().split("\n");
  assert.deepEqual(files.filter((it) => !shipped.test(it)), []);
  assert.ok(files.includes("package/LICENSE"));
});

test("the errors load with neither graphql nor hono installed", () => {
  const dir = path.join(WORK, "alone");
  npmInstall(dir, "--omit=peer", TARBALL);
  assert.deepEqual(
    fs.readdirSync(path.join(dir, "node_modules")).filter((it) =>
      !it.startsWith(".") &&
      fs.readdirSync(path.join(dir, "node_modules", it)).length
    ),
    ["@barback"],
  );
  for (const load of ["require", "await import"]) {
    const script = `(async () => {
      for (const entry of ["client", "middleware", "mixins", "utils"]) ${load}("@barback/kit/" + entry);
      console.log(new (${load}("@barback/kit/errors")).NotFoundError().message);
    })()`;
    assert.equal(run("node", ["-e", script], dir), "Resource not found.\n");
  }
});

test("the client is one file in each build", () => {
  for (const build of ["esm", "script"]) {
    const file = `package/${build}/errors/client/mod.js`;
    assert.doesNotMatch(
      run("tar", ["-xzOf", TARBALL, file]),
      /^import |require\(|^class /m,
    );
  }
});

test("Bun installs the tarball", () => {
  const dir = writeFolder(path.join(WORK, "by_bun"), { "package.json": "{}" });
  run(tool("bun"), ["add", "--omit=peer", TARBALL], dir);
  const script = 'new (require("@barback/kit/errors").ConflictError)().status';
  assert.equal(run(tool("bun"), ["--print", script], dir), "409\n");
});

test("an install from a git URL builds the package", () => {
  const repository = writeFolder(path.join(WORK, "repository"), {});
  const files = run("git", [
    "ls-files",
    "--cached",
    "--others",
    "--exclude-standard",
  ], ROOT).trim().split("\n");
  for (const file of files.filter((it) => fs.existsSync(path.join(ROOT, it)))) {
    fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  }
  for (
    const step of [
      "init",
      "add .",
      "-c user.name=test -c user.email=test@example.com commit -m test",
    ]
  ) run("git", step.split(" "), repository);

  const dir = path.join(WORK, "from_git");
  npmInstall(dir, `git+${pathToFileURL(repository)}`, "graphql@16");
  assert.equal(
    run(
      "node",
      ["-p", 'new (require("@barback/kit").ConflictError)().status'],
      dir,
    ),
    "409\n",
  );
  assert.match(
    run("node_modules/.bin/barback", ["--version"], dir),
    /^\d+\.\d+\.\d+/,
  );
});
