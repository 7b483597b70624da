// Calls each broken server with each HTTP client, and checks how wrapError() classifies the failure.

import assert from "node:assert/strict";
import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import test, { after, before } from "node:test";
import { generate } from "selfsigned";
import { CURRENT, NODE, runAsync, RUNTIMES } from "./support.mjs";

const ROUTES = {
  "/loop": (response) => response.writeHead(302, { location: "/loop" }).end(),
  "/gzip": (response) =>
    response.writeHead(200, { "content-encoding": "gzip" }).end("not gzip"),
  "/reset": (response) => response.socket.resetAndDestroy(),
  "/slow": () => {},
  "/missing": (response) =>
    response.writeHead(404, { "x-private": "PRIVATE" }).end("PRIVATE"),
};

const servers = [];
async function listen(server) {
  servers.push(server.listen(0, "127.0.0.1"));
  await once(server, "listening");
  return `127.0.0.1:${server.address().port}`;
}

let urls;
before(async () => {
  const { private: key, cert } = await generate();
  const secure = await listen(https.createServer({ key, cert }));
  const plain = await listen(
    http.createServer(({ url }, response) =>
      ROUTES[url.split("?")[0]](response)
    ),
  );
  urls = JSON.stringify({
    selfSigned: `https://${secure}/`,
    notTls: `https://${plain}/`,
    loop: `http://${plain}/loop`,
    gzip: `http://${plain}/gzip`,
    reset: `http://${plain}/reset`,
    slow: `http://${plain}/slow`,
    missing: `http://${plain}/missing?api_key=PRIVATE`,
  });
});
after(() => servers.forEach((it) => it.close().closeAllConnections()));

const BROKEN = {
  selfSigned: "ConnectionError",
  notTls: "ConnectionError",
  loop: "ConnectionError",
  gzip: "ConnectionError",
  reset: "ConnectionError",
  slow: "TimeoutError",
};

for (const [name, [program, ...flags]] of Object.entries(RUNTIMES)) {
  test(`wrapError() knows a failed fetch on ${name}`, async () => {
    const seen = await runAsync(program, [...flags, "failed_fetch.mjs", urls]);
    assert.deepEqual(JSON.parse(seen), {
      ...BROKEN,
      refusedRedirect: "ConnectionError",
    });
  });
}

const CLIENTS = {
  axios: { missing: "NotFoundError" },
  // These two keep the status on the response alone, so it is not passed on.
  got: { missing: "CommonError" },
  ky: { missing: "CommonError" },
  // This client reports a redirect loop as its last redirect.
  superagent: { missing: "NotFoundError", loop: "CommonError" },
};

for (const [client, own] of Object.entries(CLIENTS)) {
  test(`wrapError() knows the failures of ${client}, and its 404 stays private`, async () => {
    const args = ["failed_client.mjs", client, urls];
    const { names, replies } = JSON.parse(await runAsync(NODE, args, CURRENT));
    assert.deepEqual(names, { ...BROKEN, ...own });
    assert.deepEqual(replies.map((it) => it.logged), [1, 1]);
    assert.doesNotMatch(JSON.stringify(replies), /PRIVATE|127\.0\.0\.1/);
  });
}
