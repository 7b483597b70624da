// Packs the package, installs it into three apps outside the checkout, and runs
// every *.check.mjs there.
//
//   node run.mjs [folder] [--work dir] [--only name]…
//
// The folder to pack is by default the checkout, which `prepare` builds, or else
// npm/, which dnt has built. `--work` keeps the apps for the next run.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { HERE, ROOT, run, runAsync } from "./support.mjs";

const { values, positionals: [source = ROOT] } = parseArgs({
  allowPositionals: true,
  options: {
    work: { type: "string" },
    only: { type: "string", multiple: true },
  },
});

function pack(work) {
  const flags = ["--silent", "--pack-destination", work];
  const name = run("npm", ["pack", ...flags], path.resolve(source)).trim();
  fs.renameSync(path.join(work, name), path.join(work, "barback.tgz"));
}

function install(work, app) {
  const cwd = path.join(work, app);
  fs.cpSync(path.join(HERE, app), cwd, { recursive: true });
  for (const file of ["http_table.mjs", "node_servers.mjs"]) {
    fs.cpSync(path.join(ROOT, "tests/support", file), path.join(cwd, file));
  }
  const flags = ["--no-audit", "--no-fund", "--no-package-lock"];
  return runAsync("npm", ["install", ...flags, "../barback.tgz"], cwd);
}

if (values.work) fs.mkdirSync(values.work, { recursive: true });
const work = fs.realpathSync(
  values.work ?? fs.mkdtempSync(path.join(os.tmpdir(), "barback-runtimes-")),
);
try {
  pack(work);
  await Promise.all(
    ["consumer", "current", "oldest"].map((app) => install(work, app)),
  );

  const checks = values.only?.map((name) => `${name}.check.mjs`) ??
    fs.readdirSync(HERE).filter((it) => it.endsWith(".check.mjs"));
  const { status } = spawnSync(process.execPath, [
    "--test",
    "--test-reporter=spec",
    "--test-concurrency=2",
    ...checks,
  ], {
    cwd: HERE,
    env: { ...process.env, BARBACK_WORK: work },
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
} finally {
  if (!values.work) fs.rmSync(work, { recursive: true });
}
