// What a new Node process pays to load the errors, from each npm build.

import { execFileSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { againstFloor, summarize } from "./measure.mjs";

const ROUNDS = 31;
const HERE = fileURLToPath(new URL(".", import.meta.url));

/** `cwd` is where the package's name resolves. */
function timeToLoad(inputType, load, name, cwd) {
  const script = `const start = performance.now();
    ${load}("${name}");
    console.log((performance.now() - start) * 1e6);`;
  const args = [`--input-type=${inputType}`, "-e", script];
  return Number(execFileSync(process.execPath, args, { cwd }));
}

export function* startup() {
  if ("Deno" in globalThis) return;
  for (
    const [inputType, load, target] of [
      ["module", "await import", 1.5],
      ["commonjs", "require", 1.6],
    ]
  ) {
    const times = { floor: [], barback: [] };
    for (let round = 0; round < ROUNDS; round++) {
      times.floor.push(timeToLoad(inputType, load, "http-errors", HERE));
      times.barback.push(
        timeToLoad(inputType, load, "@barback/kit/errors", `${HERE}/../..`),
      );
    }
    yield againstFloor(
      `a cold \`${load}\` of the errors, against http-errors`,
      target,
      summarize(times),
    );
  }
}
