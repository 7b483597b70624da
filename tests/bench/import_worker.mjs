import { parentPort, workerData } from "node:worker_threads";
import { barback } from "./load.mjs";

const { name, dir, urls } = workerData;
const start = performance.now();
await (name === "floor"
  ? Promise.all(urls.map((url) => import(url)))
  : barback.deepRequire(dir, { lazy: name === "lazy" }));
parentPort.postMessage((performance.now() - start) * 1e6);
