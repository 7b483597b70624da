// Each runtime has its own words for a value that it refuses. This runs on all of them.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execSync, spawnSync } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { readFileSync } from "node:fs";
import { serializeError } from "@barback/kit";

const pem = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey
  .export({ type: "pkcs8", format: "pem" });

/** Each call, what its entry must show, and its secrets. */
const CALLS = [
  [
    () => spawnSync("ls", [], { env: { PIN: "PRIV\0" } }),
    /PIN.*without null bytes/,
  ],
  [() => spawnSync("ls", ["PRIV\0"]), /args\[0\].*without null bytes/],
  [() => Buffer.alloc("PRIV"), /must be of type number. Received type string/],
  [() => new Headers({ "x-pin": "PRIV\nPRIV" }), /invalid (header )?value/i],
  [
    () => new Request("//app:PRIV#@db/shop"),
    /(Invalid|parse) URL.*@db|parse URL from/,
  ],
  [
    () => JSON.parse('{"pin":"PRIV","a":PRIV}'),
    /Unexpected (token|identifier)/,
  ],
  [() => BigInt("PRIV"), /to (a )?BigInt/],
  [
    () => execSync("PIN=PRIV ls /none \\\n --hide PRIV", { stdio: "pipe" }),
    /Command failed: ls .*No such file/,
  ],
  [
    () => readFileSync(pem),
    /ENOENT.*BEGIN PRIVATE KEY/,
    pem.split("\n").slice(1, -2),
  ],
];

for (const [call, explanation, secrets = ["PRIV"]] of CALLS) {
  assert.throws(call, (error) => {
    const entry = JSON.stringify(serializeError(error, { strict: true }));
    assert.match(entry, explanation);
    for (const secret of secrets) assert.ok(!entry.includes(secret), entry);
    return true;
  });
}
console.log(`${CALLS.length} entries`);
