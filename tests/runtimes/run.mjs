// Packs the package, installs it outside the checkout, and runs every
// *.check.mjs there. The argument is the folder to pack: by default the
// checkout, which `prepare` builds, or else npm/, which dnt has built.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import process from "node:process";
import { HERE, npmInstall, ROOT, run } from "./support.mjs";

const work = fs.realpathSync(
  fs.mkdtempSync(path.join(os.tmpdir(), "barback-runtimes-")),
);
try {
  const source = path.resolve(process.argv[2] ?? ROOT);
  const name = run(
    "npm",
    ["pack", "--silent", "--pack-destination", work],
    source,
  ).trim();
  fs.renameSync(path.join(work, name), path.join(work, "barback.tgz"));

  const consumer = path.join(work, "consumer");
  fs.cpSync(path.join(HERE, "consumer"), consumer, { recursive: true });
  npmInstall(
    consumer,
    "../barback.tgz",
    "graphql@16",
    "hono@4",
    "express@5",
    "@types/node@20",
  );

  const checks = fs.readdirSync(HERE).filter((it) => it.endsWith(".check.mjs"));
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
  fs.rmSync(work, { recursive: true });
}
