import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import util from "node:util";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { barback, peer } from "./load.mjs";
import { againstFloor, fasterThan, measure, summarize } from "./measure.mjs";

const ROUNDS = 21;

function writeModules(dir) {
  return Array.from({ length: 1000 }, (_, i) => {
    const file = path.join(dir, `folder${i % 20}`, `module${i}.mjs`);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, `export default { n: ${i} };\n`);
    return pathToFileURL(file).href;
  });
}

/** A module loads once, so each turn gets a worker that has loaded none. */
async function inWorker(workerData) {
  const worker = new Worker(new URL("./import_worker.mjs", import.meta.url), {
    workerData,
  });
  const [ns] = await once(worker, "message");
  await worker.terminate();
  return ns;
}

export async function* utils() {
  const { default: pify } = await peer("pify");
  const target = {
    add(a, b, done) {
      done(null, a + b);
    },
  };
  const [native, ours, theirs] = [
    { add: util.promisify(target.add) },
    barback.promisify(target),
    pify(target),
  ];
  yield againstFloor(
    "a promisified call, against `util.promisify`",
    1.1,
    await measure({
      floor: () => native.add(1, 2),
      barback: () => ours.add(1, 2),
      pify: () => theirs.add(1, 2),
    }, { isAsync: true }),
  );

  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "barback-bench-"));
  try {
    const urls = writeModules(dir);
    const times = { floor: [], barback: [], lazy: [] };
    for (let round = 0; round < ROUNDS; round++) {
      for (const name in times) {
        times[name].push(await inWorker({ name, dir, urls }));
      }
    }
    const { floor, barback: eager, lazy } = summarize(times);
    yield againstFloor(
      "`deepRequire`, 1,000 files, against importing the same list",
      1.15,
      { floor, barback: eager },
    );
    yield fasterThan(
      "`deepRequire` with `lazy`, 1,000 files, until it returns",
      5,
      { barback: lazy, eager },
    );
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}
