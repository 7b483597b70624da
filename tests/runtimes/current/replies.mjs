import { once } from "node:events";
import net from "node:net";
import { listen } from "./loopback.mjs";

/** The URL of a server on loopback that gives every request this reply. */
export async function replyingWith(status, body, headers) {
  const isText = typeof body === "string";
  const type = isText ? "text/xml" : "application/json";
  const port = await listen((request, response) =>
    request.resume().on(
      "end",
      () =>
        response.writeHead(status, { "content-type": type, ...headers })
          .end(isText ? body : JSON.stringify(body)),
    )
  );
  return `http://127.0.0.1:${port}`;
}

/** A port on loopback on which nothing listens any more. */
export async function closedPort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
