// Prints each benchmark beside its target. Arguments choose modules to run.

import os from "node:os";
import process from "node:process";
import { duration } from "./measure.mjs";

const MODULES = [
  "errors",
  "mixins",
  "middleware",
  "schemaql",
  "utils",
  "startup",
];
const chosen = process.argv.slice(2);
const runtime = "Deno" in globalThis
  ? `Deno ${Deno.version.deno}`
  : `Node ${process.versions.node}`;

console.log(
  `${runtime}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`,
);
console.log(
  "| work | time | result | target | peers |\n| --- | --- | --- | --- | --- |",
);
for (const name of chosen.length ? chosen : MODULES) {
  for await (const row of (await import(`./${name}.mjs`))[name]()) {
    console.log(
      `| ${row.work} | ${duration(row.ns)} | ${row.result} | ${row.target}${
        row.met ? "" : " (missed)"
      } | ${row.peers} |`,
    );
  }
}
