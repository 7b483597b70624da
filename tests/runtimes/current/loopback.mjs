import assert from "node:assert/strict";
import { once } from "node:events";
import http from "node:http";
import { after } from "node:test";
import { format } from "node:util";

/** Starts a server on loopback until the tests end, and gives its port. */
export async function listen(listener) {
  const server = http.createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  after(() => server.close().closeAllConnections());
  return server.address().port;
}

export const failureOf = (call) =>
  call.then(() => assert.fail("The call did not fail."), (error) => error);

/** Collects what `console.error` would print during a test. */
export function captureLog(t) {
  const entries = [];
  t.mock.method(console, "error", (...args) => entries.push(format(...args)));
  return entries;
}
