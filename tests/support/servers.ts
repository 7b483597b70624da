import net from "node:net";

/** A fetch handler on loopback, for an `await using` block. */
export function serve(handler) {
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    handler,
  );
  return {
    url: `http://127.0.0.1:${server.addr.port}`,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}

/** A Node server, or an Express app, on loopback. */
export async function listen(app) {
  const server = app.listen(0, "127.0.0.1");
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket));
  await new Promise((resolve) => server.once("listening", resolve));
  const { port } = server.address();
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    [Symbol.asyncDispose]() {
      for (const socket of sockets) socket.destroy();
      server.closeAllConnections?.();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/** A TCP server that calls the given function with each socket, once a request arrives. */
export function rawServer(misbehave) {
  return listen(net.createServer((socket) => {
    socket.on("error", () => {});
    socket.once("data", () => misbehave(socket));
  }));
}

/** The URL of a port that was open a moment ago. */
export async function closedUrl() {
  await using server = await rawServer(() => {});
  return server.url;
}
