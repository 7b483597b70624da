// @ts-check
// Fails if an lcov report covers too few of the lines under some paths.
// Usage: node scripts/check_coverage.mjs <report> <path>...

import fs from "node:fs";
import path from "node:path";
import process from "node:process";

const LEAST_PERCENT = 95;

const [report = "", ...paths] = process.argv.slice(2);
const roots = paths.map((it) => path.resolve(it));

let found = 0;
let hit = 0;
for (const record of fs.readFileSync(report, "utf8").split("end_of_record")) {
  /** @param {string} name */
  const field = (name) =>
    new RegExp(`^${name}:(.*)$`, "m").exec(record)?.[1] ?? "";
  const file = field("SF");
  if (
    !roots.some((root) => file === root || file.startsWith(root + path.sep))
  ) continue;
  found += Number(field("LF"));
  hit += Number(field("LH"));
}

const percent = 100 * hit / found;
console.log(
  `${
    percent.toFixed(1)
  }% of ${found} lines are covered; the least is ${LEAST_PERCENT}%.`,
);
if (!(percent >= LEAST_PERCENT)) process.exitCode = 1;
