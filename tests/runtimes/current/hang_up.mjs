// Disconnects clients from the runtime's own server, and prints each outcome.

import { once } from "node:events";
import net from "node:net";
import process from "node:process";
import { errorHandler, withErrorHandler } from "@barback/kit/middleware";
import { serve } from "@hono/node-server";
import axios from "axios";
import { Hono } from "hono";

const hostname = "127.0.0.1";
let begin, end;

const silent = net.createServer((socket) => {
  socket.on("error", () => {}).once("data", () => begin());
}).listen(0, hostname);
await once(silent, "listening");
const upstream = `http://${hostname}:${silent.address().port}/`;

const options = { strict: true, withError: (_, __, { status }) => end(status) };
const app = new Hono().onError(errorHandler(options)).use(
  withErrorHandler(options),
)
  .post("/upload", (c) => {
    begin();
    return c.req.json();
  })
  .get("/fetch", (c) => fetch(upstream, { signal: c.req.raw.signal }))
  .get(
    "/axios",
    (c) => axios.get(upstream, { signal: c.req.raw.signal, proxy: false }),
  )
  .get("/bug", async (c) => {
    await fetch(upstream, { signal: c.req.raw.signal }).catch(() => {});
    throw new Error("A bug");
  });

function start() {
  const { Deno, Bun } = globalThis;
  const settings = { hostname, port: 0, fetch: app.fetch };
  if (Deno) {
    return Deno.serve({ ...settings, onListen() {} }, app.fetch).addr.port;
  }
  if (Bun) return Bun.serve(settings).port;
  return new Promise((resolve) => serve(settings, ({ port }) => resolve(port)));
}

const port = await start();
for (const head of ["POST /upload", "GET /fetch", "GET /axios", "GET /bug"]) {
  const [begun, ended] = [
    new Promise((it) => begin = it),
    new Promise((it) => end = it),
  ];
  const socket = net.connect(port, hostname).on("error", () => {});
  const rest = head.startsWith("POST")
    ? "content-length: 100\r\n\r\n{"
    : "\r\n";
  socket.write(`${head} HTTP/1.1\r\nhost: localhost\r\n${rest}`);
  await begun;
  socket.destroy();
  console.log(head, await ended);
}
process.exit();
