import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";

/** `ask(query, variables)` gives the status and the body of the response. */
export const askerOf = (url) => async (query, variables) => {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query, variables }),
  });
  return { status: response.status, ...await response.json() };
};

/** Starts Apollo Server on loopback for the length of a test. */
export async function serveApollo(t, config, context) {
  const server = new ApolloServer(config);
  const listen = { host: "127.0.0.1", port: 0 };
  const { url } = await startStandaloneServer(server, { listen, context });
  t.after(() => server.stop());
  return askerOf(url);
}
